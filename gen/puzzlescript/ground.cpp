#include "gen/puzzlescript/ground.h"

#include <numeric>
#include <set>

#include "gen/puzzlescript/tuning.h"
#include "verify/puzzlescript/relevance.h"

namespace levelsmith::puzzlescript {
namespace {

class GroundInference {
 public:
  GroundInference(const Survey& survey, Habits& habits)
      : habits_(habits), survey_(survey), script_(survey.script) {}

  void run() {
    for (const Survey::Specimen& specimen : survey_.specimens) {
      const Sketch sketch(script_, specimen.rows);
      habits_.models.push_back({sketch, Sketch(sketch.size(), kNothing),
                                static_cast<int>(specimen.solution.size()), specimen.positions});
    }
    merge_lookalikes();
    find_floor_and_wall();
    for (Habits::Model& model : habits_.models) wall_up_outside(model.sketch);
    find_frame();
    find_fixtures();
    list_pieces();
    habits_.has_one_room =
        habits_.wall != kNothing && std::ranges::all_of(habits_.models, [&](const Habits::Model& model) {
          return is_connected(model.sketch, [&](int index) {
            return model.sketch[index] != habits_.wall && model.fixtures[index] == kNothing;
          });
        });
  }

 private:
  void count_uses() {
    uses_.assign(script_.legend.size(), 0);
    trodden_ = uses_;
    for (std::size_t i = 0; i < habits_.models.size(); ++i) {
      const Sketch& sketch = habits_.models[i].sketch;
      for (const int symbol : sketch.slots) ++uses_[symbol];
      survey_.specimens[i].trodden.for_each([&](int index) { ++trodden_[sketch[index]]; });
    }
  }

  template <class Rank>
  int best_by(Rank rank) const {
    int best = 0;
    for (int symbol = 1; symbol < std::ssize(uses_); ++symbol)
      best = rank(symbol) > rank(best) ? symbol : best;
    return best;
  }

  template <class Fits>
  int commonest(Fits fits) const {
    const int best = best_by([&](int symbol) { return fits(symbol) ? uses_[symbol] : 0; });
    return uses_[best] > 0 && fits(best) ? best : kNothing;
  }

  // Whether it holds a player, or something that a win condition names.
  bool has_a_part(int symbol) const {
    return habits_.holds(symbol, script_.player.objects) ||
           std::ranges::any_of(script_.win_conditions, [&](const WinCondition& condition) {
             return habits_.holds(symbol, condition.subject.objects) ||
                    (!is_anywhere(condition) && habits_.holds(symbol, condition.place.objects));
           });
  }

  bool is_bare(int symbol) const {
    return std::ranges::all_of(script_.legend[symbol].objects, [&](int object) {
      return object == script_.background || !survey_.roles[object].matters;
    });
  }

  // Of symbols that differ only in their looks, the most trodden stands for all, or else the commonest.
  void merge_lookalikes() {
    count_uses();
    std::vector<std::set<std::vector<int>>> kinships(uses_.size());
    for (int symbol = 0; symbol < std::ssize(uses_); ++symbol) {
      Objects objects = script_.legend[symbol].objects;
      if (!habits_.holds(symbol, script_.layers[script_.layer_of(script_.background)]))
        objects.push_back(script_.background);
      for (const int object : uses_[symbol] > 0 ? objects : Objects{}) {
        if (survey_.roles[object].matters) kinships[symbol].insert(survey_.kinship_of(object));
      }
    }
    std::vector<int> stand_ins;
    for (const auto& kinship : kinships) {
      stand_ins.push_back(best_by([&](int other) {
        return std::tuple(uses_[other] > 0 && kinships[other] == kinship, trodden_[other], uses_[other]);
      }));
    }
    for (Habits::Model& model : habits_.models) {
      for (int index = 0; index < model.sketch.area(); ++index)
        model.sketch.set(index, stand_ins[model.sketch[index]]);
    }
    count_uses();
  }

  // The floor is what players tread on most, and the wall the commonest thing that they do not.
  void find_floor_and_wall() {
    constexpr int kLikingForBareFloor = 4;
    habits_.floor = best_by([&](int symbol) {
      return std::tuple(uses_[symbol] > 0, !has_a_part(symbol),
                        trodden_[symbol] * (is_bare(symbol) ? kLikingForBareFloor : 1), uses_[symbol]);
    });
    const int cells = std::reduce(uses_.begin(), uses_.end());
    habits_.wall = commonest([&](int symbol) {
      return symbol != habits_.floor && !has_a_part(symbol) &&
             uses_[symbol] >= tuning::kLeastShareOfWall * cells &&
             trodden_[symbol] <= tuning::kMostWallTrodden * uses_[symbol];
    });
  }

  void wall_up_outside(Sketch& sketch) const {
    if (habits_.wall == kNothing) return;
    const std::vector<bool> is_inside = flood(
        sketch, [&](int index) { return habits_.is_piece(sketch[index]); },
        [&](int index) { return sketch[index] != habits_.wall; });
    for (int index = 0; index < sketch.area(); ++index) {
      if (!is_inside[index]) sketch.set(index, habits_.wall);
    }
  }

  void find_frame() {
    count_uses();
    std::vector<int> on_border(uses_.size());
    int border = 0;
    for (const Habits::Model& model : habits_.models) {
      for (int index = 0; index < model.sketch.area(); ++index) {
        on_border[model.sketch[index]] += model.sketch.is_on_border(index);
        border += model.sketch.is_on_border(index);
      }
    }
    habits_.frame = commonest([&](int symbol) {
      return on_border[symbol] >=
             border * (symbol == habits_.wall ? tuning::kShareOfAWallFrame : tuning::kShareOfAnotherFrame);
    });
  }

  // A symbol that is only ever on the border or walled off from the players is a door or part of a display.
  void find_fixtures() {
    std::vector<std::vector<bool>> in_play;
    std::vector<double> chances(uses_.size(), 1);  // That it is so by chance; above 1 if it is not so.
    for (std::size_t i = 0; i < habits_.models.size(); ++i) {
      const Sketch& sketch = habits_.models[i].sketch;
      const auto is_open = [&](int index) { return sketch[index] != habits_.wall; };
      const auto is_origin = [&](int index) {
        return survey_.specimens[i].trodden.has(index) ||
               habits_.holds(sketch[index], script_.player.objects);
      };
      std::vector<bool>& is_in_play = in_play.emplace_back(flood(sketch, is_origin, is_open));
      double open = 0;
      double apart = 0;
      for (int index = 0; index < sketch.area(); ++index) {
        if (sketch.is_on_border(index)) is_in_play[index] = false;
        open += is_open(index);
        apart += is_open(index) && !is_in_play[index];
      }
      for (int index = 0; index < sketch.area(); ++index) {
        double& chance = chances[sketch[index]];
        chance = is_in_play[index] || chance > 1 ? 2 : chance * apart / std::max(1.0, open);
      }
    }
    for (std::size_t i = 0; i < habits_.models.size(); ++i) {
      const Sketch& sketch = habits_.models[i].sketch;
      const auto is_fixture = [&](int index) {
        return habits_.is_piece(sketch[index]) && chances[sketch[index]] < tuning::kChanceOfAFixture;
      };
      const Sketch drawn(script_, survey_.specimens[i].rows);
      const auto may_belong = [&](int index) {
        return !in_play[i][index] && drawn[index] != habits_.wall && drawn[index] != habits_.floor &&
               drawn[index] != habits_.frame;
      };
      fix(flood(sketch, is_fixture, may_belong), drawn, habits_.models[i]);
    }
  }

  // In their own looks, and with the walls beside them.
  void fix(const std::vector<bool>& is_fixed, const Sketch& drawn, Habits::Model& model) const {
    for (int index = 0; index < drawn.area(); ++index) {
      const bool touches_one =
          std::ranges::any_of(kDirections, [&](Direction way) { return is_fixed[drawn.beside(index, way)]; });
      if (!is_fixed[index] && !(touches_one && model.sketch[index] == habits_.wall)) continue;
      if (is_fixed[index]) model.sketch.set(index, drawn[index]);
      model.fixtures.set(index, model.sketch[index]);
    }
  }

  void list_pieces() {
    std::set<int> free;
    std::set<int> fixed;
    for (const Habits::Model& model : habits_.models) {
      for (int index = 0; index < model.sketch.area(); ++index) {
        if (habits_.is_piece(model.sketch[index]))
          (model.fixtures[index] == kNothing ? free : fixed).insert(model.sketch[index]);
      }
    }
    habits_.pieces.assign(free.begin(), free.end());
    std::ranges::set_difference(fixed, free, std::back_inserter(habits_.fixtures));
  }

  Habits& habits_;
  const Survey& survey_;
  const Script& script_;
  std::vector<int> uses_;     // Of each symbol,
  std::vector<int> trodden_;  // and those that a player comes to.
};

}  // namespace

void infer_ground(const Survey& survey, Habits& habits) {
  GroundInference(survey, habits).run();
}

}  // namespace levelsmith::puzzlescript

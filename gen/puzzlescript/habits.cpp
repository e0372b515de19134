#include "gen/puzzlescript/habits.h"

#include <set>

#include "gen/puzzlescript/ground.h"
#include "gen/puzzlescript/survey.h"
#include "gen/puzzlescript/tuning.h"
#include "levels/puzzlescript/interpreter.h"
#include "support/error.h"
#include "verify/puzzlescript/relevance.h"

namespace levelsmith::puzzlescript {
namespace {

class Inference {
 public:
  Inference(Habits& habits, const Survey& survey)
      : habits_(habits), survey_(survey), script_(survey.script) {}

  void run() {
    infer_ground(survey_, habits_);
    for (const Habits::Model& model : habits_.models)
      habits_.longest = std::max(habits_.longest, model.moves);
    for (int symbol = 0; symbol < std::ssize(script_.legend); ++symbol)
      habits_.is_decoy.push_back(is_inert(symbol) && !is_solid(symbol));
    find_stacks();
    find_marks();
    find_quotas();
    find_relations();
    find_contacts();
    find_mechanic();
  }

 private:
  const Objects& objects_of(int symbol) const { return script_.legend[symbol].objects; }
  bool is_inert(int symbol) const {
    return std::ranges::none_of(objects_of(symbol), [&](int object) {
      return survey_.roles[object].changes || is_among(object, script_.player.objects);
    });
  }
  bool is_solid(int symbol) const {
    return habits_.holds(symbol, script_.layers[script_.layer_of(script_.player.objects[0])]);
  }

  // A crate may start on a target if the legend has a symbol for that, although no level uses it.
  void find_stacks() {
    std::vector<bool> counts;
    for (const Survey::Role& role : survey_.roles)
      counts.push_back(role.matters && std::ssize(counts) != script_.background);
    Stacks& stacks = habits_.stacks = Stacks(script_, counts);
    for (const int symbol : {habits_.floor, habits_.wall}) {
      if (symbol != kNothing) stacks.allow(symbol);
    }
    for (const int symbol : habits_.pieces) stacks.allow(symbol);
    const Stacks used = stacks;
    for (int symbol = 0; symbol < std::ssize(script_.legend); ++symbol) {
      const auto joins_two = [&](int object) {
        return is_among(used.with(habits_.floor, object), habits_.pieces) &&
               is_among(used.without(symbol, object), habits_.pieces);
      };
      if (std::ranges::any_of(used.objects_of(symbol), joins_two) && stacks.allow(symbol))
        habits_.pieces.push_back(symbol);
    }
  }

  bool is_in_a_piece(int object) const {
    return std::ranges::any_of(habits_.pieces,
                               [&](int symbol) { return is_among(object, objects_of(symbol)); });
  }

  std::optional<int> find_mark(const Kind& kind) const {
    Objects drawn = kind.objects;
    std::erase_if(drawn, [&](int object) { return !is_in_a_piece(object); });
    if (drawn.size() != 1 || kind.needs_all || survey_.roles[drawn[0]].changes) return std::nullopt;
    return drawn[0];
  }

  void find_marks() {
    for (const WinCondition& condition : script_.win_conditions) {
      const bool needs_all = condition.quantifier == Quantifier::kAll;
      if (condition.quantifier == Quantifier::kSome && is_anywhere(condition)) continue;
      if (condition.quantifier == Quantifier::kNo || is_anywhere(condition)) return habits_.marks.clear();
      const std::optional<int> subject = find_mark(condition.subject);
      const std::optional<int> object = subject ? subject : find_mark(condition.place);
      if (!object) return habits_.marks.clear();
      if (std::ranges::count(habits_.marks, *object, &Mark::object) == 0)
        habits_.marks.push_back({*object, subject ? condition.place : condition.subject});
      Mark& mark = *std::ranges::find(habits_.marks, *object, &Mark::object);
      if (needs_all) (subject ? mark.each_needs_a_bearer : mark.each_bearer_needs_one) = true;
    }
  }

  std::vector<int> counts_of(const Objects& objects) const {
    std::vector<int> counts;
    for (const Habits::Model& model : habits_.models)
      counts.push_back(habits_.count_in(model.sketch, objects));
    return counts;
  }

  // Returns its place. A count that the designer varies may be one higher here, or as low as one.
  int quota_for(const Objects& objects) {
    Objects drawn;
    for (const int object : objects) {
      if (counts_of({object}) != counts_of({})) drawn.push_back(object);
    }
    const auto known = std::ranges::find_if(habits_.quotas, [&](const Quota& quota) {
      return std::ranges::is_permutation(quota.objects, drawn);
    });
    if (known != habits_.quotas.end()) return static_cast<int>(known - habits_.quotas.begin());
    const auto is_ground = [&](int symbol) { return symbol != kNothing && habits_.holds(symbol, drawn); };
    if (drawn.empty() || is_ground(habits_.floor) || is_ground(habits_.wall) || is_ground(habits_.frame))
      return kNothing;
    const auto [least, most] = std::ranges::minmax(counts_of(drawn));
    const bool is_player = is_among(drawn[0], script_.player.objects);
    const bool is_fixed =
        least == most && (is_player || (std::ssize(habits_.models) > tuning::kLevelsForAHabit &&
                                        most <= tuning::kLargestFixedCount));
    std::string name;
    for (const int object : drawn) name += (name.empty() ? "" : " or ") + script_.objects[object].name;
    habits_.quotas.push_back(
        {name, drawn, is_fixed ? Range{least, most} : Range{std::min(least, 1), most + !is_player}});
    return static_cast<int>(habits_.quotas.size()) - 1;
  }

  void find_quotas() {
    quota_for(script_.player.objects);
    for (int object = 0; object < std::ssize(script_.objects); ++object) {
      if (survey_.roles[object].matters) quota_for({object});
    }
  }

  // Outside the win conditions, only counts that vary together are believed.
  void find_relations() {
    std::set<std::pair<int, int>> partners;
    for (const WinCondition& condition : script_.win_conditions) {
      const int subject = quota_for(condition.subject.objects);
      partners.insert(std::minmax<int>({subject, quota_for(condition.place.objects)}));
    }
    for (int second = 0; second < std::ssize(habits_.quotas); ++second) {
      for (int first = 0; first < second; ++first) {
        const std::vector<int> ones = counts_of(habits_.quotas[first].objects);
        const std::vector<int> others = counts_of(habits_.quotas[second].objects);
        const bool are_partners = partners.contains({first, second});
        if (ones == others &&
            (are_partners || std::set(ones.begin(), ones.end()).size() >= tuning::kLevelsForAHabit)) {
          habits_.relations.push_back({first, second, true});
        } else if (are_partners && std::ranges::equal(ones, others, std::greater{})) {
          habits_.relations.push_back({first, second, false});
        } else if (are_partners && std::ranges::equal(ones, others, std::less{})) {
          habits_.relations.push_back({second, first, false});
        }
      }
    }
  }

  // That it would hold everywhere by chance; 1 if it does not hold.
  double chance_of(const Contact& contact) const {
    double chance = 1;
    for (const Habits::Model& model : habits_.models) {
      const Sketch& sketch = model.sketch;
      double open = 0;
      double met = 0;
      int instances = 0;
      for (int index = 0; index < sketch.area(); ++index) {
        if (sketch[index] == habits_.wall || model.fixtures[index] != kNothing) continue;
        const bool is_met = habits_.is_met(contact, sketch, index);
        if (habits_.holds(sketch[index], {contact.object}) && ++instances > 0 && !is_met) return 1;
        ++open;
        met += is_met;
      }
      while (instances-- > 0) chance *= met / open;
    }
    return chance;
  }

  void find_contacts() {
    Objects pieces;
    for (const Quota& quota : habits_.quotas) {
      if (quota.objects.size() == 1 && is_in_a_piece(quota.objects[0])) pieces.push_back(quota.objects[0]);
    }
    Objects others = pieces;
    if (habits_.wall != kNothing) others.push_back(objects_of(habits_.wall).back());
    for (const int object : pieces) {
      for (const int other : others) {
        const std::size_t before = habits_.contacts.size();
        for (const Direction way : kDirections) {
          if (chance_of({object, other, way}) < tuning::kChanceOfAHabit)
            habits_.contacts.push_back({object, other, way});
        }
        if (habits_.contacts.size() == before && chance_of({object, other, {}}) < tuning::kChanceOfAHabit)
          habits_.contacts.push_back({object, other, {}});
      }
    }
  }

  void find_mechanic() {
    habits_.plain_twin = survey_.plain_twin();
    const auto is_plain = [&](const Survey::Specimen& one) {
      return one.solution.empty() || !habits_.uses_mechanic(one.rows, one.solution);
    };
    if (habits_.longest > 0 && std::ranges::all_of(survey_.specimens, is_plain)) habits_.plain_twin.reset();
  }

  Habits& habits_;
  const Survey& survey_;
  const Script& script_;
};

}  // namespace

Habits::Habits(std::shared_ptr<const Script> rules, Budget& budget, bool solves)
    : script(std::move(rules)), book(std::make_shared<RuleBook>(*script)) {
  if (script->win_conditions.empty() && (script->commands & kWin) == 0)
    throw InputError(
        "--rules: this game cannot be won; give it a win condition, or a rule with the command win");
  const Survey survey(*book, solves, budget);
  if (survey.specimens.empty())
    throw InputError("--rules: new levels follow the game's own, so draw at least one under LEVELS");
  Inference(*this, survey).run();
}

bool Habits::holds(int symbol, const Objects& objects) const {
  return std::ranges::any_of(script->legend[symbol].objects,
                             [&](int object) { return is_among(object, objects); });
}

int Habits::count_in(const Sketch& sketch, const Objects& objects) const {
  return static_cast<int>(std::ranges::count_if(
      sketch.slots, [&](int symbol) { return symbol != kNothing && holds(symbol, objects); }));
}

bool Habits::is_met(const Contact& contact, const Sketch& sketch, int index) const {
  return std::ranges::any_of(kDirections, [&](Direction way) {
    const Cell beside = sketch.cell(index).step(way);
    return contact.way.value_or(way) == way && sketch.contains(beside) &&
           is_among(contact.other, script->legend[sketch[sketch.index(beside)]].objects);
  });
}

bool Habits::uses_mechanic(const Rows& rows, std::string_view solution) const {
  if (!plain_twin) return true;
  Interpreter game(*plain_twin, Interpreter(*script, read_position(*script, rows)).position());
  for (const char letter : solution) game.play(static_cast<Motion>(kMoveLetters.find(letter)));
  return !game.position().is_won;
}

}  // namespace levelsmith::puzzlescript

// A large level has far too many positions to list, but a few boxes in a room or two have not. So its boxes
// are pulled off the goals in groups, the farthest first. Each group is tied into a knot in a zone of its
// own, and the walls there are moved for as long as that tightens the knot. A knot has to leave the way open
// for the groups that follow; only the last may shut the player in. Played forwards, the level is a chain of
// such knots. A knot's snakes are walls that look across its zone, where its boxes have to be their shields.

#include "gen/sokoban/large/start_search.h"

#include "gen/sokoban/large/knot_choice.h"
#include "gen/sokoban/start_rules.h"
#include "search/annealing.h"
#include "verify/grid/walker.h"

namespace levelsmith::sokoban {
namespace {

// The squares on which a group can stand in about as many ways as a zone should offer.
int places_in_zone(int group) {
  constexpr int kMostPerBox = 6;
  int places = group;
  for (double ways = 1; places < kMostPerBox * group; ++places) {
    ways = ways * (places + 1) / (places + 1 - group);
    if (ways > tuning::large::kWaysInAZone) break;
  }
  return places;
}

// A layout for snakes is better for each row in which one could be shielded, and useless without any.
template <class Bits>
double rate(const Site& site, const LargeLayout<Bits>& large, const LargeTarget& target) {
  const double rating = large.rating(target.steps_per_box, site.budget);
  if (rating < 0 || site.snakes == 0) return rating;
  const Bits places = large.canvas.places_for_a_snake({large.floor, large.goals}, large.goals);
  const int rows = rows_of(large.whole(), places).count() / large.whole().plan().width();
  return rows == 0 ? -1 : rating + tuning::large::kRatingPerSnakeRow * rows;
}

template <class Bits>
class StartSearch {
 public:
  StartSearch(const Site& site, const FloorPlan& plan, const Board& layout, const LargeTarget& target)
      : site_(site),
        layout_(layout),
        target_(target),
        large_(site, plan, layout),
        choice_(large_, target, site.random, site.budget) {}

  std::optional<Start> run() {
    if (rate(site_, large_, target_) < 0) return std::nullopt;
    std::vector<Stage<Bits>> stages{{large_.floor, large_.whole().none(), large_.goals,
                                     largest_region(large_.on(large_.floor), large_.goals)}};
    // A knot can leave the rest a way out and yet no place to stand. Each time that happens, more knots are
    // undone.
    for (int retreats = 0; large_.waiting(stages.back().boxes).any();) {
      if (std::optional<Stage<Bits>> next = add_largest_group(stages.back())) {
        stages.push_back(std::move(*next));
      } else if (++retreats > tuning::large::kRetreats || stages.size() == 1) {
        return std::nullopt;
      } else {
        stages.resize(std::max<std::ptrdiff_t>(1, std::ssize(stages) - retreats));
      }
    }
    return finish(stages.back());
  }

 private:
  // The boxes that are left are shared evenly, so the last knot is no smaller than the others.
  std::optional<Stage<Bits>> add_largest_group(const Stage<Bits>& before) {
    const int left = large_.waiting(before.boxes).count();
    const int most = before.snakes.count() < site_.snakes
                         ? std::min(target_.group, tuning::large::kLargestGroupAmongSnakes)
                         : target_.group;
    for (int size = left / ((left + most - 1) / most); size > 0; --size) {
      if (std::optional<Stage<Bits>> after = add_group(before, size)) return after;
    }
    return std::nullopt;
  }

  std::optional<Stage<Bits>> add_group(const Stage<Bits>& before, int size) {
    const std::int64_t end = site_.budget.spent() + target_.ticks_per_box * size;
    // What one knot falls short by, the next makes up for.
    const double changes =
        target_.changes_per_box * ((before.boxes - large_.goals).count() + size) - before.changes;
    const BitPlan<Bits> bits = large_.on(before.floor, before.snakes);
    MacroPulls<Bits> pulls(bits, site_.budget);
    const Bits places = places_for(pulls, before.boxes, before.region, large_.waiting(before.boxes),
                                   before.floor - large_.goals - before.boxes);
    std::optional<Stage<Bits>> best;
    NextGroup<Bits> next{before, places, size, changes};
    for (int i = 0; i < tuning::large::kZonesTried && places.any(); ++i) {
      const Bits zone = zone_around(choose_centre(bits, before, places, size), before, places, size);
      std::optional<Stage<Bits>> found =
          choice_.best({before, zone, size, changes}, before.floor, before.snakes,
                       best ? best->merit : -Candidate::kUseless);
      if (!found) continue;
      best = std::move(found);
      next.zone = zone;
    }
    if (best && size > 1) move_walls(next, end, *best);
    while (best && best->snakes.count() < site_.snakes && add_snake(next, *best)) {
    }
    return best;
  }

  // Ties the knot again, round one more snake, if there is a place for it. The first snake needs a goal on
  // its line, where its shield can end. A later one may be only in the way.
  bool add_snake(const NextGroup<Bits>& next, Stage<Bits>& stage) {
    const Layout<Bits> layout{stage.floor, large_.goals, stage.snakes};
    const Bits shielded = large_.canvas.places_for_a_snake(layout, large_.goals);
    std::vector<Square> places =
        squares_of(stage.snakes.any() ? large_.canvas.places_for_a_snake(layout, stage.floor) : shielded);
    site_.random.shuffle(places);
    std::stable_partition(places.begin(), places.end(), [&](Square place) { return shielded.has(place); });
    return std::ranges::any_of(places, [&](Square place) {
      std::optional<Stage<Bits>> found =
          choice_.best_among_snakes(next, stage.floor, stage.snakes | large_.whole().only(place));
      if (found) stage = std::move(*found);
      return found.has_value();
    });
  }

  Square choose_centre(const BitPlan<Bits>& bits, const Stage<Bits>& stage, Bits places, int size) {
    for (const Bits& better : {places - large_.by_goals, places & large_.drawn_boxes}) {
      if (better.any()) places = better;
    }
    const std::vector<Square> centres = squares_of(places);
    const Bits waiting = large_.waiting(stage.boxes);
    const std::vector<int> steps = steps_from(bits, waiting);
    const auto miss = [&](Square square) {
      return target_.wants_hardest ? -steps[square] : std::abs(steps[square] - target_.steps_per_box);
    };
    // The best of a few, so that the zones differ. The last knot of the hardest levels may be anywhere.
    const int rivals = !target_.wants_hardest ? 6 : waiting.count() > size ? 2 : 0;
    Square centre = site_.random.pick(centres);
    for (int i = 0; i < rivals; ++i) centre = std::ranges::min(centre, site_.random.pick(centres), {}, miss);
    return centre;
  }

  Bits zone_around(Square centre, const Stage<Bits>& stage, const Bits& places, int size) const {
    const BitPlan<Bits>& whole = large_.whole();
    Bits zone = whole.none();
    int missing = places_in_zone(size);
    for_each_by_steps(whole, whole.only(centre), stage.floor - stage.boxes, [&](Square square, int) {
      if (missing == 0) return;
      zone.add(square);
      missing -= places.has(square);
    });
    return (zone | whole.around(zone, whole.floor() - stage.floor)) - large_.goals;
  }

  // Annealing. The goal room and the earlier knots keep their walls.
  void move_walls(const NextGroup<Bits>& next, std::int64_t end, Stage<Bits>& best) {
    constexpr std::int64_t kTicksPerChange = 1000;
    const BitPlan<Bits>& whole = large_.whole();
    const Bits area = surroundings(whole, next.zone, 1);
    const Bits kept = surroundings(whole, large_.goals, site_.clearance + 1) |
                      surroundings(whole, next.before.boxes, 1) | best.snakes |
                      large_.on(best.floor, best.snakes).sight_lines();
    const auto goes_on = [&](const Stage<Bits>&) {
      return site_.budget.spent() < end && best.changes - next.before.changes + 1 <= next.changes;
    };
    const auto mutate = [&](const Stage<Bits>& here, search::MeritBar& bar) {
      site_.budget.tick(kTicksPerChange);
      const auto changed = large_.canvas.mutate_walls({here.floor, large_.goals}, area, kept);
      const double least = bar();
      return changed ? choice_.best(next, changed->floor, here.snakes, least) : std::nullopt;
    };
    search::anneal(best, tuning::large::kTemperature, site_.random, goes_on, mutate, [&](Stage<Bits>& here) {
      if (here.merit <= best.merit) return;
      if (site_.admits(large_.canvas.draw({here.floor, large_.goals}, layout_))) best = here;
      here = best;
    });
  }

  std::optional<Start> finish(const Stage<Bits>& stage) {
    const Board layout = large_.canvas.draw({stage.floor, large_.goals, stage.snakes}, layout_);
    const StartRules<Bits> rules(large_.whole(), layout, site_.placement);
    if (!rules.allows(stage.boxes, stage.region) || (site_.snakes > 0 && !stage.snakes.any()))
      return std::nullopt;
    Rows level = rules.level(stage.boxes, stage.region, site_.random);
    Walker walker(Board(level, kLegend), {}, site_.budget);
    for (const Push push : stage.pushes) walker.push(large_.whole().plan().cell(push.from), push.direction);
    return Start{std::move(level), walker.moves(), stage.changes};
  }

  const Site& site_;
  const Board& layout_;
  const LargeTarget& target_;
  LargeLayout<Bits> large_;
  KnotChoice<Bits> choice_;
};

}  // namespace

double rate_layout(const Site& site, const Board& layout, const LargeTarget& target) {
  const FloorPlan plan(opened(site.placement.drawn));
  return with_large_bitboard(
      plan, [&]<class Bits> { return rate(site, LargeLayout<Bits>(site, plan, layout), target); });
}

std::optional<Start> search_start(const Site& site, const Board& layout, const LargeTarget& target) {
  const FloorPlan plan(opened(site.placement.drawn));
  return with_large_bitboard(plan,
                             [&]<class Bits> { return StartSearch<Bits>(site, plan, layout, target).run(); });
}

}  // namespace levelsmith::sokoban

#pragma once

#include <span>
#include <vector>

#include "gen/sokoban/snake_role.h"
#include "verify/sokoban/room/pull_search.h"

namespace levelsmith::sokoban {

// Tests the snakes of a layout for many starts at once. It searches the layout again with a wall in place of
// each snake, and once without shields.
template <class Bits>
class SnakeCheck {
 public:
  struct Start {
    Bits boxes;
    Bits stands;
    int pushes;
    int faults = 0;  // The first test that it fails, and all after that one.
  };

  explicit SnakeCheck(Budget& budget) : search_(budget) {}

  // Each of `snakes` is given by the squares beside it. The layout has so many `positions`. Returns the
  // positions searched.
  std::int64_t count_faults(const BitPlan<Bits>& plan, const Bits& goals, const std::vector<Bits>& snakes,
                            SnakeRole role, NodeId positions, std::span<Start> starts) {
    constexpr NodeId kMostGrowth = 8;  // Of the positions, when a snake goes.
    constexpr NodeId kLeastPositions = 1000;
    std::int64_t effort = 0;
    // The most pushes of a start without a fault. Once there is none, the tests that are left count as
    // failed.
    int deepest = -1;
    for (const Start& start : starts) deepest = std::max(deepest, start.pushes);
    const auto test = [&](const BitPlan<Bits>& variant, auto goes_on, auto passes) {
      if (deepest >= 0) search_.run(variant, goals, goes_on);
      effort += deepest >= 0 ? search_.size() : 0;
      const bool is_run = std::exchange(deepest, -1) >= 0;
      for (Start& start : starts) {
        start.faults += !is_run || start.faults > 0 || !passes(start);
        if (start.faults == 0) deepest = std::max(deepest, start.pushes);
      }
    };
    if (role == SnakeRole::kObstacle)
      test(
          plan.without_shields(), [](int) { return true; },
          [&](const Start& start) { return !is_won_from_any_stand(start); });
    const auto may_be_shorter = [&](int depth) {
      return depth + 1 < deepest && search_.size() <= kMostGrowth * positions + kLeastPositions;
    };
    const auto is_shorter = [&](const Start& start) {
      return search_.pushes_from(start.boxes, start.stands.first()).value_or(start.pushes) < start.pushes;
    };
    for (const Bits& snake : snakes)
      test(plan.with_snakes_beside(plan.beside_snakes() - snake), may_be_shorter, is_shorter);
    return effort;
  }

 private:
  // Without shields, the stands may lie in several regions.
  bool is_won_from_any_stand(const Start& start) const {
    bool is_won = false;
    start.stands.for_each(
        [&](Square stand) { is_won = is_won || search_.positions().find(start.boxes, stand) != kNoNode; });
    return is_won;
  }

  PullSearch<Bits> search_;
};

// The squares beside each of the groups of snakes that have to matter.
template <class Bits>
std::vector<Bits> squares_beside_snakes(const BitPlan<Bits>& plan, const Board& layout, const Board& drawn) {
  std::vector<Bits> found;
  for (const std::vector<Cell>& group : snakes_to_test(layout, drawn)) {
    Bits& beside = found.emplace_back(plan.none());
    for (const Cell snake : group) {
      for (const Direction way : {kLeft, kRight}) {
        if (const Square square = plan.plan().square(snake.step(way)); square != kNoSquare)
          beside.add(square);
      }
    }
  }
  return found;
}

}  // namespace levelsmith::sokoban

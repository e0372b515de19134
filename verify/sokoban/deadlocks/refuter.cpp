// A designer's usual mistake is local: a wall or a box too many in one corner. Searching the whole level
// would never show that, as the other boxes can be shuffled for ever. So the boxes around each box are played
// alone, and backwards those around each goal, with more patience in each sweep.

#include <fmt/format.h>

#include "support/text.h"
#include "verify/sokoban/deadlocks/deadlock_learner.h"
#include "verify/sokoban/deadlocks/deadlock_searchers.h"

namespace levelsmith::sokoban {
namespace {

Refutation name_culprits(const Room& room, PlayMode mode, const std::vector<Square>& squares) {
  Refutation named{"every way to play ends in a deadlock: "};
  std::vector<std::string> places;
  for (const Square square : squares)
    places.push_back(describe(named.blamed.emplace_back(room.plan.cell(square))));
  const std::string list = join(places, "; ");
  if (mode == PlayMode::kBackward) {
    named.reason += squares.size() == 1
                        ? fmt::format("the goal at {} can never be filled", list)
                        : fmt::format("the {} goals at {} can never all be filled", squares.size(), list);
  } else {
    named.reason += squares.size() == 1
                        ? fmt::format("the box at {} can never reach a goal", list)
                        : fmt::format("the {} boxes at {} can never all reach goals", squares.size(), list);
  }
  return named;
}

template <class Bits>
class Refuter : public Searcher {
 public:
  Refuter(const Room& room, Budget& budget)
      : room_(room),
        forward_(room_, PlayMode::kForward, budget),
        backward_(room_, PlayMode::kBackward, budget) {}

  search::Outcome run(std::int64_t) override {
    constexpr int kMostPatience = 1 << 18;
    const std::size_t boxes = room_.room.boxes.size();
    if (boxes == 0 || patience_ > kMostPatience) return search::Outcome::kFound;
    const std::size_t centre = tried_ / 2 % boxes;
    const bool refuted = tried_ % 2 == 0 ? refutes(forward_, room_.room.boxes[centre])
                                         : refutes(backward_, room_.room.goals[centre]);
    if (++tried_ % (2 * boxes) == 0) patience_ *= 4;
    return refuted ? search::Outcome::kExhausted : search::Outcome::kUnfinished;
  }

  void exchange(Blackboard& blackboard) override {
    forward_.exchange(blackboard);
    backward_.exchange(blackboard);
    if (culprits_) blackboard.culprits = culprits_;
  }

 private:
  // Backwards the player may begin in any region, and each needs a deadlock.
  bool refutes(DeadlockLearner<Bits>& side, Square centre) {
    const Bits& boxes = side.room().origins();
    Bits culprits = room_.none();
    bool all_lost = true;
    side.room().for_each_opening(boxes, [&](const Bits& region) {
      const Square player = region.first();
      const auto blame = [&](auto pattern) {
        culprits |= pattern.boxes();
        return true;
      };
      all_lost =
          all_lost &&
          (side.deadlocks().find(boxes, player, blame) ||
           (side.learn(boxes, region, centre, patience_) && side.deadlocks().find(boxes, player, blame)));
    });
    if (all_lost) culprits_ = name_culprits(room_.room, side.room().mode(), squares_of(culprits));
    return all_lost;
  }

  BitRoom<Bits> room_;
  DeadlockLearner<Bits> forward_;
  DeadlockLearner<Bits> backward_;
  std::size_t tried_ = 0;
  int patience_ = 64;  // In positions.
  std::optional<Refutation> culprits_;
};

}  // namespace

std::unique_ptr<Searcher> make_refuter(const Room& room, Budget& budget, search::Effort&) {
  return make_searcher<Refuter, 2>(room, budget);
}

}  // namespace levelsmith::sokoban

#include "verify/sokoban/lab/lab.h"

#include <algorithm>
#include <array>

#include "levels/sokoban/rules.h"
#include "support/text.h"
#include "verify/grid/exposed_start.h"
#include "verify/grid/position_codec.h"
#include "verify/grid/walker.h"
#include "verify/sokoban/fess/group_deadlocks.h"
#include "verify/sokoban/lab/heuristics.h"

namespace levelsmith::sokoban {
namespace {

enum DeadlockTest { kCorner, kWallRun, kFreeze, kCorral };
constexpr std::array<DeadlockTestInfo, 4> kDeadlockTests{{
    {"corner", "A box in a corner, off goal"},
    {"wall", "Boxes that cannot all reach different goals, as along a wall with no free goal"},
    {"freeze", "Boxes that hold each other: a 2 x 2 block, a zigzag"},
    {"corral", "Boxes that shut the player out for good: a 3 x 3 ring, a corridor. Not among snakes"},
}};

// Step by step, as textbooks search, or push by push when pushes are counted.
class SokobanSpace : public LabSpace {
 public:
  SokobanSpace(const Rows& rows, const Question& question, int heuristic, Budget& budget)
      : room_(rows),
        budget_(budget),
        by_pushes_(question.metric == Metric::kPushes),
        bit_room_(room_),
        groups_(bit_room_, budget),
        codec_(room_.plan.squares(), room_.plan.floor(), static_cast<int>(room_.boxes.size())),
        child_(codec_.words()) {
    const auto& chosen = question.method->deadlock_tests;
    for (std::size_t i = 0; i < tests_.size(); ++i)
      tests_[i] = !chosen || std::ranges::count(*chosen, kDeadlockTests[i].name) > 0;
    if (tests_[kWallRun]) matching_.emplace(room_, PlayMode::kForward, budget);
    if (heuristic >= 0) heuristic_.emplace(room_, heuristic, question.method->euclidean, budget);
  }

  std::optional<Refutation> refutation() const override {
    return find_exposed_start(room_.board, room_.plan.cell(room_.player));
  }

  std::vector<Word> start() override {
    codec_.pack(room_.boxes,
                by_pushes_ ? bit_room_.region(bit_room_.start, room_.player).first() : room_.player,
                child_.data());
    return child_;
  }

  bool is_goal(search::State state) override { return unplaced(state) == 0; }
  int unplaced(search::State state) override { return (boxes_of(state) - bit_room_.goals).count(); }

  void expand(search::State state, const std::function<void(search::State, Cost)>& visit) override {
    const Bits boxes = boxes_of(state);
    const Square player = codec_.player(state.data());
    const Bits stands = by_pushes_ ? bit_room_.region(boxes, player) : bit_room_.only(player);
    const auto offer = [&](Square to_stand) {
      codec_.set_player(child_.data(), to_stand);
      visit(child_, 1);
    };
    std::ranges::copy(state, child_.begin());
    if (!by_pushes_) bit_room_.around(stands, bit_room_.walkable(boxes)).for_each(offer);
    bit_room_.for_each_push(boxes, stands, bit_room_.floor(), [&](Square from, Square to, const Bits& after) {
      std::ranges::copy(state, child_.begin());
      codec_.move_piece(child_.data(), from, to);
      if (!is_deadlock(after, to, from)) offer(by_pushes_ ? bit_room_.region(after, from).first() : from);
    });
  }

  double estimate(search::State state, double) override {
    return heuristic_->estimate(list_of(state), codec_.player(state.data()));
  }

  std::string write(const search::Path& path) override {
    Walker walker(room_.board, {}, budget_);
    for (std::size_t i = 1; i < path.size(); ++i) {
      const Bits before = boxes_of(path[i - 1]);
      const Bits after = boxes_of(path[i]);
      const Square from = (before - after).first();
      if (from == kNoSquare) {
        walker.walk_to(room_.plan.cell(codec_.player(path[i].data())));
      } else {
        walker.push(room_.plan.cell(from), room_.plan.direction(from, (after - before).first()));
      }
    }
    return walker.moves();
  }

 private:
  using Bits = Bitboard<kWideWords>;

  Bits boxes_of(search::State state) const { return codec_.pieces(state.data(), bit_room_); }

  std::span<const Square> list_of(search::State state) { return codec_.list_pieces(state.data(), list_); }

  // For the position in child_.
  bool is_deadlock(const Bits& boxes, Square moved, Square player) {
    const auto walled = [&](Direction axis) {
      return room_.plan.next(moved, axis) == kNoSquare || room_.plan.next(moved, opposite(axis)) == kNoSquare;
    };
    return (tests_[kCorner] && !bit_room_.goals.has(moved) && walled(kLeft) && walled(kUp)) ||
           (tests_[kFreeze] && bit_room_.freezes(boxes, moved)) ||
           (tests_[kWallRun] && matching_->set(list_of(child_), player) == search::kHopeless) ||
           (tests_[kCorral] && room_.has(GroupDeadlocks<Bits>::kNeeds) &&
            groups_.is_lost(boxes, bit_room_.region(boxes, player), moved));
  }

  Room room_;
  Budget& budget_;
  bool by_pushes_;
  BitRoom<Bits> bit_room_;
  GroupDeadlocks<Bits> groups_;
  std::array<bool, kDeadlockTests.size()> tests_{};
  std::optional<MatchingBound> matching_;
  std::optional<Heuristic> heuristic_;
  PositionCodec codec_;
  std::vector<Word> child_;
  std::vector<Square> list_;
};

class SokobanLab : public Lab {
 public:
  Metric metric() const override { return Metric::kMoves; }
  std::span<const HeuristicInfo> heuristics() const override { return Heuristic::all(); }
  std::span<const DeadlockTestInfo> deadlock_tests() const override { return kDeadlockTests; }

  std::pair<int, std::string> size_of(const Rows& rows) const override {
    const int boxes = Board(rows, kLegend).count(Piece::kBox);
    return {boxes, counted(boxes, "box")};
  }

  std::unique_ptr<LabSpace> space(const Rows& rows, const Question& question, int heuristic,
                                  Budget& budget) const override {
    return std::make_unique<SokobanSpace>(rows, question, heuristic, budget);
  }
};

}  // namespace

const Lab& lab() {
  static const SokobanLab instance;
  return instance;
}

}  // namespace levelsmith::sokoban

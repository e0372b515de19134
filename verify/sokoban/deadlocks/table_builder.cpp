#include <optional>

#include "verify/sokoban/deadlocks/deadlock_searchers.h"
#include "verify/sokoban/deadlocks/group_table.h"
#include "verify/sokoban/deadlocks/known_deadlocks.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class TableBuilder : public Searcher {
 public:
  TableBuilder(const Room& room, Budget& budget)
      : room_(room),
        budget_(budget),
        forward_known_(room_, PlayMode::kForward, budget),
        backward_known_(room_, PlayMode::kBackward, budget) {}

  search::Outcome run(std::int64_t expansions) override {
    // A larger table would take minutes, and its many patterns slow every search down.
    constexpr double kMostWays = 3e6;
    if (!forward_) {
      const Room& room = room_.room;
      if (++size_ >= std::ssize(room.boxes) || room.placements(size_) * room.plan.words() > kMostWays)
        return search::Outcome::kFound;
      forward_.emplace(room_, PlayMode::kForward, size_, forward_known_, budget_);
      backward_.emplace(room_, PlayMode::kBackward, size_, backward_known_, budget_);
    }
    if (forward_->extend(expansions) && backward_->extend(expansions)) {
      forward_->add_deadlocks(*backward_, forward_known_);
      backward_->add_deadlocks(*forward_, backward_known_);
      forward_.reset();
      backward_.reset();
    }
    return search::Outcome::kUnfinished;
  }

  void exchange(Blackboard& blackboard) override {
    forward_known_.exchange(blackboard);
    backward_known_.exchange(blackboard);
  }

 private:
  BitRoom<Bits> room_;
  Budget& budget_;
  KnownDeadlocks<Bits> forward_known_;
  KnownDeadlocks<Bits> backward_known_;
  int size_ = 1;
  std::optional<GroupTable<Bits>> forward_;
  std::optional<GroupTable<Bits>> backward_;
};

}  // namespace

std::unique_ptr<Searcher> make_table_builder(const Room& room, Budget& budget, search::Effort&) {
  return make_searcher<TableBuilder, 2>(room, budget);
}

}  // namespace levelsmith::sokoban

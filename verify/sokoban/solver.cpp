#include "verify/sokoban/solver.h"

#include <algorithm>

#include "verify/astar_answer.h"
#include "verify/sokoban/regroup.h"
#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {
namespace {

// Whether the boxes can stand in so few ways that a proof of the optimum is worth a long wait.
bool is_small(const Room& room) {
  constexpr double kMostWays = 1e13;
  return room.placements() <= kMostWays;
}

class Portfolio {
 public:
  Portfolio(const Room& room, const Question& question, Budget budget, Finding& finding,
            const std::function<void(const std::vector<Push>&)>& keep)
      : room_(room), question_(question), budget_(std::move(budget)), finding_(finding), keep_(keep) {}

  void run() {
    constexpr std::int64_t kHeadStart = 2000;
    constexpr std::int64_t kTurn = 500;
    const bool any_will_do = question_.aim != Question::Aim::kOptimum;
    const Metric metric = question_.aim == Question::Aim::kAny ? Metric::kPushes : *question_.metric;
    finding_.lower_bound = room_.least_pushes;  // On a vast level, setting up the search can use up a limit.
    within_memory(optimal_,
                  [&] { optimal_ = make_optimal_searcher(room_, metric, budget_, finding_.effort); });
    prove(1);
    if (is_small(room_)) prove(kHeadStart);
    if (any_will_do && is_open() && !length_) {
      const bool has_snakes = !room_.plan.beside_snakes().empty();
      quick_ = (has_snakes ? make_greedy_searcher : make_feature_searcher)(room_, budget_, finding_.effort);
      while (quick_ && is_open() && !length_) {
        explore(kTurn, has_snakes);
        if (!length_) prove(is_small(room_) ? 8 * kTurn : kTurn / 8);
      }
      quick_.reset();
    }
    while (optimal_ && is_open() && !length_) prove(kTurn);
    if (length_ && question_.aim == Question::Aim::kAny) return;
    // Now that there is a solution, some time is left for grading, and a hopeless proof is not waited for.
    if (const auto left = budget_.seconds_left()) budget_.with_seconds(*left * (is_small(room_) ? 0.8 : 0.1));
    while (optimal_ && is_open()) prove(kTurn);
    if (!optimal_ && is_open()) throw LimitReached(Limit::kMemory);
  }

 private:
  bool is_open() const {
    return finding_.status != Status::kUnsolvable && !finding_.optimal &&
           finding_.effort.expanded < question_.most_expansions;
  }

  // A search that runs out of memory makes room for the other.
  template <class Work>
  void within_memory(std::unique_ptr<Searcher>& searcher, Work work) {
    try {
      work();
    } catch (const LimitReached& reached) {
      if (reached.limit() != Limit::kMemory) throw;
      finding_.limit = Limit::kMemory;
      searcher.reset();
    }
  }

  void prove(std::int64_t expansions) {
    if (!optimal_ || !is_open()) return;
    within_memory(optimal_, [&] {
      const search::Outcome outcome = optimal_->run(expansions);
      if (outcome == search::Outcome::kExhausted) return record_exhaustion(finding_);
      finding_.lower_bound = std::max(finding_.lower_bound, optimal_->lower_bound());
      const bool proved = outcome == search::Outcome::kFound;
      if (proved || (!length_ && question_.aim != Question::Aim::kOptimum)) offer(optimal_->solution());
      const bool counts_pushes = question_.metric == Metric::kPushes;
      finding_.optimal = (proved && (counts_pushes || question_.aim != Question::Aim::kAny)) ||
                         (counts_pushes && length_ == finding_.lower_bound);
    });
  }

  void explore(std::int64_t expansions, bool is_complete) {
    within_memory(quick_, [&] {
      const search::Outcome outcome = quick_->run(expansions);
      if (outcome == search::Outcome::kFound) offer(quick_->solution());
      if (outcome == search::Outcome::kExhausted && is_complete) record_exhaustion(finding_);
      if (outcome != search::Outcome::kUnfinished) quick_.reset();
    });
  }

  void offer(const std::optional<std::vector<Push>>& pushes) {
    if (!pushes) return;
    keep_(question_.metric == Metric::kPushes ? regroup(room_, *pushes, budget_) : *pushes);
    finding_.status = Status::kSolvable;
    length_ = static_cast<Cost>(pushes->size());
  }

  const Room& room_;
  const Question& question_;
  Budget budget_;
  Finding& finding_;
  const std::function<void(const std::vector<Push>&)>& keep_;
  std::unique_ptr<Searcher> optimal_;
  std::unique_ptr<Searcher> quick_;
  std::optional<Cost> length_;  // Of the best solution, in pushes.
};

}  // namespace

void search_room(const Room& room, const Question& question, Budget& budget, Finding& finding,
                 const std::function<void(const std::vector<Push>&)>& keep) {
  Portfolio(room, question, budget, finding, keep).run();
}

}  // namespace levelsmith::sokoban

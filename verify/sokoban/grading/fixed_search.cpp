#include "verify/sokoban/grading/fixed_search.h"

#include "verify/sokoban/fess/feature_search.h"
#include "verify/sokoban/regroup.h"
#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {
namespace {

class FixedSearch {
 public:
  FixedSearch(const Room& room, bool any_will_do, std::int64_t most, Budget& budget, search::Effort& effort)
      : room_(room),
        any_will_do_(any_will_do),
        most_(most),
        budget_(budget),
        effort_(effort),
        optimal_(make_optimal_searcher(room, Metric::kPushes, budget, effort)) {}

  std::optional<std::vector<Push>> run() {
    constexpr std::int64_t kHeadStart = 2000;
    constexpr std::int64_t kTurn = 500;
    prove(1);
    if (room_.is_proof_feasible()) prove(kHeadStart);
    if (any_will_do_ && is_open()) {
      const std::unique_ptr<Searcher> quick = room_.has(kFeatureSearchNeeds)
                                                  ? make_feature_searcher(room_, budget_, effort_)
                                                  : make_weighted_astar(room_, budget_, effort_);
      for (auto outcome = search::Outcome::kUnfinished;
           outcome == search::Outcome::kUnfinished && is_open();) {
        outcome = quick->run(kTurn);
        if (outcome == search::Outcome::kFound) pushes_ = quick->solution();
        prove(room_.is_proof_feasible() ? 8 * kTurn : kTurn / 8);
      }
    }
    while (is_open()) prove(kTurn);
    return pushes_ ? std::optional(regroup(room_, *pushes_, budget_)) : std::nullopt;
  }

 private:
  bool is_open() const { return !pushes_ && !is_exhausted_ && effort_.expanded < most_; }

  void prove(std::int64_t expansions) {
    if (!is_open()) return;
    const search::Outcome outcome = optimal_->run(expansions);
    is_exhausted_ = outcome == search::Outcome::kExhausted;
    if (outcome == search::Outcome::kFound || any_will_do_) pushes_ = optimal_->solution();
  }

  const Room& room_;
  bool any_will_do_;
  std::int64_t most_;
  Budget& budget_;
  search::Effort& effort_;
  std::unique_ptr<Searcher> optimal_;
  std::optional<std::vector<Push>> pushes_;
  bool is_exhausted_ = false;
};

}  // namespace

std::optional<std::vector<Push>> optimum_for_grading(const Room& room, std::int64_t most, Budget& budget,
                                                     search::Effort& effort) {
  return FixedSearch(room, false, most, budget, effort).run();
}

std::optional<std::vector<Push>> short_for_grading(const Room& room, std::int64_t most, Budget& budget,
                                                   search::Effort& effort) {
  const std::unique_ptr<Searcher> weighted = make_weighted_astar(room, budget, effort);
  if (weighted->run(most) != search::Outcome::kFound) return std::nullopt;
  return regroup(room, weighted->solution().value(), budget);
}

std::optional<std::vector<Push>> any_for_grading(const Room& room, std::int64_t most, Budget& budget,
                                                 search::Effort& effort) {
  return FixedSearch(room, true, most, budget, effort).run();
}

}  // namespace levelsmith::sokoban

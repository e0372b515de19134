#include "verify/sokoban/fixed_search.h"

#include <algorithm>
#include <cassert>

#include "verify/astar_answer.h"
#include "verify/sokoban/fess/feature_search.h"
#include "verify/sokoban/regroup.h"
#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {
namespace {

class FixedSearch {
 public:
  FixedSearch(const Room& room, Metric metric, bool any_will_do, std::int64_t most, Budget& budget,
              Finding& finding)
      : room_(room),
        metric_(metric),
        any_will_do_(any_will_do),
        most_(most),
        budget_(budget),
        finding_(finding),
        optimal_(make_optimal_searcher(room, metric, budget, finding.effort)) {
    assert(room.has(kTwoWayNeeds));
  }

  std::optional<std::vector<Push>> run() {
    constexpr std::int64_t kHeadStart = 2000;  // Positions, in which A* ends most small levels.
    constexpr std::int64_t kTurn = 500;
    prove(1);
    if (room_.is_proof_feasible()) prove(kHeadStart);
    if (any_will_do_ && is_open()) {
      const std::unique_ptr<Searcher> quick = room_.has(kFeatureSearchNeeds) && room_.is_studied()
                                                  ? make_feature_searcher(room_, budget_, finding_.effort)
                                                  : make_weighted_astar(room_, budget_, finding_.effort);
      for (auto outcome = search::Outcome::kUnfinished;
           outcome == search::Outcome::kUnfinished && is_open();) {
        outcome = quick->run(kTurn);
        if (outcome == search::Outcome::kFound) pushes_ = quick->solution();
        prove(room_.is_proof_feasible() ? 8 * kTurn : kTurn / 8);
      }
    }
    while (is_open()) prove(kTurn);
    return pushes_ && metric_ == Metric::kPushes ? regroup(room_, *pushes_, budget_) : pushes_;
  }

 private:
  bool is_open() const {
    return !pushes_ && finding_.status != Status::kUnsolvable && finding_.effort.expanded < most_;
  }

  void prove(std::int64_t expansions) {
    if (!is_open()) return;
    const search::Outcome outcome = optimal_->run(expansions);
    if (outcome == search::Outcome::kExhausted) return record_exhaustion(finding_);
    finding_.lower_bound = std::max(finding_.lower_bound, optimal_->lower_bound());
    if (outcome == search::Outcome::kFound || any_will_do_) pushes_ = optimal_->solution();
  }

  const Room& room_;
  Metric metric_;
  bool any_will_do_;
  std::int64_t most_;
  Budget& budget_;
  Finding& finding_;
  std::unique_ptr<Searcher> optimal_;
  std::optional<std::vector<Push>> pushes_;
};

}  // namespace

std::optional<std::vector<Push>> search_optimum(const Room& room, Metric metric, std::int64_t most,
                                                Budget& budget, Finding& finding) {
  return FixedSearch(room, metric, false, most, budget, finding).run();
}

std::optional<std::vector<Push>> search_short(const Room& room, std::int64_t most, Budget& budget,
                                              Finding& finding) {
  const std::unique_ptr<Searcher> weighted = make_weighted_astar(room, budget, finding.effort);
  if (weighted->run(most) != search::Outcome::kFound) return std::nullopt;
  return regroup(room, weighted->solution().value(), budget);
}

std::optional<std::vector<Push>> search_any(const Room& room, std::int64_t most, Budget& budget,
                                            Finding& finding) {
  return FixedSearch(room, Metric::kPushes, true, most, budget, finding).run();
}

}  // namespace levelsmith::sokoban

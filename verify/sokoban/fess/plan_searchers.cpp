// With a good packing plan the feature-space search needs a few hundred positions, and with a bad one it
// never ends. Which plan is good cannot be told beforehand: some levels need a dozen boxes parked beyond the
// goals, and others none. So it pays to give many plans a short try each.

#include "verify/sokoban/fess/plan_searchers.h"

#include <algorithm>

#include "support/random.h"
#include "verify/sokoban/fess/feature_search.h"

namespace levelsmith::sokoban {
namespace {

std::uint64_t hash_of(const std::vector<Phase>& plan) {
  std::uint64_t hash = 0;
  for (const Phase& phase : plan) {
    for (const Square square : phase.base) hash = combine(hash, square);
    hash = combine(hash, phase.targets.size());
  }
  return hash;
}

class PlanSearcher : public Searcher {
 public:
  PlanSearcher(const Room& room, bool is_restless, Budget& budget, search::Effort& effort)
      : room_(room), is_restless_(is_restless), budget_(budget), effort_(effort) {}

  search::Outcome run(std::int64_t expansions) override {
    constexpr int kMostRepeats = 12;
    if (!search_) {
      plan();
      return repeats_ > kMostRepeats ? search::Outcome::kExhausted : search::Outcome::kUnfinished;
    }
    // Its positions cost more than those of the other searches.
    const search::Outcome outcome = search_->run(std::max<std::int64_t>(1, expansions / 8));
    if (!is_restless_ || outcome == search::Outcome::kFound) return outcome;
    if (outcome == search::Outcome::kExhausted || effort_.expanded >= stop_) search_.reset();
    return search::Outcome::kUnfinished;
  }

  std::optional<std::vector<Push>> solution() const override {
    return search_ ? search_->solution() : std::nullopt;
  }

  void start_over() override {
    is_restless_ = true;
    search_.reset();
  }

 private:
  PlanWeights next_weights() {
    if (!is_restless_) return {};
    if (plans_.empty()) return {.box_left = 10, .box_on_goal = 3, .region = 2, .takes_narrow_exits = false};
    return {.box_left = random_.pick(std::array{4, 10, 30}),
            .box_on_goal = random_.between(0, 8),
            .region = random_.between(0, 6),
            .wide_exit = random_.pick(std::array{15, 30, 50, 75, 100}),
            .takes_narrow_exits = random_.chance(0.25)};
  }

  void plan() {
    constexpr std::int64_t kFirstTry = 600;
    if (!planner_) planner_ = make_packing_planner(room_, next_weights(), budget_);
    std::optional<std::vector<Phase>> plan = planner_->advance();
    if (!plan) return;
    planner_.reset();
    repeats_ = std::ranges::count(plans_, hash_of(*plan)) > 0 ? repeats_ + 1 : 0;
    if (repeats_ > 0) return;
    plans_.push_back(hash_of(*plan));
    stop_ = effort_.expanded + kFirstTry + effort_.expanded / 4;
    search_ = make_feature_searcher(room_, *plan, budget_, effort_);
  }

  const Room& room_;
  bool is_restless_;
  Budget& budget_;
  search::Effort& effort_;
  Random random_{1};
  std::unique_ptr<PackingPlanner> planner_;
  std::unique_ptr<Searcher> search_;
  std::vector<std::uint64_t> plans_;  // Their hashes.
  int repeats_ = 0;                   // Of known plans, in a row.
  std::int64_t stop_ = 0;
};

}  // namespace

std::unique_ptr<Searcher> make_steady_planner(const Room& room, Budget& budget, search::Effort& effort) {
  return std::make_unique<PlanSearcher>(room, false, budget, effort);
}

std::unique_ptr<Searcher> make_restless_planner(const Room& room, Budget& budget, search::Effort& effort) {
  return std::make_unique<PlanSearcher>(room, true, budget, effort);
}

}  // namespace levelsmith::sokoban

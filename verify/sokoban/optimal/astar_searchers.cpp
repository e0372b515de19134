#include "search/two_way.h"
#include "verify/sokoban/optimal/push_problem.h"
#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class OptimalSearcher : public Searcher {
 public:
  OptimalSearcher(const Room& room, Metric metric, Budget& budget, search::Effort& effort)
      : bit_room_(room),
        forward_(bit_room_, metric, budget),
        backward_(bit_room_, metric, budget),
        search_(forward_, backward_, metric == Metric::kPushes, budget, effort) {}

  search::Outcome run(std::int64_t expansions) override { return search_.run(expansions); }
  Cost lower_bound() const override { return search_.lower_bound(); }

  std::optional<std::vector<Push>> solution() const override {
    if (!search_.has_path()) return std::nullopt;
    const auto paths = search_.paths();
    std::vector<Push> pushes = forward_.pushes_along(paths.forward);
    std::ranges::copy(backward_.pushes_along(paths.backward), std::back_inserter(pushes));
    return pushes;
  }

 private:
  using Forward = PushProblem<Bits, PlayMode::kForward>;
  using Backward = PushProblem<Bits, PlayMode::kBackward>;

  BitRoom<Bits> bit_room_;
  Forward forward_;
  Backward backward_;
  search::TwoWayAStar<Forward, Backward> search_;
};

template <class Bits>
class WeightedAStar : public Searcher {
 public:
  WeightedAStar(const Room& room, Budget& budget, search::Effort& effort)
      : bit_room_(room),
        problem_(bit_room_, Metric::kPushes, budget),
        search_(problem_, budget, effort, {1, 5}) {}

  search::Outcome run(std::int64_t expansions) override { return outcome_ = search_.run(expansions); }

  std::optional<std::vector<Push>> solution() const override {
    return outcome_ == search::Outcome::kFound ? std::optional(problem_.pushes_along(search_.path()))
                                               : std::nullopt;
  }

 private:
  BitRoom<Bits> bit_room_;
  PushProblem<Bits, PlayMode::kForward> problem_;
  search::AStar<PushProblem<Bits, PlayMode::kForward>> search_;
  search::Outcome outcome_ = search::Outcome::kUnfinished;
};

}  // namespace

std::unique_ptr<Searcher> make_optimal_searcher(const Room& room, Metric metric, Budget& budget,
                                                search::Effort& effort) {
  return make_searcher<OptimalSearcher>(room, metric, budget, effort);
}

std::unique_ptr<Searcher> make_weighted_astar(const Room& room, Budget& budget, search::Effort& effort) {
  return make_searcher<WeightedAStar>(room, budget, effort);
}

}  // namespace levelsmith::sokoban

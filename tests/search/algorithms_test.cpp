#include "search/algorithms.h"

#include <gtest/gtest.h>

#include <map>

#include "search/beam.h"
#include "tests/search/graph_problem.h"

namespace levelsmith::testing {

template <class P>
class ProblemSpace : public search::Space {
 public:
  explicit ProblemSpace(P& problem) : problem_(problem) {}

  std::vector<search::Word> start() override { return search::first_state(problem_); }
  bool is_goal(search::State state) override { return problem_.is_goal(state); }
  void expand(search::State state, const std::function<void(search::State, search::Cost)>& visit) override {
    problem_.expand(state, [&](search::State child, search::Cost cost, auto&& estimate) {
      estimates_[child[0]] = estimate();
      visit(child, cost);
    });
  }
  double estimate(search::State state, double) override { return estimates_[state[0]]; }

 private:
  P& problem_;
  std::map<search::Word, double> estimates_;
};

template <class P>
search::Result run_on(P& problem, search::Algorithm algorithm,
                      std::optional<int> depth_limit = std::nullopt) {
  ProblemSpace<P> space(problem);
  Budget budget;
  search::Effort effort;
  return search::run({algorithm, search::Ordering::kSum, 2, depth_limit}, space, budget, effort);
}

TEST(Algorithms, AllDecideRightlyAndTheOptimalOnesAreOptimal) {
  using Finds = search::AlgorithmInfo::Finds;
  Random random(3);
  for (int i = 0; i < 300; ++i) {
    const bool equal_steps = i % 2 == 0;
    GraphProblem problem(random, 25, equal_steps ? 1 : 9);
    for (std::size_t number = 0; number < search::kAlgorithms.size(); ++number) {
      const search::AlgorithmInfo& info = search::kAlgorithms[number];
      const search::Result result = run_on(problem, static_cast<search::Algorithm>(number));
      const search::Cost cost =
          result.outcome == search::Outcome::kFound ? problem.cost_of(result.path) : search::kHopeless;
      ASSERT_EQ(result.outcome == search::Outcome::kExhausted, problem.optimum() == search::kHopeless)
          << info.name;
      ASSERT_EQ(cost == search::kHopeless, problem.optimum() == search::kHopeless) << info.name;
      const bool promises =
          info.finds == Finds::kCheapest || (info.finds == Finds::kFewestSteps && equal_steps);
      ASSERT_GE(cost, problem.optimum()) << info.name;
      if (promises) {
        ASSERT_EQ(cost, problem.optimum()) << info.name;
      }
    }
  }
}

TEST(Algorithms, ADepthLimitThatCutsMeansUnknown) {
  Random random(4);
  int cut = 0;
  for (int i = 0; i < 300; ++i) {
    GraphProblem problem(random, 25, 1);
    if (problem.optimum() == search::kHopeless) {
      EXPECT_EQ(run_on(problem, search::Algorithm::kDls, 25).outcome, search::Outcome::kExhausted);
      continue;
    }
    for (const auto algorithm :
         {search::Algorithm::kDls, search::Algorithm::kIddfs, search::Algorithm::kIdaStar}) {
      EXPECT_EQ(run_on(problem, algorithm, problem.optimum()).outcome, search::Outcome::kFound);
      EXPECT_EQ(run_on(problem, algorithm, problem.optimum() - 1).outcome, search::Outcome::kUnfinished);
    }
    ++cut;
  }
  EXPECT_GT(cut, 50);
}

TEST(Algorithms, DepthCostsNoCallStack) {
  EndlessProblem problem;
  EXPECT_EQ(run_on(problem, search::Algorithm::kDls, 300'000).outcome, search::Outcome::kUnfinished);
}

TEST(Beam, WideEnoughItIsBreadthFirst) {
  Random random(5);
  for (int i = 0; i < 100; ++i) {
    GraphProblem problem(random, 25, 1);
    Budget budget;
    search::Effort effort;
    const std::optional<search::Path> path = search::beam_search(problem, 25, 25, budget, effort);
    EXPECT_EQ(path ? problem.cost_of(*path) : search::kHopeless, problem.optimum());
  }
}

}  // namespace levelsmith::testing

#include "verify/lab/lab.h"

#include <set>

#include "tests/verify/asking.h"
#include "tests/verify/numbers.h"
#include "verify/deeptrip/engine.h"
#include "verify/maze/engine.h"
#include "verify/tiles/engine.h"

namespace levelsmith::testing {

struct LabGame {
  const Engine& engine;
  std::function<Rows(Random&)> random_level;
};

std::vector<LabGame> lab_games() {
  return {
      {sokoban::engine(),
       [](Random& random) { return random_sokoban(random, 4, 4, random.between(1, 3), random.chance(0.2)); }},
      {maze::engine(), [](Random& random) { return random_maze(random, 5, 3); }},
      {tiles::engine(), [](Random& random) { return random_tiles(random, 3, 2).rows(); }},
      {deeptrip::engine(), [](Random& random) { return random_colours(random, 3, 3, 2).rows(); }}};
}

Question by_method(search::Algorithm algorithm, Metric metric) {
  Question question = optimum_of(metric);
  question.method.emplace().strategy.algorithm = algorithm;
  return question;
}

TEST(Lab, EveryAlgorithmAgreesWithTheEngineOnEveryGame) {
  Random random(1);
  for (const LabGame& game : lab_games()) {
    for (int i = 0; i < 60; ++i) {
      const Rows rows = game.random_level(random);
      const Metric metric = random.pick(game.engine.metrics());
      const std::optional<int> optimum = optimum_in(ask(game.engine, rows, optimum_of(metric)));
      for (std::size_t number = 0; number < search::kAlgorithms.size(); ++number) {
        SCOPED_TRACE(join(rows, "|") + " by " + std::string(search::kAlgorithms[number].name));
        const auto algorithm = static_cast<search::Algorithm>(number);
        const Verdict verdict = ask(game.engine, rows, by_method(algorithm, metric));
        ASSERT_EQ(verdict.status, optimum ? Status::kSolvable : Status::kUnsolvable);
        const bool must_be_optimal =
            search::kAlgorithms[number].finds == search::AlgorithmInfo::Finds::kCheapest;
        if (!optimum) continue;
        const std::int64_t length = length_in(metric, verdict.solution.value());
        ASSERT_GE(length, *optimum);
        if (must_be_optimal) {
          ASSERT_TRUE(verdict.optimal);
        }
        if (verdict.optimal) {
          ASSERT_EQ(length, *optimum);
        }
      }
    }
  }
}

TEST(Lab, AHeuristicOverestimatesSomewhereExactlyIfItSaysSo) {
  const Scratch cache;
  // NOLINTNEXTLINE(concurrency-mt-unsafe): tests have one thread
  setenv("LEVELSMITH_CACHE", cache.path("").c_str(), 1);
  Random random(2);
  for (const LabGame& game : lab_games()) {
    const Lab& lab = game.engine.lab();
    std::set<std::pair<int, Metric>> overestimated;
    for (int i = 0; i < 600; ++i) {
      const Rows rows = game.random_level(random);
      for (const Metric metric : game.engine.metrics()) {
        const std::optional<int> optimum = optimum_in(ask(game.engine, rows, optimum_of(metric)));
        Question question = by_method(search::Algorithm::kAStar, metric);
        question.method->euclidean = random.chance(0.3);
        for (int heuristic = 0; optimum && heuristic < std::ssize(lab.heuristics()); ++heuristic) {
          Budget budget;
          const auto space = lab.space(rows, question, heuristic, budget);
          if (space->estimate(space->start(), 0) > *optimum + 1e-9) overestimated.emplace(heuristic, metric);
        }
      }
    }
    for (int heuristic = 0; heuristic < std::ssize(lab.heuristics()); ++heuristic) {
      const HeuristicInfo& info = lab.heuristics()[heuristic];
      for (const Metric metric : game.engine.metrics()) {
        EXPECT_NE(overestimated.contains({heuristic, metric}),
                  std::ranges::count(info.admissible_for, metric) > 0)
            << game.engine.rules().name() << " " << info.name << " " << name_of(metric);
      }
    }
  }
}

// Whether the one push that the player has is pruned.
bool is_pruned(const std::string& board, const std::vector<std::string>& tests) {
  Question question = by_method(search::Algorithm::kBfs, Metric::kMoves);
  question.method->deadlock_tests = tests;
  const Verdict verdict = ask(sokoban::engine(), rows_of(board), question);
  EXPECT_NE(verdict.status, Status::kInvalid) << verdict.reason;
  return verdict.effort.generated == 0;
}

TEST(Lab, EachDeadlockTestCatchesItsKind) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"corner", "#####|#@$ #|### #|###.#|#####"},
      {"wall", "#######|#     #|# #$# #|# #@#.#|#######"},
      {"freeze", "########|#      #|# .$$. #|#  $   #|# .#$#.#|# ##@# #|########"},
      {"corral", "#########|#.     .#|#  $$$  #|#  $ $  #|#  $ $  #|#..#$#..#|#..#@#  #|#########"},
  };
  for (const auto& [test, board] : cases) {
    EXPECT_TRUE(is_pruned(board, {test})) << test;
    EXPECT_FALSE(is_pruned(board, {})) << test;
  }
  EXPECT_FALSE(is_pruned(cases.back().second, {"corner", "wall", "freeze"}));
}

}  // namespace levelsmith::testing

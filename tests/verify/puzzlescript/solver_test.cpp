#include <deque>
#include <set>

#include "levels/puzzlescript/files.h"
#include "tests/helpers/small_games.h"
#include "tests/verify/asking.h"
#include "tests/verify/puzzlescript/machine_check.h"
#include "verify/judging.h"
#include "verify/puzzlescript/engine.h"
#include "verify/puzzlescript/graph.h"

namespace levelsmith::testing {

using puzzlescript::Interpreter;
using puzzlescript::Script;

template <class Check>
void for_random_games(std::uint64_t seed, int count, Check check) {
  for (Random random(seed); count > 0;) {
    const std::string source = random_game(random);
    std::shared_ptr<const Script> script;
    try {
      script = puzzlescript::script_for(source);
    } catch (const InputError&) {
      continue;
    }
    --count;
    SCOPED_TRACE(source.substr(0, source.find('\n')) + source.substr(source.find("RULES")));
    check(script, random);
  }
}

constexpr int kNoSolution = -1;

// By the plain rules alone. Nothing if there are too many positions, or a turn without end.
std::optional<int> fewest_script_moves(const Script& script) {
  constexpr std::size_t kMostPositions = 150;
  const Interpreter start(script, read_position(script, script.levels[0].rows));
  if (start.endless_line()) return std::nullopt;
  if (start.position().is_won) return 0;
  std::deque<std::pair<puzzlescript::Position, int>> queue{{start.position(), 0}};
  std::set seen{start.position().stage.slots};
  for (; !queue.empty(); queue.pop_front()) {
    for (int move = 0; move < std::ssize(script.moves()); ++move) {
      Interpreter game(script, queue[0].first);
      game.play(static_cast<puzzlescript::Motion>(move));
      if (game.endless_line() || seen.size() > kMostPositions) return std::nullopt;
      if (game.position().is_won) return queue[0].second + 1;
      if (seen.insert(game.position().stage.slots).second)
        queue.emplace_back(game.position(), queue[0].second + 1);
    }
  }
  return kNoSolution;
}

Verdict verdict_on_game(const std::string& source, Question question = {}) {
  question.variant.script = puzzlescript::script_for(source);
  return ask(puzzlescript::engine(), question.variant.script->levels.at(0).rows, question);
}

TEST(ScriptMachine, PlaysRandomGamesAsThePlainRulesDo) {
  for_random_games(1, 1000, [](const auto& script, Random& random) {
    const puzzlescript::RuleBook book(*script);
    std::string moves;
    while (moves.size() < 20) moves += random.pick(puzzlescript::kMoveLetters);
    Budget budget;
    for (const bool keeps_all : {false, true})
      EXPECT_EQ(machine_fault(book, read_position(*script, script->levels[0].rows), moves, keeps_all, budget),
                "")
          << moves;
  });
}

TEST(ScriptSolver, AgreesWithBruteForceOnRandomGames) {
  int solved = 0;
  int refuted_unsearched = 0;
  for_random_games(2, 600, [&](const auto& script, Random&) {
    const std::optional<int> fewest = fewest_script_moves(*script);
    if (!fewest) return;
    const Rows& rows = script->levels[0].rows;
    const Verdict optimum = ask(puzzlescript::engine(), rows, optimum_of(Metric::kMoves, {.script = script}));
    EXPECT_EQ(optimum_in(optimum).value_or(kNoSolution), fewest);
    EXPECT_EQ(ask(puzzlescript::engine(), rows, {Question::Aim::kAny, {}, {.script = script}}).status,
              optimum.status);
    solved += fewest > 1;
    refuted_unsearched += fewest == kNoSolution && optimum.effort.expanded == 0;
  });
  EXPECT_GT(solved, 20);
  EXPECT_GT(refuted_unsearched, 100);
}

// Returns the positions that it compared.
int expect_same_in_a_hurry(const Script& script, const Rows& rows, puzzlescript::NodeId most_positions) {
  using puzzlescript::Graph;
  const Interpreter start(script, read_position(script, rows));
  if (start.endless_line() || start.position().is_won) return 0;
  const puzzlescript::RuleBook book(script);
  Budget budget;
  Graph plain(book, start.position(), true, budget);
  Graph hurried(book, start.position(), true, budget);
  if (plain.starts_won() || plain.starts_lost()) return 0;
  hurried.hurry();
  puzzlescript::NodeId node = 0;
  for (; node < std::min({plain.size(), hurried.size(), most_positions}); ++node) {
    EXPECT_EQ(plain.expand(node).next, hurried.expand(node).next) << "position " << node;
    for (std::size_t i = 0; i < plain.key(node).size(); ++i)
      EXPECT_EQ(plain.key(node)[i], hurried.key(node)[i] | hurried.stance(node)[i]) << "position " << node;
    if (::testing::Test::HasFailure()) break;
  }
  return static_cast<int>(node);
}

TEST(ScriptMoveCache, RecallsWhatTheMachineWouldPlay) {
  int positions = 0;
  for_random_games(3, 600, [&](const auto& script, Random&) {
    positions += expect_same_in_a_hurry(*script, script->levels[0].rows, 150);
  });
  EXPECT_GT(positions, 1000);
  for (const std::string name : {"pits", "ice", "doors", "chain"}) {
    const auto script = puzzlescript::script_for(name);
    EXPECT_GT(expect_same_in_a_hurry(*script, script->levels.at(2).rows, 2000), 500) << name;
  }
}

TEST(ScriptSolver, ATurnWithoutEndOrALimitMeansUnknown) {
  const std::string flicker = "[ Player Gem ] -> [ Player Target ]\n+ [ Player Target ] -> [ Player Gem ]\n";
  const Verdict blocked = verdict_on_game(small_game(flicker, "PG.K", "all Player on Key"));
  EXPECT_EQ(blocked.status, Status::kUnknown);
  EXPECT_CONTAINS(blocked.reason, "never comes to an end");
  const Verdict around = verdict_on_game(small_game(flicker, "PG.K/....", "all Player on Key"));
  EXPECT_EQ(around.status, Status::kSolvable);
  EXPECT_FALSE(around.optimal);
  EXPECT_EQ(
      verdict_on_game(small_game("", "P.......K", "all Player on Key"), {Question::Aim::kAuto, {}, {}, 3})
          .status,
      Status::kUnknown);
}

TEST(ScriptSolver, LeavesOutDecorationUnlessAnAgainHangsOnIt) {
  const std::string trail = "late [ Player ] -> [ Player Gem ]\n";
  EXPECT_LT(verdict_on_game(small_game(trail, "P...../....../.....K", "all Player on Key")).effort.expanded,
            18);
  // Only the new gem makes the first step a change, so that the second is played.
  const Verdict verdict = verdict_on_game(
      small_game("[ stationary Player ] -> win\n[ action Player ] -> [ Player Gem ] again", "P", "some Key"));
  EXPECT_EQ(verdict.solution.value().moves_played, "x");
}

TEST(ScriptSolver, ARestartWinsOnlyIfTheStartWould) {
  const std::string trap = "[ Player ] -> [ Player Gem ]\n[ up Player ] -> restart";
  EXPECT_EQ(verdict_on_game(small_game(trap, "P", "no Gem")).solution.value().moves_played, "u");
  EXPECT_EQ(verdict_on_game(small_game(trap, "P", "no Gem\nsome Key")).status, Status::kUnsolvable);
}

TEST(ScriptSolver, LabelsAPositionThatTheLegendCannotShow) {
  const Variant variant{.script = puzzlescript::script_for("pits")};
  Budget budget;
  const auto label = [&](const std::string& moves) {
    return label_position(puzzlescript::engine(), rows_of("PO.*.|....."), variant, moves, budget);
  };
  EXPECT_EQ(label("r").distance, 7);
  EXPECT_EQ(label("r").best_moves, (std::vector<std::string>{"r", "d"}));
  EXPECT_EQ(label("rrr").status, Status::kUnsolvable);
}

TEST(ScriptGrader, RatesTrapsAboveLength) {
  const Variant variant{.script = puzzlescript::script_for("colours")};
  Budget budget;
  const auto grade = [&](const Rows& rows) {
    return grade_level(puzzlescript::engine(), rows, variant, {}, budget);
  };
  const Difficulty corridor = grade(rows_of("PR............................1"));
  EXPECT_EQ(find_feature(corridor.features, "changes")->value, 1);
  EXPECT_EQ(find_feature(corridor.features, "moves")->value, 29);
  EXPECT_EQ(corridor.score.grade(), Grade::kBeginner);
  EXPECT_GE(grade(variant.script->levels.at(2).rows).score.grade(), Grade::kHard);
}

}  // namespace levelsmith::testing

#include <levelsmith/levelsmith.h>

#include "tests/helpers/brute_force.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

TEST(Api, GeneratesLevelsThatItsVerifierAndBruteForceAgreeOn) {
  api::Request request;
  request.count = 4;
  request.width = request.height = 8;
  request.pieces["boxes"] = 2;
  request.grades = {"easy", "beginner"};
  const std::vector<api::GradedLevel> made = api::generate(request, {std::nullopt});
  ASSERT_EQ(made.size(), 4U);
  EXPECT_EQ(made.back().verdict.grade, "easy");
  for (const auto& [level, verdict] : made) {
    EXPECT_EQ(brute_force_sokoban(level.board, Counted::kPushes), verdict.pushes);
    EXPECT_EQ(api::verify(level).difficulty, verdict.difficulty);
  }
}

TEST(Api, ReadsAFileWithItsGameAndRules) {
  const Scratch scratch;
  std::vector<api::Level> levels =
      api::read(scratch.write("a.txt", "Rules: blank-first\n\nOne\n1 0\n2 3\n\n1 1\n2 0\n"));
  ASSERT_EQ(levels.size(), 2U);
  EXPECT_EQ(levels[0].title, "One");
  EXPECT_EQ(api::verify(levels[0]).solution, "l");
  EXPECT_EQ(api::verify(levels[1]).status, api::Status::kInvalid);
  levels[0].rules = "";
  EXPECT_EQ(api::verify(levels[0]).status, api::Status::kUnsolvable);
  EXPECT_EQ(api::verify({}).status, api::Status::kInvalid);
}

TEST(Api, ThrowsItsOwnErrorForWhatCannotBeUsed) {
  EXPECT_THROW(api::read("no such file"), api::Error);
  api::Level huge;
  huge.board.assign(256, "#");
  EXPECT_THROW(api::verify(huge), api::Error);
  const std::vector<void (*)(api::Request&)> mistakes{
      [](api::Request& request) { request.game = "chess"; },
      [](api::Request& request) { request.rules = "diagonal"; },
      [](api::Request& request) { request.pieces["keys"] = 1; },
      [](api::Request& request) { request.pieces["boxes"] = 99; },
      [](api::Request& request) { request.grades = {"trivial"}; },
      [](api::Request& request) { request.width = 8; },
      [](api::Request& request) { request.threads = 0; }};
  for (const auto mistake : mistakes) {
    api::Request request;
    mistake(request);
    EXPECT_THROW(api::generate(request), api::Error);
  }
}

TEST(Api, RunsACommandOnTextsInMemory) {
  api::Call call;
  std::string output;
  call.inputs = {"mine"};
  call.texts["mine"] = "#####\n#$@.#\n#####\n";
  call.options = {{"json", "true"}};
  call.on_output = [&](std::string_view piece) { output += piece; };
  EXPECT_EQ(api::run(api::Command::kVerify, call), 1);
  EXPECT_CONTAINS(output, R"("status":"unsolvable")");
  call.on_output = [](std::string_view) { throw std::range_error("full"); };
  EXPECT_THROW(api::run(api::Command::kVerify, call), std::range_error);
  call.options = {{"colour", "red"}};
  EXPECT_THROW(api::run(api::Command::kVerify, call), api::Error);
}

TEST(Api, TurnsALevelIntoData) {
  api::Level level;
  level.board = {"######", "#@ $.#", "######"};
  EXPECT_EQ(api::cells_of(level)[1], (std::vector<std::string>{"0", "5", "1", "4", "2", "0"}));
  EXPECT_EQ(api::actions_of(level, "rr"), (std::vector{8, 4}));
  EXPECT_EQ(api::moves_of(level, {1, 1}, "jumanji"), "rR");
  EXPECT_EQ(api::play(level, "rr").boards.back()[1], "#  @*#");
  EXPECT_EQ(api::label_of(level, "r").best_moves, std::vector<std::string>{"R"});
  EXPECT_THROW(api::play(level, "u"), api::Error);
}

}  // namespace levelsmith::testing

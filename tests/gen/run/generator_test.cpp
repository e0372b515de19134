#include <set>

#include "levels/maze/rules.h"
#include "levels/snakes.h"
#include "levels/sokoban/rules.h"
#include "levels/walk.h"
#include "tests/gen/generating.h"

namespace levelsmith::testing {

TEST(Generator, LevelsAreOptimalDistinctAndWithoutDecoration) {
  for (const Request::Method method : {Request::Method::kClimb, Request::Method::kFilter}) {
    Request request = small_request(40);
    request.size = {7, 6};
    request.pieces["boxes"] = {1, 2};
    request.method = method;
    std::set<Rows> distinct;
    for (const GradedLevel& level : generate("sokoban", request)) {
      EXPECT_EQ(level.verdict.solution->pushes, brute_force_sokoban(level.rows, Counted::kPushes));
      const Board board(level.rows, sokoban::kLegend);
      EXPECT_EQ((Size{board.width(), board.height()}), request.size);
      EXPECT_EQ(sokoban::playing_area(board), board);
      EXPECT_EQ(count_of("*+", level.rows), 0);
      EXPECT_TRUE(distinct.insert(sokoban::rules().canonical(level.rows, {})).second);
    }
  }
}

TEST(Generator, GradesComeInEqualSharesEasiestFirstWhateverTheThreads) {
  const Request request = small_request(7, {Grade::kBeginner, Grade::kEasy, Grade::kMedium});
  const std::vector<GradedLevel> levels = generate("sokoban", request, 3);
  std::string grades;
  for (const GradedLevel& level : levels) grades += name_of(level.verdict.difficulty->score.grade())[0];
  EXPECT_EQ(grades, "bbbeemm");
  EXPECT_EQ(boards_of(generate("sokoban", request, 1)), boards_of(levels));
}

TEST(Generator, KeepsWhatATemplateDraws) {
  Request request = small_request(8);
  request.pattern = rows_of("  ######|###????#|#?? $??#|#??#.??#|#??????#|########");
  request.pieces["boxes"] = {2, 2};
  for (const GradedLevel& level : generate("sokoban", request)) {
    const std::string drawn = join(*request.pattern, "|");
    const std::string made = join(level.rows, "|");
    ASSERT_EQ(made.size(), drawn.size());
    for (std::size_t i = 0; i < drawn.size(); ++i) {
      EXPECT_TRUE(drawn[i] == '?' || made[i] == drawn[i] || (drawn[i] == ' ' && i > 1 && made[i] != '#'))
          << made;
    }
    EXPECT_EQ(count_of("$", level.rows), 2);
  }
}

TEST(Generator, HoldsThePushesInRange) {
  Request request = small_request(6);
  request.pushes = {24, 26};
  for (const GradedLevel& level : generate("sokoban", request))
    EXPECT_TRUE(request.pushes.contains(level.verdict.solution->pushes));
}

TEST(Generator, ABoxThatStartsOnAGoalHasToMove) {
  Request request = small_request(25);
  request.size = {7, 7};
  request.pieces["boxes"] = {3, 3};
  request.overlap = true;
  int on_goal = 0;
  for (const GradedLevel& level : generate("sokoban", request)) {
    const std::string board = join(level.rows, "|");
    for (std::size_t at = board.find('*'); at != std::string::npos; at = board.find('*', at + 1), ++on_goal) {
      EXPECT_FALSE(brute_force_sokoban(rows_of(std::string(board).replace(at, 1, "#")), Counted::kPushes))
          << board;
    }
  }
  EXPECT_GT(on_goal, 0);
}

TEST(Generator, ReachesTwelveBoxesOnTwentyByTwenty) {
  Request request = small_request(1);
  request.size = {20, 20};
  request.pieces["boxes"] = {12, 12};
  EXPECT_EQ(count_of("$", generate("sokoban", request).at(0).rows), 12);
}

// With boxes as no shield, the player can never stand in a snake's line: so some step must be in one.
bool walks_in_a_snakes_line(const GradedLevel& level, Legend legend) {
  const Board board(level.rows, legend);
  Board bare = board;
  for (const Cell box : board.find(Piece::kBox)) bare.remove(box, Piece::kBox);
  Cell player = board.find(Piece::kPlayer)[0];
  bool in_line = false;
  for (const char letter : lower_case(level.verdict.solution->moves_played)) {
    player = after_step(player, letter);
    bare.remove(player, Piece::kKey);
    in_line = in_line || (!bare.has(player, Piece::kExit) && watcher(bare, player));
  }
  return in_line;
}

TEST(Generator, SnakesMatterInBothGames) {
  for (const bool is_maze : {false, true}) {
    Request request = small_request(4, {Grade::kEasy, Grade::kMedium});
    request.size = {8, 8};
    request.pieces = {{"snakes", {1, 2}}, {is_maze ? "rocks" : "boxes", {2, 3}}};
    for (const GradedLevel& level : generate(is_maze ? "maze" : "sokoban", request)) {
      const auto optimum = [&](const Rows& rows) {
        return is_maze ? brute_force_maze(rows, false) : brute_force_sokoban(rows, Counted::kPushes);
      };
      EXPECT_EQ(optimum(level.rows), length_in(level.verdict.metric, *level.verdict.solution));
      Rows without = level.rows;
      for (std::string& row : without) std::ranges::replace(row, 'S', ' ');
      EXPECT_LT(optimum(without), optimum(level.rows));
      const bool shields =
          walks_in_a_snakes_line(level, is_maze ? Legend(maze::kLegend) : Legend(sokoban::kLegend));
      EXPECT_TRUE(shields || level.verdict.difficulty->score.grade() < Grade::kMedium);
    }
  }
}

}  // namespace levelsmith::testing

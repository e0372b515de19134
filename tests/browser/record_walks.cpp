// Prints seeded random move sequences, with what the plain rules make of each move, for rules.test.js.

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "levels/deeptrip/rules.h"
#include "levels/maze/rules.h"
#include "levels/sokoban/rules.h"
#include "tests/helpers/brute_force.h"
#include "tests/verify/numbers.h"

namespace levelsmith::testing {

void record_walk(const Rules& rules, const Rows& board, const Variant& variant,
                 const std::vector<std::string>& choices, Random& random) {
  nlohmann::json steps = nlohmann::json::array();
  std::string moves;
  for (int i = 0; i < 60; ++i) {
    const std::string& move = random.pick(choices);
    const Replay replay = rules.replay(board, moves + move, variant);
    steps.push_back(
        {{"move", move}, {"rows", replay.position}, {"won", replay.wins()}, {"pushes", replay.pushes}});
    if (replay.is_legal()) moves += move + " ";
  }
  nlohmann::json sprites = nlohmann::json::array();
  const Picture picture = rules.picture(board, variant);
  for (const auto* parts : {&picture.ground, &picture.sprites}) {
    for (const auto& [art, cell, label] : *parts)
      sprites.push_back(fmt::format("{} {} {} {}", art, cell.column, cell.row, label));
  }
  const nlohmann::json walk{{"game", rules.name()},
                            {"board", board},
                            {"variant", {{"diagonal", variant.diagonal}, {"tileGoal", variant.tile_goal}}},
                            {"picture", sprites},
                            {"steps", steps}};
  fmt::print("{}\n", walk.dump());
}

void record_walks() {
  const std::vector<std::string> letters{"l", "u", "r", "d", "L", "U", "R", "D", "q", "e", "z", "c"};
  const std::vector<std::string> shifts{"1:1", "1:2", "1:3", "2:1", "2:2", "2:3",
                                        "3:1", "3:2", "4:1", "1:0", "0:1"};
  Random random(1);
  for (int i = 0; i < 400; ++i) {
    const bool other_rules = i % 2 == 1;
    record_walk(sokoban::rules(), random_sokoban(random, 4, 3, random.between(1, 2), i % 3), {}, letters,
                random);
    Rows maze = random_maze(random, 5, 3);
    if (maze[0].ends_with(' ')) maze[0].pop_back();
    record_walk(maze::rules(), maze, {.diagonal = other_rules}, letters, random);
    const int width = random.between(1, 3);
    const std::array<std::string, 4> goals{"", "blank-first", "spiral",
                                           tiles::goal_like(random_tiles(random, width, 2).rows())};
    record_walk(tiles::rules(), random_tiles(random, width, 2).rows(), {.tile_goal = goals[i % 4]}, letters,
                random);
    record_walk(
        deeptrip::rules(),
        random_colours(random, random.between(3, 4), random.between(2, 4), other_rules ? 2 : 7).rows(), {},
        shifts, random);
  }
}

}  // namespace levelsmith::testing

int main() {  // NOLINT(bugprone-exception-escape): an exception fails the test
  levelsmith::testing::record_walks();
}

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/random.h"

namespace levelsmith::testing {

// Reference solvers: one step at a time, on the characters, with no pruning and no code from the product.

enum class Counted { kPushes, kMoves, kBoxChanges, kPushesThenMoves };
// For that last measure, a push counts as so many moves more.
constexpr int kMovesPerPush = 10'000;

std::optional<int> brute_force_sokoban(const std::vector<std::string>& rows, Counted counted);

// A valid level with `width` by `height` cells inside its outline. About half can be solved.
std::vector<std::string> random_sokoban(Random& random, int width, int height, int boxes, int snakes = 0);

// The least cost of a maze.
std::optional<int> brute_force_maze(const std::vector<std::string>& rows, bool diagonal);

// A valid maze, often ragged, and with no outline.
std::vector<std::string> random_maze(Random& random, int width, int height);

// The same level with a dead-end corridor that winds through a board of this size, for testing larger
// bitboards.
std::vector<std::string> with_long_corridor(std::vector<std::string> rows, int width, int height);

}  // namespace levelsmith::testing

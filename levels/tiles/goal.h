#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "levels/number_grid.h"

// A variant's `tile_goal` is empty for the blank last, or the name of another usual goal, or a board with a
// slash between its rows.
namespace levelsmith::tiles {

constexpr std::array<std::string_view, 3> kUsualGoals{"blank-last", "blank-first", "spiral"};

// The `tile_goal` for one of those names, and for a board without defect.
std::string goal_named(std::string_view name);
std::string goal_like(const Rows& board);

// The board, if the goal is one.
std::optional<NumberGrid> drawn_goal(const Variant& variant);

// Throws InputError if the goal is a board of another shape.
NumberGrid solved_board(int width, int height, const Variant& variant);

}  // namespace levelsmith::tiles

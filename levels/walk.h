#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "levels/board.h"
#include "levels/rules.h"

namespace levelsmith {

// What the games with a walking player share: LURD notation, and rows drawn with a wall symbol.

constexpr std::string_view kStepLetters = "lurd";
constexpr std::string_view kPushLetters = "LURD";
// With the diagonals: up-left, up-right, down-left, down-right.
constexpr std::string_view kWalkLetters = "lurdqezc";

Cell after_step(Cell cell, char letter);

// Whether a step is diagonal and passes between two `solid` cells.
bool is_squeezed(const Board& board, Cell from, Cell to,
                 PieceSet solid = kFixed | set_of(Piece::kBox, Piece::kExit));

// The cells that the player can walk to unseen, moving and taking nothing.
std::vector<Cell> safe_region(const Board& board);

// Whether a line holds moves written with `letters`, in either case and perhaps run-length encoded, or as the
// words up, down, left and right.
bool is_walk(std::string_view line, std::string_view letters);

// Makes one move, given in lower case, and adds it to the replay. Returns why it is illegal, or nothing.
using PlayMove = std::function<std::string(char letter, Replay& replay)>;

// Plays stored moves one by one, as far as the first that is illegal.
Replay replay_walk(std::string_view moves, const PlayMove& play);

// "the snake at ... sees the player at ...", or nothing if none does.
std::string exposure(const Board& board, Cell player);

// The replay of a level that starts with the player `seen`: every move is illegal, and none wins.
Replay seen_at_the_start(const std::string& seen, const Rows& rows, std::string_view moves);

// Whether a line that has symbols other than `symbols` is still more like a row than like prose.
RowFit fit_damaged_row(std::string_view line, char wall, std::string_view symbols);

}  // namespace levelsmith

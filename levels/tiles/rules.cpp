#include "levels/tiles/rules.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/walk.h"
#include "support/text.h"

namespace levelsmith::tiles {
namespace {

// Flipped over its main diagonal and renumbered, a board is the same puzzle, if the blank belongs first or
// last.
NumberGrid transposed(const NumberGrid& board, const Variant& variant) {
  const auto flip = [&](int index) { return index % board.width * board.height + index / board.width; };
  const int shift = variant.tile_goal.empty() ? 1 : 0;
  NumberGrid flipped(board.height, board.width);
  for (int i = 0; i < board.size(); ++i)
    flipped.cells[flip(i)] = board.cells[i] == 0 ? 0 : flip(board.cells[i] - shift) + shift;
  return flipped;
}

class TileRules : public NumberRules {
 public:
  std::string_view name() const override { return "tiles"; }
  std::string_view title() const override { return "sliding tiles"; }
  bool resembles(const Rows& lines) const override { return is_mostly_distinct(lines); }
  bool is_moves(std::string_view line) const override { return is_walk(line, kStepLetters); }

  std::optional<Defect> find_defect(const Rows& rows) const override {
    if (auto defect = find_grid_defect(rows)) return defect;
    const NumberGrid board(rows);
    std::vector<bool> seen(board.size());
    for (int i = 0; i < board.size(); ++i) {
      const int tile = board.cells[i];
      if (tile < board.size() && !seen[tile]) {
        seen[tile] = true;
        continue;
      }
      int missing = 0;
      while (std::ranges::count(board.cells, missing) > 0) ++missing;
      return defect_at({i / board.width, i % board.width},
                       fmt::format("{} at {} is {}, and {} is missing", tile, board.describe(i),
                                   tile < board.size() ? "repeated" : "too large", missing));
    }
    return std::nullopt;
  }

  Replay replay(const Rows& rows, std::string_view moves, const Variant& variant) const override {
    NumberGrid board(rows);
    auto blank = static_cast<int>(std::ranges::find(board.cells, 0) - board.cells.begin());
    Replay replay = replay_walk(moves, [&](char letter, Replay& so_far) -> std::string {
      if (!is_one_of(letter, kStepLetters)) return "there is no such move";
      const Cell to = after_step({blank / board.width, blank % board.width}, letter);
      if (to.row < 0 || to.row >= board.height || to.column < 0 || to.column >= board.width)
        return "the blank is at the edge";
      std::swap(board.cells[blank], board.cells[to.row * board.width + to.column]);
      blank = to.row * board.width + to.column;
      so_far.moves_played += letter;
      return "";
    });
    replay.cost = replay.moves;
    if (!replay.fault.empty()) return replay;
    replay.position = board.rows();
    if (board.cells != solved_board(board.width, board.height, variant).cells)
      replay.fault = "it ends with tiles out of place";
    return replay;
  }

  Picture picture(const Rows& rows, const Variant& variant) const override {
    const NumberGrid board(rows);
    const NumberGrid solved = solved_board(board.width, board.height, variant);
    return board.picture([&](int index, Picture::Part& tile) {
      if (board.cells[index] == solved.cells[index]) tile.art = "tile-home";
    });
  }

  Rows canonical(const Rows& rows, const Variant& variant) const override {
    const NumberGrid board(rows);
    if (!variant.tile_goal.empty() && variant.tile_goal != "blank-first") return board.rows();
    return std::min(board.rows(), transposed(board, variant).rows());
  }
};

}  // namespace

const Rules& rules() {
  static const TileRules instance;
  return instance;
}

}  // namespace levelsmith::tiles

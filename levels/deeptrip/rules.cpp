#include "levels/deeptrip/rules.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "levels/board.h"
#include "support/text.h"

namespace levelsmith::deeptrip {
namespace {

void remove_groups(NumberGrid& board) {
  const Board shape(board.width, board.height);
  for (int i = 0; i < board.size(); ++i) {
    const int colour = board.cells[i];
    if (colour == 0) continue;
    const std::vector<Cell> group =
        shape.flood(shape.cell(i), [&](Cell cell) { return board.cells[shape.index(cell)] == colour; });
    if (group.size() < kSmallestGroup) continue;
    for (const Cell cell : group) board.cells[shape.index(cell)] = 0;
  }
}

void float_up(NumberGrid& board) {
  for (int column = 0; column < board.width; ++column) {
    int top = column;
    for (int i = column; i < board.size(); i += board.width) {
      if (board.cells[i] == 0) continue;
      std::swap(board.cells[top], board.cells[i]);
      top += board.width;
    }
  }
}

bool is_empty(std::span<const int> cells) {
  return std::ranges::all_of(cells, [](int colour) { return colour == 0; });
}

// Colours numbered in the order in which they first appear.
Rows renumbered(NumberGrid board) {
  std::map<int, int> numbers{{0, 0}};
  for (int& colour : board.cells) colour = numbers.try_emplace(colour, numbers.size()).first->second;
  return board.rows();
}

class DeepTripRules : public NumberRules {
 public:
  std::string_view name() const override { return "deeptrip"; }
  std::string_view title() const override { return "DeepTrip"; }
  bool resembles(const Rows& lines) const override { return !is_mostly_distinct(lines); }
  bool is_whole(const Rows&) const override { return false; }  // Any rectangle is a board.
  bool is_moves(std::string_view line) const override {
    line = trim(line);
    return is_one_of(':', line) && is_digit(line.front()) && is_digit(line.back()) &&
           consists_of(line, "0123456789: ");
  }
  std::vector<std::string_view> split_moves(std::string_view moves) const override {
    std::vector<std::string_view> single = split(moves, ' ');
    std::erase(single, "");
    return single;
  }
  std::optional<Defect> find_defect(const Rows& rows) const override { return find_grid_defect(rows); }

  Replay replay(const Rows& rows, std::string_view moves, const Variant&) const override {
    NumberGrid board(rows);
    Replay replay;
    for (const std::string_view move : split_moves(moves)) {
      const std::vector<std::string_view> parts = split(move, ':');
      const int row = parse_number<int>(parts.front()).value_or(0);
      const int shift = parse_number<int>(parts.back()).value_or(0);
      const bool exists =
          parts.size() == 2 && row >= 1 && row <= board.height && shift >= 1 && shift < board.width;
      if (!exists || is_empty(std::span(board.cells).subspan((row - 1) * board.width, board.width))) {
        replay.stop_at(replay.moves + 1, move, exists ? "the row is empty" : "there is no such move");
        return replay;
      }
      play(board, row - 1, shift);
      replay.moves_played += fmt::format("{}{}:{}", replay.moves == 0 ? "" : " ", row, shift);
      replay.cost = ++replay.moves;
    }
    replay.position = board.rows();
    if (!is_empty(board.cells)) replay.fault = "it ends with tiles left";
    return replay;
  }

  Picture picture(const Rows& rows, const Variant&) const override {
    constexpr int kGemShapes = 6;
    const NumberGrid board(rows);
    return board.picture([&](int index, Picture::Part& tile) {
      if (board.cells[index] <= kGemShapes) tile = {"gem" + tile.label, tile.cell};
    });
  }

  Rows canonical(const Rows& rows, const Variant&) const override {
    const NumberGrid board(rows);
    NumberGrid mirrored = board;
    for (int row = 0; row < board.height; ++row)
      std::ranges::reverse(std::span(mirrored.cells).subspan(row * board.width, board.width));
    return std::min(renumbered(board), renumbered(mirrored));
  }
};

}  // namespace

const Rules& rules() {
  static const DeepTripRules instance;
  return instance;
}

void play(NumberGrid& board, int row, int shift) {
  const std::span cells = std::span(board.cells).subspan(row * board.width, board.width);
  std::rotate(cells.begin(), cells.begin() + shift, cells.end());
  for (std::vector<int> before; before != board.cells;) {
    before = board.cells;
    remove_groups(board);
    float_up(board);
  }
}

}  // namespace levelsmith::deeptrip

#include "levels/board.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/limits.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr Symbol kUndecidedSymbol{'?', set_of(Piece::kUndecided)};

PieceSet pieces_of(char letter, Legend legend) {
  if (letter == kUndecidedSymbol.letter) return kUndecidedSymbol.pieces;
  const auto symbol = std::ranges::find(legend, letter, &Symbol::letter);
  return symbol == legend.end() ? 0 : symbol->pieces;
}

char letter_of(PieceSet pieces, Legend legend) {
  if (pieces == kUndecidedSymbol.pieces) return kUndecidedSymbol.letter;
  const auto symbol = std::ranges::find(legend, pieces, &Symbol::pieces);
  return symbol == legend.end() ? ' ' : symbol->letter;
}

}  // namespace

std::string describe(Cell cell) {
  return fmt::format("row {}, column {}", cell.row + 1, cell.column + 1);
}

Board::Board(int width, int height, PieceSet filling)
    : width_(width), height_(height), cells_(area(), filling) {}

Board::Board(const Rows& rows, Legend legend) : height_(static_cast<int>(rows.size())) {
  for (const std::string& row : rows) width_ = std::max(width_, static_cast<int>(row.size()));
  cells_.assign(area(), set_of(Piece::kOutside));
  for (int row = 0; row < height_; ++row) {
    for (int column = 0; column < std::ssize(rows[row]); ++column) {
      set({row, column}, pieces_of(rows[row][column], legend));
    }
  }
}

Rows Board::rows(Legend legend) const {
  Rows drawn(height_);
  for (int row = 0; row < height_; ++row) {
    int length = width_;
    while (length > 0 && has({row, length - 1}, Piece::kOutside)) --length;
    for (int column = 0; column < length; ++column) drawn[row] += letter_of(at({row, column}), legend);
  }
  return drawn;
}

std::vector<Cell> Board::cells() const {
  std::vector<Cell> all;
  all.reserve(area());
  for (int row = 0; row < height_; ++row) {
    for (int column = 0; column < width_; ++column) all.push_back({row, column});
  }
  return all;
}

std::vector<Cell> Board::find(Piece piece) const {
  std::vector<Cell> found;
  for (int i = 0; i < area(); ++i) {
    if (cells_[i] & set_of(piece)) found.push_back(cell(i));
  }
  return found;
}

int Board::count(Piece piece) const {
  return static_cast<int>(std::ranges::count_if(cells_, [&](PieceSet held) { return held & set_of(piece); }));
}

Board Board::keeping_only(const std::vector<Cell>& kept, PieceSet filling) const {
  Board result(width_, height_, filling);
  for (const Cell place : kept) result.set(place, at(place));
  return result;
}

std::optional<Defect> find_unknown_symbol(const Rows& rows, Legend legend, std::string_view also_allowed) {
  std::string known = " " + std::string(also_allowed);
  for (const Symbol symbol : legend) known += symbol.letter;
  for (int row = 0; row < std::ssize(rows); ++row) {
    const std::size_t column = rows[row].find_first_not_of(known);
    if (column == std::string::npos) continue;
    const std::string_view rest = std::string_view(rows[row]).substr(column);
    const Cell cell{row, static_cast<int>(column)};
    if (rest[0] == '\t')
      return defect_at(cell, fmt::format("a tab at {} has no defined width; use spaces", describe(cell)));
    const std::string symbol = printable(rest.substr(0, std::max<std::size_t>(1, utf8_length(rest))));
    return defect_at(cell, fmt::format("unknown symbol '{}' at {}", symbol, describe(cell)));
  }
  return std::nullopt;
}

std::optional<Defect> find_count_defect(const Board& board, Piece piece, std::string_view noun) {
  const std::vector<Cell> found = board.find(piece);
  if (found.size() == 1) return std::nullopt;
  if (found.empty()) return Defect{fmt::format("there is no {}", noun)};
  return Defect{fmt::format("there are {}: one at {} and another at {}", counted(std::ssize(found), noun),
                            describe(found[0]), describe(found[1])),
                found[1].row,
                {found[0], found[1]}};
}

bool is_inner(const Board& board, Cell cell) {
  return std::ranges::none_of(kDirections,
                              [&](Direction way) { return board.has(cell.step(way), Piece::kOutside); });
}

void enforce_piece_limit(const Board& board) {
  const int pieces = board.count(Piece::kBox) + board.count(Piece::kKey);
  if (pieces > kMaxMovablePieces) {
    throw InputError(fmt::format("{} movable pieces are past the limit of {}", pieces, kMaxMovablePieces));
  }
}

}  // namespace levelsmith

#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "levels/level.h"

namespace levelsmith {

// What a cell of a walking game can hold. A maze's rock is a box.
enum class Piece : std::uint8_t { kWall, kPlayer, kBox, kGoal, kSnake, kKey, kExit, kUndecided, kOutside };

using PieceSet = std::uint16_t;

template <class... Pieces>
constexpr PieceSet set_of(Pieces... pieces) {
  return static_cast<PieceSet>((0U | ... | (1U << static_cast<unsigned>(pieces))));
}

// Never entered by the player or a box.
constexpr PieceSet kFixed = set_of(Piece::kWall, Piece::kSnake, Piece::kOutside);

// "row 2, column 5", counted from 1.
std::string describe(Cell cell);

struct Symbol {
  char letter;
  PieceSet pieces;
};
// A game's symbols. A space is always empty floor.
using Legend = std::span<const Symbol>;

// A rectangle of cells. All around it, and past the end of a short row, is Piece::kOutside.
class Board {
 public:
  Board() = default;
  Board(int width, int height, PieceSet filling = 0);
  // Symbols that the legend lacks are read as floor: see find_unknown_symbol().
  Board(const Rows& rows, Legend legend);

  Rows rows(Legend legend) const;

  int width() const { return width_; }
  int height() const { return height_; }
  int area() const { return width_ * height_; }
  int index(Cell cell) const { return cell.row * width_ + cell.column; }
  Cell cell(int index) const { return {index / width_, index % width_}; }
  bool contains(Cell cell) const {
    return cell.row >= 0 && cell.row < height_ && cell.column >= 0 && cell.column < width_;
  }

  PieceSet at(Cell cell) const { return contains(cell) ? cells_[index(cell)] : set_of(Piece::kOutside); }
  bool has(Cell cell, Piece piece) const { return has_any(cell, set_of(piece)); }
  bool has_any(Cell cell, PieceSet pieces) const { return (at(cell) & pieces) != 0; }
  void set(Cell cell, PieceSet pieces) { cells_[index(cell)] = pieces; }
  void add(Cell cell, Piece piece) { cells_[index(cell)] |= set_of(piece); }
  void remove(Cell cell, Piece piece) { cells_[index(cell)] &= static_cast<PieceSet>(~set_of(piece)); }
  void move(Piece piece, Cell from, Cell to) {
    remove(from, piece);
    add(to, piece);
  }

  // In reading order.
  std::vector<Cell> cells() const;
  std::vector<Cell> find(Piece piece) const;
  int count(Piece piece) const;

  // The cells that can be walked to from `start` over cells that are `passable`, nearest first.
  template <class Passable>
  std::vector<Cell> flood(Cell start, Passable passable) const {
    std::vector<bool> seen(area());
    std::vector<Cell> reached{start};
    seen[index(start)] = true;
    for (std::size_t next = 0; next < reached.size(); ++next) {
      for (const Direction direction : kDirections) {
        const Cell neighbour = reached[next].step(direction);
        if (!contains(neighbour) || seen[index(neighbour)] || !passable(neighbour)) continue;
        seen[index(neighbour)] = true;
        reached.push_back(neighbour);
      }
    }
    return reached;
  }

  // A copy in which all but the given cells hold `filling`.
  Board keeping_only(const std::vector<Cell>& kept, PieceSet filling) const;

  bool operator==(const Board&) const = default;

 private:
  int width_ = 0;
  int height_ = 0;
  std::vector<PieceSet> cells_;
};

// `also_allowed` are symbols beyond the legend, such as a template's "?".
std::optional<Defect> find_unknown_symbol(const Rows& rows, Legend legend,
                                          std::string_view also_allowed = "");

// A defect unless the board has exactly one `piece`.
std::optional<Defect> find_count_defect(const Board& board, Piece piece, std::string_view noun);

// Whether floor on this cell would not touch the outside.
bool is_inner(const Board& board, Cell cell);

// Throws InputError if the board has more movable pieces than the limit.
void enforce_piece_limit(const Board& board);

}  // namespace levelsmith

#pragma once

#include <string_view>

#include "levels/level.h"

namespace levelsmith {

// How much a line of a file looks like a row of a board.
enum class RowFit {
  kText,
  kInner,   // A row only between two others, such as a line of dashes.
  kBeside,  // A row, perhaps a damaged one, only when it touches another.
  kCertain,
};

// How the lines of a text file hold boards and moves: in a game's own way, or in a foreign notation.
class RowSyntax {
 public:
  virtual ~RowSyntax() = default;

  virtual RowFit fit(std::string_view line) const = 0;
  // Whether a row begins a new board, even right below another.
  virtual bool opens_board(std::string_view /*line*/) const { return false; }
  virtual bool has_blank_rows() const { return false; }
  // If so, whether a line of spaces next to the row `neighbour` is a row too.
  virtual bool takes_blank_row(std::string_view /*blank*/, std::string_view /*neighbour*/) const {
    return false;
  }
  // The rows that a line holds. Unknown symbols stay, to be named later.
  virtual Rows decode(std::string_view line) const = 0;
  // Settles what decode() could not tell from one line alone.
  virtual void finish(Rows& /*board*/) const {}
  // What stands for a row with no cell in it, since a blank line would end the board.
  virtual std::string_view empty_row() const { return "-"; }
  // Whether rows are so clearly a board that what touches them can be no part of it.
  virtual bool is_whole(const Rows& rows) const = 0;
  // The cells in a decoded row.
  virtual std::size_t width_of(std::string_view row) const { return row.size(); }
  virtual bool is_moves(std::string_view line) const = 0;
};

}  // namespace levelsmith

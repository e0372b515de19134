#pragma once

#include <optional>

#include "levels/puzzlescript/script.h"

namespace levelsmith::puzzlescript {

// The object in each layer of each cell. Cells are numbered down the columns, which is the order of movement.
struct Stage {
  Stage() = default;
  Stage(int columns, int rows, const Script& script)
      : width(columns),
        height(rows),
        layers(static_cast<int>(script.layers.size())),
        slots(area() * layers, kNothing) {}

  int area() const { return width * height; }
  int index(Cell cell) const { return cell.column * height + cell.row; }
  Cell cell(int index) const { return {index % height, index / height}; }
  bool contains(Cell cell) const {
    return cell.row >= 0 && cell.row < height && cell.column >= 0 && cell.column < width;
  }
  // What a step adds to an index.
  int offset(Direction direction) const { return index(Cell{}.step(direction)); }

  int at(int index, int layer) const { return slots[index * layers + layer]; }
  void put(int index, int layer, int object) {
    slots[index * layers + layer] = static_cast<std::int16_t>(object);
  }
  // From the bottom up.
  Objects objects_at(int index) const;
  bool holds(int index, const Kind& kind, const Script& script) const;

  bool operator==(const Stage&) const = default;

  int width = 0;
  int height = 0;
  int layers = 0;
  std::vector<std::int16_t> slots;
};

// A level, or a moment in playing one. Its rows are the board in the game's legend. What that cannot show
// follows in rows of round brackets, which no board can have:
//   (1 = Background and Target and Player)   a cell that the legend has no symbol for
//   (in play)                                the rules for the start of a level have been run
//   (restart #P.*#)                          a row of the board that `restart` returns to
//   (won)
struct Position {
  Stage stage;
  Stage restart;
  bool is_in_play = false;
  bool is_won = false;
};

// The rows that are the board itself.
Rows board_in(const Rows& rows);

// A template, with some symbol of the legend for each open cell: a space, or a "?" unless the legend has
// that.
Rows with_open_cells_filled(const Script& script, Rows rows);

// Throws InputError for a board past the limits.
std::optional<Defect> find_position_defect(const Script& script, const Rows& rows);
// Throws InputError for rows with a defect.
Position read_position(const Script& script, const Rows& rows);
Rows rows_of(const Script& script, const Position& position);

}  // namespace levelsmith::puzzlescript

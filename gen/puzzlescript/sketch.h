#pragma once

#include "gen/request.h"
#include "levels/puzzlescript/position.h"

namespace levelsmith::puzzlescript {

// A board as the place of each cell's symbol in the legend. It is a stage of one layer.
struct Sketch : Stage {
  Sketch() = default;
  Sketch(Size size, int symbol);
  // A symbol that the legend lacks is kNothing.
  Sketch(const Script& script, const Rows& rows);

  int operator[](int index) const { return slots[index]; }
  void set(int index, int symbol) { put(index, 0, symbol); }
  bool is_on_border(int index) const;
  int count_differing(const Sketch& other) const;
  Rows rows(const Script& script) const;
};

}  // namespace levelsmith::puzzlescript

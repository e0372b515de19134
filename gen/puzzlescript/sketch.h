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
  Size size() const { return {width, height}; }
  // The cell itself at the edge.
  int beside(int index, Direction way) const;
  bool is_on_border(int index) const;
  int count_differing(const Sketch& other) const;
  Sketch transposed() const;
  // With its emptiest lines doubled or left out, as near the middle as may be.
  Sketch resized(Size wanted) const;
  std::uint64_t hash() const;
  Rows rows(const Script& script) const;
};

// The cells that steps through passable ones reach from the seeds.
template <class IsSeed, class IsPassable>
std::vector<bool> flood(const Sketch& sketch, IsSeed is_seed, IsPassable is_passable) {
  std::vector<bool> is_reached(sketch.area());
  std::vector<int> queue;
  for (int index = 0; index < sketch.area(); ++index) {
    is_reached[index] = is_seed(index);
    if (is_reached[index]) queue.push_back(index);
  }
  for (std::size_t head = 0; head < queue.size(); ++head) {
    for (const Direction way : kDirections) {
      const int next = sketch.beside(queue[head], way);
      if (is_reached[next] || !is_passable(next)) continue;
      is_reached[next] = true;
      queue.push_back(next);
    }
  }
  return is_reached;
}

// Whether steps join all those cells, without leaving them.
template <class IsInside>
bool is_connected(const Sketch& sketch, IsInside is_inside) {
  int first = 0;
  while (first < sketch.area() && !is_inside(first)) ++first;
  const std::vector<bool> is_reached = flood(
      sketch, [&](int index) { return index == first; }, is_inside);
  for (int index = first; index < sketch.area(); ++index) {
    if (is_inside(index) && !is_reached[index]) return false;
  }
  return true;
}

}  // namespace levelsmith::puzzlescript

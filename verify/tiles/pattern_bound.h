#pragma once

#include <array>

#include "verify/tiles/pattern_table.h"
#include "verify/tiles/slide_problem.h"

namespace levelsmith::tiles {

// Additive pattern databases (Korf and Felner): the tiles fall into groups whose slides are counted apart, so
// the counts add up. On a square board whose blank belongs on the diagonal, the same tables also bound the
// mirrored position, and the higher sum is taken.
class PatternBound {
 public:
  // For a board of up to kMostPatternCells.
  PatternBound(const Puzzle& puzzle, Budget& budget);

  Cost set(Homes homes) {
    for (View& view : views_) {
      view.indexes = {};
      for (std::size_t cell = 0; cell < homes.size(); ++cell)
        view.indexes[view.group[homes[cell]]] += view.place_value[homes[cell]] * view.cell[cell];
      view.sum = 0;
      for (std::size_t group = 0; group < tables_.size(); ++group)
        view.sum += (*tables_[group])[view.indexes[group]];
    }
    return std::max(views_.front().sum, views_.back().sum);
  }

  Cost after(Homes homes, int from, int to) const {
    Cost best = 0;
    for (const View& view : views_) {
      const int group = view.group[homes[to]];
      const int index = view.indexes[group];
      const PatternTable& table = *tables_[group];
      best =
          std::max(best, view.sum - table[index] +
                             table[index + view.place_value[homes[to]] * (view.cell[to] - view.cell[from])]);
    }
    return best;
  }

 private:
  static constexpr int kMostGroups = 8;

  // The board as it is, or mirrored. By home: a tile's group and its place value there. By cell: where it
  // appears.
  struct View {
    std::array<int, kMostPatternCells> group{};
    std::array<int, kMostPatternCells> place_value{};
    std::array<int, kMostPatternCells> cell{};
    std::array<int, kMostGroups> indexes{};
    Cost sum = 0;
  };

  std::vector<std::shared_ptr<const PatternTable>> tables_;
  std::vector<View> views_;
  MemoryCharge charge_;  // The tables are shared, but count as memory.
};

}  // namespace levelsmith::tiles

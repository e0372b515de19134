#include "levels/data/cell_numbers.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/formats.h"
#include "levels/puzzlescript/rules.h"
#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith {
namespace {

bool has_numbered_cells(const Rules& rules) {
  return dynamic_cast<const NumberRules*>(&rules) != nullptr;
}

int number_for(const std::string& symbol, const CellLegend& legend) {
  const std::optional<std::int16_t> number = parse_number<std::int16_t>(symbol);
  if (!number) throw UnfitLevel(fmt::format("the legend {} is not one of small numbers", legend.name));
  return *number;
}

NumberGrid in_legend(const Rows& rows, const SokobanNotation& notation) {
  const std::vector<Cells> cells = notation.cells_of(rows);
  NumberGrid grid(static_cast<int>(cells.at(0).size()), static_cast<int>(cells.size()));
  for (int i = 0; i < grid.size(); ++i)
    grid.cells[i] = number_for(cells[i / grid.width][i % grid.width], *notation.legend());
  return grid;
}

}  // namespace

NumberGrid numbers_of(const Rules& rules, const Variant& variant, const Rows& rows,
                      const std::optional<SokobanNotation>& notation) {
  const bool is_sokoban = &rules == &sokoban::rules();
  if (notation && !is_sokoban) throw UnfitLevel(fmt::format("a legend does not apply to {}", rules.name()));
  if (notation) return in_legend(rows, *notation);
  if (variant.script) return puzzlescript::numbers_of(*variant.script, rows);
  if (has_numbered_cells(rules)) {
    if (const std::optional<Defect> defect = find_grid_defect(rows)) throw UnfitLevel(defect->cause);
    return NumberGrid(rows);
  }
  const std::string_view symbols = is_sokoban ? "# .*$@+S" : "% EKOA\nS";
  // What is past the end of a row is outside, which in a maze is not walked on.
  NumberGrid grid(static_cast<int>(std::ranges::max(rows, {}, &std::string::size).size()),
                  static_cast<int>(rows.size()), is_sokoban ? 1 : 0);
  for (int row = 0; row < grid.height; ++row) {
    for (int column = 0; column < std::ssize(rows[row]); ++column) {
      const std::size_t number = symbols.find(rows[row][column]);
      if (number == std::string_view::npos)
        throw UnfitLevel(fmt::format("there is no number for the symbol at {}", describe({row, column})));
      grid.cells[row * grid.width + column] = static_cast<int>(number);
    }
  }
  return grid;
}

int padding_of(const Rules& rules, const std::optional<SokobanNotation>& notation) {
  if (notation) return number_for(*notation->legend()->write('#'), *notation->legend());
  return has_numbered_cells(rules) || &rules == &puzzlescript::rules() ? -1 : 0;
}

}  // namespace levelsmith

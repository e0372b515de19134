#include "gen/puzzlescript/sketch.h"

#include "levels/puzzlescript/source.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {

Sketch::Sketch(Size size, int symbol) {
  width = size.width;
  height = size.height;
  layers = 1;
  slots.assign(area(), static_cast<std::int16_t>(symbol));
}

Sketch::Sketch(const Script& script, const Rows& rows)
    : Sketch({static_cast<int>(characters_of(rows[0]).size()), static_cast<int>(rows.size())}, kNothing) {
  for (int row = 0; row < height; ++row) {
    const std::vector<std::string_view> letters = characters_of(rows[row]);
    for (int column = 0; column < width && column < std::ssize(letters); ++column) {
      const auto found = std::ranges::find(script.legend, folded(letters[column]), &LegendSymbol::folded);
      if (found != script.legend.end())
        set(index({row, column}), static_cast<int>(found - script.legend.begin()));
    }
  }
}

bool Sketch::is_on_border(int index) const {
  const auto [row, column] = cell(index);
  return row == 0 || column == 0 || row == height - 1 || column == width - 1;
}

int Sketch::count_differing(const Sketch& other) const {
  int count = 0;
  for (int index = 0; index < area(); ++index) count += slots[index] != other[index];
  return count;
}

Rows Sketch::rows(const Script& script) const {
  Rows lines(height);
  for (int index = 0; index < area(); ++index) lines[index % height] += script.legend[slots[index]].letter;
  return lines;
}

}  // namespace levelsmith::puzzlescript

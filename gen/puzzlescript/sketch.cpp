#include "gen/puzzlescript/sketch.h"

#include "levels/puzzlescript/source.h"
#include "support/hash.h"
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

int Sketch::beside(int index, Direction way) const {
  const Cell next = cell(index).step(way);
  return contains(next) ? Stage::index(next) : index;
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

Sketch Sketch::transposed() const {
  Sketch turned({height, width}, kNothing);
  for (int index = 0; index < area(); ++index)
    turned.set(turned.index({cell(index).column, cell(index).row}), slots[index]);
  return turned;
}

Sketch Sketch::resized(Size wanted) const {
  Sketch sketch = *this;
  for (const int columns : {wanted.width, wanted.height}) {
    for (; sketch.width != columns; sketch.width += sketch.width < columns ? 1 : -1) {
      const auto start_of = [&](int column) { return sketch.slots.begin() + sketch.index({0, column}); };
      const auto rank = [&](int column) {
        return std::pair(-std::count(start_of(column), start_of(column + 1), kNothing),
                         std::abs(2 * column - sketch.width));
      };
      int best = 0;
      for (int column = 1; column < sketch.width; ++column) best = rank(column) < rank(best) ? column : best;
      const std::vector line(start_of(best), start_of(best + 1));
      if (sketch.width < columns) {
        sketch.slots.insert(start_of(best), line.begin(), line.end());
      } else {
        sketch.slots.erase(start_of(best), start_of(best + 1));
      }
    }
    sketch = sketch.transposed();
  }
  return sketch;
}

std::uint64_t Sketch::hash() const {
  std::uint64_t hash = width;
  for (const int symbol : slots) hash = combine(hash, symbol);
  return hash;
}

Rows Sketch::rows(const Script& script) const {
  Rows lines(height);
  for (int index = 0; index < area(); ++index) lines[index % height] += script.legend[slots[index]].letter;
  return lines;
}

}  // namespace levelsmith::puzzlescript

#include "gen/design/character.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>
#include <vector>

#include "levels/orientation.h"

namespace levelsmith {
namespace {

constexpr int kShapeSide = 8;

std::uint64_t turned(std::uint64_t shape, int way) {
  std::uint64_t image = 0;
  for (; shape != 0; shape &= shape - 1) {
    int row = std::countr_zero(shape) / kShapeSide;
    int column = std::countr_zero(shape) % kShapeSide;
    if ((way & 1) != 0) row = kShapeSide - 1 - row;
    if ((way & 2) != 0) column = kShapeSide - 1 - column;
    if ((way & 4) != 0) std::swap(row, column);
    image |= std::uint64_t{1} << (row * kShapeSide + column);
  }
  return image;
}

int edit_distance(const std::string& first, const std::string& second) {
  std::vector<int> edits(second.size() + 1);
  std::iota(edits.begin(), edits.end(), 0);
  for (const char letter : first) {
    int diagonal = edits[0]++;
    for (std::size_t i = 1; i < edits.size(); ++i) {
      const int fewest = std::min({edits[i] + 1, edits[i - 1] + 1, diagonal + (letter != second[i - 1])});
      diagonal = std::exchange(edits[i], fewest);
    }
  }
  return edits.back();
}

}  // namespace

std::uint64_t shape_of(const Board& board) {
  const Board room = cropped(board);
  // Counted from the nearer edge, so that a mirrored room gets the mirrored shape.
  const auto sampled = [](int place, int side) {
    const int inward = (2 * std::min(place, kShapeSide - 1 - place) + 1) * (side - 2) / (2 * kShapeSide);
    return place < kShapeSide / 2 ? 1 + inward : side - 2 - inward;
  };
  std::uint64_t shape = 0;
  for (int i = 0; i < kShapeSide * kShapeSide; ++i) {
    const Cell cell{sampled(i / kShapeSide, room.height()), sampled(i % kShapeSide, room.width())};
    if (!room.has_any(cell, kFixed)) shape |= std::uint64_t{1} << i;
  }
  return shape;
}

Difference difference_between(const Character& first, const Character& second) {
  constexpr int kOrientations = 8;
  double shape = 1;
  for (int way = 0; way < kOrientations; ++way) {
    const std::uint64_t image = turned(second.shape, way);
    const int rarer = std::min(std::popcount(first.shape | image), std::popcount(~(first.shape & image)));
    shape = std::min(shape, std::popcount(first.shape ^ image) / std::max<double>(1, rarer));
  }
  const auto longer = static_cast<double>(std::max({first.idea.size(), second.idea.size(), std::size_t{1}}));
  return {shape, edit_distance(first.idea, second.idea) / longer};
}

}  // namespace levelsmith

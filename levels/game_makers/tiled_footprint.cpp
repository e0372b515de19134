#include "levels/game_makers/tiled_footprint.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "support/error.h"

namespace levelsmith::game_makers {
namespace {

// In cells.
constexpr double kRoundingError = 1e-6;
constexpr double kLargestInOneCell = 1.5;
constexpr double kMostOverhang = 0.5;
constexpr double kMostEdgeError = 0.25;
constexpr double kFarthestCell = 30'000;
// Of a thing's own size.
constexpr double kMostShareOutside = 0.4;

// The first and the last cell along one axis.
std::pair<int, int> cells_along(double start, double length, double cell_size) {
  const double from = start / cell_size;
  const double to = (start + length) / cell_size;
  if (!(std::abs(from) < kFarthestCell && std::abs(to) < kFarthestCell))
    throw InputError("it lies far outside the map");
  const bool is_small = to - from <= kLargestInOneCell + kRoundingError;
  const double first = is_small ? std::floor((from + to) / 2 + kRoundingError) : std::round(from);
  const double end = is_small ? first + 1 : std::round(to);
  const double error =
      is_small ? std::max(first - from, to - end) : std::max(std::abs(first - from), std::abs(end - to));
  const double most_error =
      is_small ? std::min(kMostOverhang, kMostShareOutside * (to - from)) : kMostEdgeError;
  if (error > most_error + kRoundingError)
    throw InputError("it is drawn between cells; look at its place, size, offset and rotation");
  return {static_cast<int>(first), static_cast<int>(end) - 1};
}

}  // namespace

Frame Frame::around(std::span<const Pixels> points, double degrees) {
  const double sine = std::sin(degrees * std::numbers::pi / 180);
  const double cosine = std::cos(degrees * std::numbers::pi / 180);
  Pixels least{HUGE_VAL, HUGE_VAL};
  Pixels most{-HUGE_VAL, -HUGE_VAL};
  for (const Pixels point : points) {
    const Pixels at{point.x * cosine - point.y * sine, point.x * sine + point.y * cosine};
    least = {std::min(least.x, at.x), std::min(least.y, at.y)};
    most = {std::max(most.x, at.x), std::max(most.y, at.y)};
  }
  return {least, {most.x - least.x, most.y - least.y}};
}

Frame Frame::turned(double degrees) const {
  return around(std::array{corner, corner + Pixels{size.x, 0}, corner + Pixels{0, size.y}, corner + size},
                degrees);
}

Footprint footprint_of(Frame frame, Pixels cell_size) {
  const auto [left, right] = cells_along(frame.corner.x, frame.size.x, cell_size.x);
  const auto [top, bottom] = cells_along(frame.corner.y, frame.size.y, cell_size.y);
  return {{top, left}, {bottom, right}};
}

Footprint footprint_of_tile(Frame frame, Pixels cell_size, PieceSet pieces) {
  const double height = frame.size.y / cell_size.y;
  if (pieces == set_of(Piece::kPlayer) && height > kLargestInOneCell && height <= 2 + kRoundingError) {
    frame.corner.y += frame.size.y - cell_size.y;
    frame.size.y = cell_size.y;
  }
  return footprint_of(frame, cell_size);
}

}  // namespace levelsmith::game_makers

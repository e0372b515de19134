#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "levels/board.h"

namespace levelsmith {

// The cells that do not touch the outside, even by a corner.
std::vector<Cell> inside_cells(const Board& drawn);

// What designers ask of a room. Each choice is a constraint in the formula; the first of each is the default.
struct RoomStyle {
  enum class Symmetry { kNone, kMirror, kRotate };
  enum class Openness { kNormal, kTight, kOpen };
  enum class Goals { kAny, kTogether, kScattered };
  static constexpr std::array<std::string_view, 3> kSymmetryNames{"none", "mirror", "rotate"};
  static constexpr std::array<std::string_view, 3> kOpennessNames{"normal", "tight", "open"};
  static constexpr std::array<std::string_view, 3> kGoalsNames{"any", "together", "scattered"};

  struct Hall {
    int height;
    int width;
  };

  // The cell that is wall exactly when this one is.
  Cell twin(const Board& board, Cell cell) const {
    if (symmetry == Symmetry::kNone) return cell;
    return {symmetry == Symmetry::kRotate ? board.height() - 1 - cell.row : cell.row,
            board.width() - 1 - cell.column};
  }

  // The smallest rectangles that may not be all floor.
  std::vector<Hall> halls() const {
    if (allows_halls) return {};
    if (openness == Openness::kTight) return {{3, 3}, {2, 4}, {4, 2}};
    if (openness == Openness::kOpen) return {{5, 5}};
    return {{3, 4}, {4, 3}};
  }

  // Whether a hall is allowed if it holds a goal, as a goal room does.
  bool spares_goals() const { return is_building && goals != Goals::kScattered; }
  // The fewest cells of floor on this board.
  int least_floor(const Board& drawn) const;

  bool operator==(const RoomStyle&) const = default;

  Symmetry symmetry = Symmetry::kNone;
  Openness openness = Openness::kNormal;
  Goals goals = Goals::kAny;
  std::optional<int> fill = std::nullopt;  // The least share of floor inside the outer wall, in percent.
  bool uses_the_board = false;  // Whether some floor is needed even so, as for many boxes on a large board.
  bool is_building = false;     // Of several rooms, as a large level is.
  bool allows_dead_ends = false;
  bool allows_halls = false;
};

}  // namespace levelsmith

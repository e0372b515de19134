#pragma once

#include <optional>
#include <vector>

#include "gen/design/sketch.h"
#include "gen/request.h"
#include "levels/sokoban/rules.h"
#include "verify/sokoban/moves/bit_plan.h"

namespace levelsmith::sokoban {

template <class Bits>
struct Layout {
  Bits floor;
  Bits goals;
};

// The template with floor wherever that may be.
inline Board opened(Board drawn) {
  const Board closed = drawn;
  for (const Cell cell : closed.find(Piece::kUndecided))
    drawn.set(cell, is_inner(closed, cell) ? 0 : set_of(Piece::kWall));
  return drawn;
}

// Layouts as bitboards, and small changes to them. A change here takes a thousandth of the time of one by the
// SAT solver, but it only mimics the commonest constraints: the formula still has to admit the outcome.
template <class Bits>
class Canvas {
 public:
  // The plan is that of opened(drawn).
  Canvas(const FloorPlan& plan, const Board& drawn, const RoomStyle& style, Range boxes, Random& random)
      : plan_(plan),
        bits_(plan),
        drawn_(drawn),
        style_(style),
        boxes_(boxes),
        least_floor_(style.least_floor(drawn)),
        random_(random),
        undecided_(squares_with(drawn, Piece::kUndecided)),
        drawn_goals_(squares_with(drawn, Piece::kGoal)),
        drawn_boxes_(squares_with(drawn, Piece::kBox)) {
    for (const RoomStyle::Hall hall : style.halls())
      halls_.push_back({hall, corners_of(bits_.floor() - undecided_, hall)});
  }

  const BitPlan<Bits>& bits() const { return bits_; }
  void keep_floor(int cells) { least_floor_ = std::max(least_floor_, cells); }

  Layout<Bits> read(const Board& board) const {
    return {bits_.floor() - squares_with(board, Piece::kWall), squares_with(board, Piece::kGoal)};
  }

  // Onto a board of the same request.
  Board draw(const Layout<Bits>& layout, Board board) const {
    for (const Square square : plan_.floor()) {
      const PieceSet ground = layout.goals.has(square) ? set_of(Piece::kGoal) : 0;
      board.set(plan_.cell(square), layout.floor.has(square) ? ground : set_of(Piece::kWall));
    }
    return board;
  }

  std::optional<Layout<Bits>> mutate(Layout<Bits> layout) {
    change(layout);
    layout.goals &= layout.floor;
    if (!open_dead_ends(layout) || !is_sound(layout)) return std::nullopt;
    return layout;
  }

  // Adds, removes or slides a wall in `area`, and leaves the floor of `kept` as it is.
  std::optional<Layout<Bits>> mutate_walls(Layout<Bits> layout, const Bits& area, const Bits& kept) {
    constexpr double kShareOfSlides = 0.5;
    const Bits before = layout.floor;
    const Bits open = (area & undecided_) - kept;
    const Bits walls = bits_.around(layout.floor, open - layout.floor);
    if (random_.chance(kShareOfSlides)) {
      const Bits wall = one_of(walls);
      toggle(layout, wall | one_of(bits_.around(wall, layout.floor & open)));
    } else {
      toggle(layout, one_of(walls | (layout.floor & open)));
    }
    if (random_.chance(0.5)) toggle(layout, dead_ends(layout));
    if (!open_dead_ends(layout) || layout.floor == before || !((layout.floor & kept) == (before & kept)))
      return std::nullopt;
    return is_sound(layout) ? std::optional(layout) : std::nullopt;
  }

 private:
  struct Hall {
    RoomStyle::Hall size;
    Bits drawn;  // The halls that the template already has, which are allowed.
  };

  enum class Change {
    kToggleWall,
    kSlideWall,
    kSlideGoal,
    kMoveGoal,
    kAddGoal,
    kDropGoal,
    kGoalToWall,
    kWallToGoal
  };
  // In hundredths, by how much each gains for its cost.
  static constexpr std::array<int, 8> kShares{15, 35, 15, 15, 4, 3, 2, 11};

  Bits squares_with(const Board& board, Piece piece) const {
    Bits squares = bits_.none();
    for (const Square square : plan_.floor()) {
      if (board.has(plan_.cell(square), piece)) squares.add(square);
    }
    return squares;
  }

  // As a set, which is empty if `squares` is.
  Bits one_of(const Bits& squares) {
    int left = random_.below(squares.count());
    Bits chosen = bits_.none();
    squares.for_each([&](Square square) {
      if (left-- == 0) chosen.add(square);
    });
    return chosen;
  }

  void toggle(Layout<Bits>& layout, const Bits& squares) const {
    squares.for_each([&](Square square) {
      const Square twin = plan_.square(style_.twin(drawn_, plan_.cell(square)));
      if (twin == kNoSquare || !undecided_.has(square) || !undecided_.has(twin)) return;
      layout.floor.flip(square);
      if (twin != square) layout.floor.flip(twin);
    });
  }

  Change choose_change() {
    int change = 0;
    for (int left = random_.below(100); left >= kShares[change]; ++change) left -= kShares[change];
    return static_cast<Change>(change);
  }

  void change(Layout<Bits>& layout) {
    const Bits bare = layout.floor - layout.goals;
    const auto a_goal = [&] { return one_of(layout.goals - drawn_goals_); };
    const auto a_wall = [&] { return one_of(bits_.around(layout.floor, undecided_ - layout.floor)); };
    const Change chosen = choose_change();
    if (chosen == Change::kToggleWall) {
      toggle(layout, one_of((bare & undecided_) | bits_.around(layout.floor, undecided_ - layout.floor)));
    } else if (chosen == Change::kSlideWall) {
      const Bits wall = a_wall();
      toggle(layout, wall | one_of(bits_.around(wall, bare & undecided_)));
    } else if (chosen == Change::kSlideGoal || chosen == Change::kMoveGoal) {
      const Bits goal = a_goal();
      layout.goals =
          (layout.goals - goal) |
          one_of(chosen == Change::kMoveGoal ? bare
                                             : bits_.around(goal | bits_.around(goal, layout.floor), bare));
    } else if (chosen == Change::kAddGoal) {
      layout.goals |= one_of(bare);
    } else if (chosen == Change::kDropGoal) {
      layout.goals -= a_goal();
    } else {
      // Where the number of boxes is at its bound, another goal makes up for this one.
      const Bits square = chosen == Change::kGoalToWall ? a_goal() : a_wall();
      if (chosen == Change::kGoalToWall && layout.goals.count() == boxes_.low) layout.goals |= one_of(bare);
      if (chosen == Change::kWallToGoal && layout.goals.count() == boxes_.high) layout.goals -= a_goal();
      layout.goals |= square;
      toggle(layout, square);
    }
  }

  Bits dead_ends(const Layout<Bits>& layout) const {
    Bits once = bits_.none();
    Bits twice = once;
    for (const Direction way : kDirections) {
      twice |= once & bits_.step(layout.floor, way);
      once |= bits_.step(layout.floor, way);
    }
    return (layout.floor & undecided_) - twice - layout.goals;
  }

  // Walling them up instead would let rooms wither.
  bool open_dead_ends(Layout<Bits>& layout) {
    constexpr int kMostRepairs = 4;
    for (int repairs = 0; repairs < kMostRepairs; ++repairs) {
      const Bits ends = dead_ends(layout);
      if (!ends.any() || style_.allows_dead_ends) return true;
      toggle(layout, one_of(bits_.around(one_of(ends), undecided_ - layout.floor)));
    }
    return false;
  }

  // The last corner of each such rectangle in `floor`.
  Bits corners_of(Bits floor, RoomStyle::Hall size) const {
    for (int i = 1; i < size.width; ++i) floor &= bits_.step(floor, kRight);
    for (int i = 1; i < size.height; ++i) floor &= bits_.step(floor, kDown);
    return floor;
  }

  bool has_hall(const Layout<Bits>& layout) const {
    const Bits bare = style_.spares_goals() ? layout.floor - layout.goals : layout.floor;
    return std::ranges::any_of(
        halls_, [&](const Hall& hall) { return (corners_of(bare, hall.size) - hall.drawn).any(); });
  }

  bool is_sound(const Layout<Bits>& layout) const {
    if (!boxes_.contains(layout.goals.count()) || (drawn_goals_ - layout.goals).any()) return false;
    Bits reachable = drawn_boxes_;
    for (const Direction way : kDirections)
      reachable |= bits_.step(bits_.step(layout.floor, way) & layout.floor, way);
    return !(layout.goals - reachable).any() && !has_hall(layout) &&
           (least_floor_ == 0 || layout.floor.count() >= least_floor_) &&
           bits_.flood(bits_.only(layout.goals.first()), layout.floor) == layout.floor;
  }

  const FloorPlan& plan_;
  BitPlan<Bits> bits_;
  const Board& drawn_;
  const RoomStyle& style_;
  Range boxes_;
  int least_floor_;
  Random& random_;
  std::vector<Hall> halls_;
  Bits undecided_;
  Bits drawn_goals_;
  Bits drawn_boxes_;
};

}  // namespace levelsmith::sokoban

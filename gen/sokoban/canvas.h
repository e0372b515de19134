#pragma once

#include <optional>
#include <vector>

#include "gen/design/sketch.h"
#include "gen/request.h"
#include "gen/sokoban/snake_places.h"
#include "gen/sokoban/tuning.h"
#include "levels/sokoban/rules.h"
#include "verify/sokoban/moves/bit_plan.h"

namespace levelsmith::sokoban {

template <class Bits>
struct Layout {
  Bits floor;
  Bits goals;
  Bits snakes = floor - floor;  // Those that the template has not drawn.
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
        drawn_boxes_(squares_with(drawn, Piece::kBox)),
        drawn_snakes_(drawn.find(Piece::kSnake)) {
    for (const RoomStyle::Hall hall : style.halls())
      halls_.push_back({hall, corners_of(bits_.floor() - undecided_, hall)});
  }

  const BitPlan<Bits>& bits() const { return bits_; }
  void keep_floor(int cells) { least_floor_ = std::max(least_floor_, cells); }

  Layout<Bits> read(const Board& board) const {
    const Bits snakes = squares_with(board, Piece::kSnake);
    return {bits_.floor() - squares_with(board, Piece::kWall) - snakes, squares_with(board, Piece::kGoal),
            snakes};
  }

  std::vector<Cell> snake_cells(const Layout<Bits>& layout) const {
    std::vector<Cell> cells = drawn_snakes_;
    layout.snakes.for_each([&](Square snake) { cells.push_back(plan_.cell(snake)); });
    return cells;
  }

  // The squares on which the sight of these snakes begins.
  Bits beside(const Bits& snakes) const { return bits_.step(snakes, kLeft) | bits_.step(snakes, kRight); }

  // As squares_beside_snakes() gives them for a board.
  std::vector<Bits> beside_each_snake(const Layout<Bits>& layout) const {
    std::vector<Bits> found;
    layout.snakes.for_each([&](Square snake) { found.push_back(beside(bits_.only(snake))); });
    return found.empty() ? std::vector{bits_.beside_snakes()} : found;
  }

  BitPlan<Bits> plan_of(const Bits& floor, const Bits& snakes) const {
    const BitPlan<Bits> plan = bits_.within(floor);
    return snakes.any() ? plan.with_snakes_beside(bits_.beside_snakes() | beside(snakes)) : plan;
  }

  // The walls that may become one more snake, with one of the `shields` on its line.
  Bits places_for_a_snake(const Layout<Bits>& layout, const Bits& shields) const {
    // A snake is no wall to the symmetry.
    if (style_.symmetry != RoomStyle::Symmetry::kNone) return bits_.none();
    return (snake_places(bits_, layout.floor, shields) & undecided_) -
           rows_of(bits_, layout.snakes | bits_.beside_snakes());
  }

  // Adds snakes, most with a goal for their shield, and then goals until there are so many.
  void add_snakes_and_goals(Layout<Bits>& layout, int snakes, int goals) {
    for (; snakes > 0; --snakes) {
      const Bits snake = one_of(places_for_a_snake(layout, layout.floor));
      const Bits line = plan_of(layout.floor, snake).sight_lines();
      layout.snakes |= snake;
      const bool gets_a_goal =
          layout.snakes == snake || random_.chance(tuning::sokoban::kShareOfShieldedSnakes);
      if (gets_a_goal && !(line & layout.goals).any() && layout.goals.count() < goals)
        layout.goals |= one_of(line);
    }
    for (goals -= layout.goals.count(); goals > 0; --goals)
      layout.goals |= one_of(layout.floor - layout.goals);
  }

  // The same floor with so many snakes, in new places, as are the goals that lie in no dead end.
  std::optional<Layout<Bits>> deal(const Layout<Bits>& layout, int snakes) {
    Layout<Bits> dealt{layout.floor, dead_ends({layout.floor, bits_.none()}) & layout.goals};
    add_snakes_and_goals(dealt, snakes, layout.goals.count());
    return dealt.snakes.count() == snakes && is_sound(dealt) ? std::optional(dealt) : std::nullopt;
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

  // Onto a board of the same request.
  Board draw(const Layout<Bits>& layout, Board board) const {
    for (const Square square : plan_.floor()) {
      const PieceSet ground = layout.goals.has(square) ? set_of(Piece::kGoal) : 0;
      const Piece solid = layout.snakes.has(square) ? Piece::kSnake : Piece::kWall;
      board.set(plan_.cell(square), layout.floor.has(square) ? ground : set_of(solid));
    }
    return board;
  }

  std::optional<Layout<Bits>> mutate(Layout<Bits> layout) {
    if (layout.snakes.any() && random_.chance(tuning::sokoban::kShareOfSnakeMoves))
      return with_a_snake_moved(layout);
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

  bool is_sound(const Layout<Bits>& layout) const {
    if (!boxes_.contains(layout.goals.count()) || (drawn_goals_ - layout.goals).any()) return false;
    if (layout.snakes.any() && !are_snakes_sound(layout)) return false;
    Bits reachable = drawn_boxes_;
    for (const Direction way : kDirections)
      reachable |= bits_.step(bits_.step(layout.floor, way) & layout.floor, way);
    return !(layout.goals - reachable).any() && !has_hall(layout) &&
           (least_floor_ == 0 || layout.floor.count() >= least_floor_) &&
           bits_.flood(bits_.only(layout.goals.first()), layout.floor) == layout.floor;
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

  void toggle(Layout<Bits>& layout, const Bits& squares) const {
    squares.for_each([&](Square square) {
      const Square twin = plan_.square(style_.twin(drawn_, plan_.cell(square)));
      if (twin == kNoSquare || !undecided_.has(square) || !undecided_.has(twin)) return;
      layout.floor.flip(square);
      if (twin != square) layout.floor.flip(twin);
    });
  }

  std::optional<Layout<Bits>> with_a_snake_moved(Layout<Bits> layout) {
    const Bits from = one_of(layout.snakes & undecided_);
    layout.snakes -= from;
    const Bits to = one_of(places_for_a_snake(layout, layout.floor) - from);
    layout.snakes |= to;
    return from.any() && to.any() && are_snakes_sound(layout) ? std::optional(layout) : std::nullopt;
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

  // Each watches some floor, and one can be shielded.
  bool are_snakes_sound(const Layout<Bits>& layout) const {
    return !(layout.snakes - (beside(layout.floor) - layout.floor)).any() &&
           (!drawn_snakes_.empty() ||
            (layout.snakes & snake_places(bits_, layout.floor, layout.goals)).any());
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
  std::vector<Cell> drawn_snakes_;
};

}  // namespace levelsmith::sokoban

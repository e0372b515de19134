#include "verify/tiles/quick_solver.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <utility>

#include "search/astar.h"
#include "search/beam.h"
#include "verify/tiles/conflict_bound.h"

namespace levelsmith::tiles {
namespace {

// Brings up to three tiles home, whatever becomes of the others that are not yet fixed. A state is the cells
// of the blank and of those tiles.
class FetchProblem {
 public:
  FetchProblem(const Puzzle& puzzle, const std::vector<bool>& fixed, std::vector<int> tiles)
      : puzzle_(puzzle), fixed_(fixed), tiles_(std::move(tiles)) {}

  static std::size_t state_words() { return 1; }
  static int cell_in(Word state, int field) { return static_cast<int>(state >> field * 16 & 0xffff); }
  bool is_goal(search::State state) const { return estimate(state[0]) == 0; }

  template <class Visit>
  void starts(Visit&& visit) const {
    Word state = puzzle_.blank();
    for (std::size_t i = 0; i < tiles_.size(); ++i) {
      state |= static_cast<Word>(std::ranges::find(puzzle_.homes, tiles_[i]) - puzzle_.homes.begin())
               << (i + 1) * 16;
    }
    visit(search::State(&state, 1), 0, [&] { return estimate(state); });
  }

  template <class Visit>
  void expand(search::State state, Visit&& visit) const {
    const int blank = cell_in(state[0], 0);
    for (const Direction way : kDirections) {
      const int from = puzzle_.next(blank, way);
      if (from < 0 || fixed_[from]) continue;
      Word child = state[0];
      for (int field = 0; field <= std::ssize(tiles_); ++field) {
        if (field == 0 || cell_in(state[0], field) == from)
          child ^= static_cast<Word>(blank ^ from) << field * 16;
      }
      visit(search::State(&child, 1), 1, [&] { return estimate(child); });
    }
  }

 private:
  Cost steps(int one, int other) const {
    return std::abs(puzzle_.cell(one).row - puzzle_.cell(other).row) +
           std::abs(puzzle_.cell(one).column - puzzle_.cell(other).column);
  }

  // A tile's step takes the blank up to five moves. Overestimating keeps the search narrow.
  Cost estimate(Word state) const {
    Cost total = 0;
    Cost to_farthest = 0;
    Cost farthest = 0;
    for (int i = 0; i < std::ssize(tiles_); ++i) {
      const Cost away = steps(cell_in(state, i + 1), tiles_[i]);
      total += 5 * away;
      if (away > farthest) to_farthest = steps(cell_in(state, 0), cell_in(state, i + 1));
      farthest = std::max(farthest, away);
    }
    return total + to_farthest;
  }

  const Puzzle& puzzle_;
  const std::vector<bool>& fixed_;
  std::vector<int> tiles_;
};

// A step straight back takes back the one before.
void extend(std::vector<int>& blanks, int to) {
  if (blanks.size() > 1 && blanks[blanks.size() - 2] == to) {
    blanks.pop_back();
  } else {
    blanks.push_back(to);
  }
}

class QuickSolver {
 public:
  QuickSolver(Puzzle puzzle, Budget& budget, search::Effort& effort)
      : puzzle_(std::move(puzzle)),
        budget_(budget),
        effort_(effort),
        fixed_(puzzle_.size()),
        blanks_{puzzle_.blank()} {}

  std::vector<int> solve(std::size_t beam_width) {
    constexpr int kLargestBeamSide = 5;
    if (std::min(rows(), columns()) == 1) {
      while (blanks_.back() + 1 < puzzle_.size()) move_blank(blanks_.back() + 1);
      return blanks_;
    }
    while (std::max(rows(), columns()) > kLargestBeamSide) peel();
    if (beam_width > 0 && finish_by_beam(beam_width)) return blanks_;
    while (std::max(rows(), columns()) > 2) peel();
    fetch({home(0, 0), home(0, 1), home(1, 0)});
    return blanks_;
  }

 private:
  // Of the part that is not yet fixed.
  int rows() const { return puzzle_.height - corner_.row; }
  int columns() const { return puzzle_.width - corner_.column; }
  int home(int row, int column) const {
    return (corner_.row + row) * puzzle_.width + corner_.column + column;
  }

  void move_blank(int to) {
    std::swap(puzzle_.homes[blanks_.back()], puzzle_.homes[to]);
    extend(blanks_, to);
  }

  // The last two tiles of a line cannot go in one after the other.
  void peel() {
    const bool row = rows() >= columns();
    const auto nth = [&](int i) { return row ? home(0, i) : home(i, 0); };
    const int length = row ? columns() : rows();
    for (int i = 0; i < length - 2; ++i) fetch({nth(i)});
    fetch({nth(length - 2), nth(length - 1)});
    ++(row ? corner_.row : corner_.column);
  }

  void fetch(const std::vector<int>& tiles) {
    FetchProblem problem(puzzle_, fixed_, tiles);
    search::AStar astar(problem, budget_, effort_);
    if (astar.run() != search::Outcome::kFound) throw std::logic_error("a tile cannot be brought home");
    const search::Path path = astar.path();
    for (std::size_t i = 1; i < path.size(); ++i) move_blank(FetchProblem::cell_in(path[i][0], 0));
    for (const int tile : tiles) fixed_[tile] = true;
  }

  bool finish_by_beam(std::size_t width) {
    constexpr int kDeepest = 250;
    Puzzle rest(columns(), rows(), {});
    for (int i = 0; i < rest.size(); ++i) {
      const Cell goal = puzzle_.cell(puzzle_.homes[home(i / columns(), i % columns())]);
      rest.homes.push_back((goal.row - corner_.row) * columns() + goal.column - corner_.column);
    }
    ConflictBound bound(rest);
    SlideProblem<ConflictBound> problem(rest, bound);
    const std::optional<search::Path> path = search::beam_search(problem, width, kDeepest, budget_, effort_);
    if (!path) return false;
    const std::vector<int> cells = problem.blanks_along(*path);
    for (std::size_t i = 1; i < cells.size(); ++i)
      move_blank(home(cells[i] / columns(), cells[i] % columns()));
    return true;
  }

  Puzzle puzzle_;
  Budget& budget_;
  search::Effort& effort_;
  std::vector<bool> fixed_;
  Cell corner_;
  std::vector<int> blanks_;
};

}  // namespace

std::vector<int> solve_quickly(Puzzle puzzle, std::size_t beam_width, Budget& budget,
                               search::Effort& effort) {
  // The solver needs the blank's home last. So it aims at the goal with the blank walked there, and walks
  // back.
  std::vector<int> way_home;
  for (const Direction way : {kRight, kDown}) {
    for (int next = 0; (next = puzzle.next(puzzle.blank_home, way)) >= 0;) {
      std::iter_swap(std::ranges::find(puzzle.homes, next),
                     std::ranges::find(puzzle.homes, puzzle.blank_home));
      way_home.push_back(std::exchange(puzzle.blank_home, next));
    }
  }
  std::vector<int> cells = QuickSolver(std::move(puzzle), budget, effort).solve(beam_width);
  for (; !way_home.empty(); way_home.pop_back()) extend(cells, way_home.back());
  return cells;
}

}  // namespace levelsmith::tiles

#include "sat/room_sampler.h"

#include <algorithm>
#include <cstdlib>
#include <limits>

#include "sat/conflict.h"

namespace levelsmith::sat {
namespace {

constexpr int kMostConflicts = 20'000;

}  // namespace

RoomSampler::RoomSampler(LayoutFormula formula, Budget& budget)
    : formula_(std::move(formula)),

      budget_(budget),
      solver_(formula_.cnf(), budget) {}

Answer RoomSampler::solve_connected(Steering steering, Board& model) {
  constexpr int kMostCuts = 40;
  const auto tie_breaks = [&](const Literals& held) {
    return formula_.tie_breaks(held, steering.kept, steering.cells);
  };
  for (int cuts = 0; cuts < kMostCuts; ++cuts) {
    const auto wished = std::ssize(steering.wishes);
    const Answer answer = solver_.solve_nearest(steering.demands, steering.wishes, steering.most_refusals,
                                                tie_breaks, std::numeric_limits<int>::max(), kMostConflicts);
    if (answer != Answer::kSatisfiable) return answer;
    steering.most_refusals -= static_cast<int>(wished - std::ssize(steering.wishes));
    model = formula_.read(solver_);
    if (!formula_.cut_apart(model)) return answer;
  }
  return Answer::kUnknown;
}

std::optional<std::string> RoomSampler::find_conflict() {
  Board model;
  if (solve_connected({}, model) != Answer::kUnsatisfiable) return std::nullopt;
  return formula_.explain(minimal_conflict(formula_.cnf(), budget_, kMostConflicts));
}

std::optional<Board> RoomSampler::nearest(const Board& sketch, PieceSet kept, Random& random) {
  Steering steering{{}, formula_.literals_of(sketch), std::numeric_limits<int>::max(), kept, sketch.cells()};
  std::erase(steering.wishes, kFalse);
  random.shuffle(steering.cells);
  Board model;
  if (solve_connected(std::move(steering), model) != Answer::kSatisfiable) return std::nullopt;
  return model;
}

std::optional<Board> RoomSampler::changed(const Board& layout, PieceSet kept, const Literals& demands,
                                          Cell centre) {
  constexpr int kMostRepairs = 4;
  std::vector<Cell> cells = layout.cells();
  std::ranges::stable_sort(cells, std::greater{}, [&](Cell cell) {
    return std::abs(cell.row - centre.row) + std::abs(cell.column - centre.column);
  });
  Literals wishes;
  const auto is_demanded = [&](Literal literal) {
    return std::ranges::count(demands, literal) + std::ranges::count(demands, -literal) > 0;
  };
  const auto wish = [&](Literal literal) {
    if (!is_constant(literal) && !is_demanded(literal)) wishes.push_back(literal);
  };
  for (const Cell cell : cells) {
    wish(layout.has(cell, Piece::kWall) ? formula_.at(Piece::kWall, cell) : -formula_.at(Piece::kWall, cell));
    for (const Quota& quota : formula_.placement().quotas) {
      if ((layout.at(cell) & kept & set_of(quota.piece)) != 0) wish(formula_.at(quota.piece, cell));
    }
  }
  Board model;
  if (solve_connected({demands, std::move(wishes), kMostRepairs, kept, std::move(cells)}, model) !=
      Answer::kSatisfiable)
    return std::nullopt;
  return model;
}

bool RoomSampler::admits(const Board& board) {
  Board model;
  return solve_connected({formula_.literals_of(board)}, model) == Answer::kSatisfiable && model == board;
}

bool RoomSampler::can_complete(const Board& board) {
  Board model;
  return solve_connected({formula_.literals_of(board)}, model) == Answer::kSatisfiable;
}

}  // namespace levelsmith::sat

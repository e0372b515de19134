#include "gen/tiles/game.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "levels/tiles/rules.h"
#include "verify/tiles/engine.h"
#include "verify/tiles/grader.h"

namespace levelsmith::tiles {
namespace {

// Any slides from the goal give a solvable board, so there is no formula: the climb itself does the
// shuffling.
class ShuffleDesigner : public Designer {
 public:
  ShuffleDesigner(const Request& request, std::optional<Grade> grade, Random& random)
      : request_(request), grade_(grade), random_(random) {}

  std::optional<Rows> propose() override {
    const NumberGrid solved = solved_board(request_.size->width, request_.size->height, request_.variant);
    return shuffled(
        solved,
        grade_ ? 1 : random_.between(1, std::min({8 * solved.size(), 60, std::max(1, request_.moves.high)})));
  }
  std::optional<Rows> mutate(const Rows& layout) override {
    return shuffled(NumberGrid(layout), random_.between(1, 6));
  }

  Candidate find_candidate(const Rows& layout, const Target& target) override {
    constexpr double kNearEnough = 6;
    const Puzzle puzzle(layout, request_.variant);
    const double moves = likely_moves(puzzle);
    if (moves == 0) return {layout, 0, kBandWidth};
    const double surrogate = difficulty_of(puzzle, moves).score.value();
    Candidate found{layout, surrogate,
                    grade_ ? std::max(0.0, std::abs(surrogate - target.score) - kNearEnough) : 0};
    // The likely moves are a guess, so the verifier decides near the bounds.
    found.shortfall += std::max(0.0, target.moves.miss(moves) - moves / 4);
    if (puzzle.size() <= 16) found.proof_expansions *= 10;
    return found;
  }

  // The likely moves need no solution.
  bool trusts_guesses() const override { return true; }

 private:
  Rows shuffled(NumberGrid board, int slides) {
    spend(board.size() * 20);
    const Puzzle shape(board.width, board.height, {});
    auto blank = static_cast<int>(std::ranges::find(board.cells, 0) - board.cells.begin());
    for (int previous = -1, tries = 8 * slides; slides > 0 && tries > 0; --tries) {
      const int next = shape.next(blank, random_.pick(kDirections));
      if (next < 0 || next == previous) continue;
      std::swap(board.cells[blank], board.cells[next]);
      previous = std::exchange(blank, next);
      --slides;
    }
    return board.rows();
  }

  const Request& request_;
  std::optional<Grade> grade_;
  Random& random_;
};

class TileGame : public Game {
 public:
  const Engine& engine() const override { return tiles::engine(); }
  std::vector<std::string_view> options() const override { return {"goal"}; }
  void complete(Request& request, Budget&) const override {
    const std::optional<NumberGrid> goal = drawn_goal(request.variant);
    complete_size(request, std::nullopt, goal ? Size{goal->width, goal->height} : Size{4, 4});
    solved_board(request.size->width, request.size->height, request.variant);  // Refuses another shape.
  }

  std::optional<std::string> find_conflict(const Request& request, const Counts&, Budget&) const override {
    if (request.size->width * request.size->height > 1) return std::nullopt;
    return "a board of one cell has no tile to move";
  }

  std::unique_ptr<Designer> designer(const Request& request, const Counts&, std::optional<Grade> grade,
                                     Random& random, Budget&) const override {
    return std::make_unique<ShuffleDesigner>(request, grade, random);
  }

  std::unique_ptr<Instance> instance(const Level&, const Placing&, Budget&) const override {
    throw MapError("a board of tiles has nothing to place; verify checks it");
  }
};

}  // namespace

const Game& game() {
  static const TileGame instance;
  return instance;
}

}  // namespace levelsmith::tiles

#include "gen/place/builder.h"

#include <algorithm>
#include <array>
#include <utility>

#include "gen/design/prove.h"
#include "levels/snakes.h"
#include "levels/walk.h"

namespace levelsmith {
namespace {

// A change that takes a longer search is dropped, and a placement that is easy to solve is easy to build on.
constexpr std::int64_t kExpansionsPerChange = 200;
// A snake that takes a longer search to clear stays among those to blame.
constexpr std::int64_t kExpansionsPerSuspect = 1000;
// To read and diagnose a board, or to ask the formula, takes about as long as so many positions.
constexpr std::int64_t kEffortPerBoard = 10;
// After so many changes without a new piece, times the square of the pieces placed, a few are taken off
// again. The more there are, the more of them have to move to make room.
constexpr int kStalledChanges = 2;
constexpr int kLeastPatience = 100;
constexpr int kMostTakenOff = 4;
// The other changes move a piece, which may make room for the next.
constexpr double kShareOfAdditions = 0.6;

}  // namespace

Builder::Builder(LayoutInstance& instance, const Engine& engine, Variant variant, sat::Solver& solver,
                 Random random, Budget& budget)
    : formula_(instance.formula()),
      engine_(engine),
      legend_(engine.rules().legend()),
      variant_(std::move(variant)),
      solver_(solver),
      random_(random),
      budget_(budget) {}

int Builder::count_missing(const Board& board) const {
  int total = 0;
  for (const sat::Quota& quota : formula_.placement().quotas) total += missing(board, quota.piece);
  return total;
}

std::vector<Cell> Builder::placed_cells(const Board& board, Piece piece) const {
  std::vector<Cell> cells = board.find(piece);
  std::erase_if(cells, [&](Cell cell) { return formula_.drawn().has(cell, piece); });
  return cells;
}

// On a random cell. The formula has the last word, but most rows that a snake may not take are spared it.
bool Builder::put(Board& board, Piece piece) {
  std::vector<bool> is_barred(board.height());
  for (const Piece other : {Piece::kSnake, Piece::kPlayer}) {
    for (const Cell cell : board.find(other))
      is_barred[cell.row] = piece == Piece::kSnake || piece == Piece::kPlayer;
  }
  const PieceSet shared = !formula_.placement().overlap ? 0
                          : piece == Piece::kGoal       ? set_of(Piece::kBox, Piece::kPlayer)
                                                        : set_of(Piece::kGoal);
  std::vector<Cell> cells = board.cells();
  std::erase_if(cells, [&](Cell cell) {
    return is_barred[cell.row] || (board.at(cell) & ~shared) != 0 ||
           sat::is_constant(formula_.at(piece, cell));
  });
  if (!cells.empty()) board.add(random_.pick(cells), piece);
  return !cells.empty();
}

bool Builder::lift(Board& board, Piece piece) {
  const std::vector<Cell> cells = placed_cells(board, piece);
  if (!cells.empty()) board.remove(random_.pick(cells), piece);
  return !cells.empty();
}

// Where the known solution still wins, which takes no search to see.
bool Builder::put_harmless_snake(Board& board) {
  constexpr int kTries = 8;
  for (int tries = 0; tries < kTries; ++tries) {
    Board trial = board;
    ++effort_;
    if (!put(trial, Piece::kSnake) || !replay_on(trial)) continue;
    board = std::move(trial);
    return true;
  }
  return false;
}

std::optional<Replay> Builder::replay_on(const Board& board) const {
  const Rows rows = board.rows(legend_);
  if (!built_ || engine_.rules().find_defect(rows)) return std::nullopt;
  Replay replay = engine_.rules().replay(rows, built_->solution.moves_played, variant_);
  return replay.wins() ? std::optional(std::move(replay)) : std::nullopt;
}

// A box comes and goes with a goal.
bool Builder::add_one(Board& board) {
  std::vector<Piece> wanted;
  for (const sat::Quota& quota : formula_.placement().quotas)
    wanted.insert(wanted.end(), missing(board, quota.piece), quota.piece);
  const Piece piece = random_.pick(wanted);
  if (piece == Piece::kGoal || (piece == Piece::kBox && formula_.quota(Piece::kGoal) > 0))
    return put(board, Piece::kBox) && put(board, Piece::kGoal);
  return (piece == Piece::kSnake && put_harmless_snake(board)) || put(board, piece);
}

bool Builder::move_one(Board& board) {
  std::vector<Piece> placed;
  for (const sat::Quota& quota : formula_.placement().quotas)
    placed.insert(placed.end(), placed_cells(board, quota.piece).size(), quota.piece);
  if (placed.empty()) return false;
  const Piece piece = random_.pick(placed);
  return lift(board, piece) && put(board, piece);
}

bool Builder::remove_one(Board& board) {
  const bool has_goals = formula_.quota(Piece::kGoal) > 0;
  std::vector<Piece> spare;
  for (const Piece piece : {Piece::kSnake, Piece::kKey, Piece::kBox}) {
    std::size_t count = placed_cells(board, piece).size();
    if (piece == Piece::kBox && has_goals)
      count = std::min<std::size_t>(
          {count, placed_cells(board, Piece::kGoal).size(), board.find(piece).size() - 1});
    spare.insert(spare.end(), count, piece);
  }
  if (spare.empty()) return false;
  const Piece piece = random_.pick(spare);
  return lift(board, piece) && (piece != Piece::kBox || !has_goals || lift(board, Piece::kGoal));
}

Verdict Builder::judge(const Board& board, std::int64_t expansions) {
  Verdict verdict =
      prove(engine_, board.rows(legend_), {Question::Aim::kAny, {}, variant_, expansions}, budget_);
  effort_ += kEffortPerBoard + verdict.effort.expanded;
  return verdict;
}

// No row has two snakes, so one shields nothing, and to take it away spoils no solution. If a board is lost
// with only some snakes, it is therefore lost with any more, from anywhere that the player can walk to.
void Builder::blame_snakes(Board board, std::int64_t expansions) {
  if (formula_.quota(Piece::kSnake) == 0 || count_missing(board) > missing(board, Piece::kSnake)) return;
  const Cell player = board.find(Piece::kPlayer).at(0);
  for (const Cell snake : placed_cells(board, Piece::kSnake)) {
    board.remove(snake, Piece::kSnake);
    if (judge(board, expansions).status != Status::kUnsolvable) board.add(snake, Piece::kSnake);
  }
  const std::vector<Cell> region = watcher(board, player) ? std::vector{player} : safe_region(board);
  const Board with_region = Board(board.width(), board.height()).keeping_only(region, set_of(Piece::kPlayer));
  board.remove(player, Piece::kPlayer);
  sat::Literals clause = formula_.literals_of(board);
  for (sat::Literal& literal : clause) literal = -literal;
  for (const Cell elsewhere : with_region.find(Piece::kPlayer))
    clause.push_back(formula_.at(Piece::kPlayer, elsewhere));
  formula_.cnf().add(clause);
}

std::optional<Replay> Builder::solve(const Board& board) {
  constexpr int kMostConflicts = 1000;
  effort_ += kEffortPerBoard;
  if (solver_.solve(formula_.literals_of(board), kMostConflicts) != sat::Answer::kSatisfiable)
    return std::nullopt;
  if (std::optional<Replay> replay = replay_on(board)) return replay;
  Verdict verdict = judge(board, kExpansionsPerChange);
  if (verdict.status == Status::kUnsolvable) {
    ++refuted_;
    blame_snakes(board, verdict.effort.expanded + 1);
  }
  return std::move(verdict.solution);
}

void Builder::blame(const Rows& placed, const Verdict& verdict) {
  if (verdict.status != Status::kUnsolvable) return;
  blame_snakes({placed, legend_}, std::min(2 * verdict.effort.expanded + 1, kExpansionsPerSuspect));
}

void Builder::start_from(const Rows& placed) {
  Board board(placed, legend_);
  // Rocks may be what a drawn snake needs, so a start is first tried with them.
  while (lift(board, Piece::kSnake)) continue;
  for (const bool is_bare : {false, true}) {
    while (is_bare && remove_one(board)) continue;
    if (std::optional<Replay> solution = count_missing(board) > 0 ? solve(board) : std::nullopt) {
      built_ = {board, std::move(*solution)};
      return;
    }
  }
}

std::optional<std::pair<Rows, Replay>> Builder::step() {
  budget_.tick(formula_.drawn().area());
  ++effort_;
  Board board = built_->board;
  int placed = 0;
  for (const sat::Quota& quota : formula_.placement().quotas)
    placed += static_cast<int>(placed_cells(board, quota.piece).size());
  const int patience = std::max(kLeastPatience, kStalledChanges * placed * placed);
  if (++stalled_ > patience) {
    bool has_fewer = false;
    for (int left = random_.between(1, kMostTakenOff); left > 0; --left) has_fewer |= remove_one(board);
    if (!has_fewer || stalled_ > 2 * patience) {
      built_.reset();
      stalled_ = 0;
      return std::nullopt;
    }
  } else if (!(count_missing(board) > 0 && random_.chance(kShareOfAdditions) ? add_one(board)
                                                                             : move_one(board))) {
    return std::nullopt;
  }
  std::optional<Replay> solution = solve(board);
  if (!solution) return std::nullopt;
  if (count_missing(board) != count_missing(built_->board)) stalled_ = 0;
  if (count_missing(board) > 0) {
    built_ = {std::move(board), std::move(*solution)};
    return std::nullopt;
  }
  // The next placement starts afresh, so that it is not this one's twin.
  built_.reset();
  return std::pair{board.rows(legend_), std::move(*solution)};
}

}  // namespace levelsmith

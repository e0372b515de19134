#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "gen/place/layout_instance.h"
#include "verify/engine.h"

namespace levelsmith {

// The search behind `place --solvable`, in both walking games. Few random placements of many pieces can be
// solved, so it keeps one with fewer that can, and adds the rest one at a time. From those that fail, it
// teaches the formula which snakes are to blame.
class Builder {
 public:
  Builder(LayoutInstance& instance, const Engine& engine, Variant variant, sat::Solver& solver, Random random,
          Budget& budget);

  // Learns from a model of the formula, if it was refuted.
  void blame(const Rows& placed, const Verdict& verdict);
  // Takes pieces off a model, and keeps what is left if that can be solved.
  void start_from(const Rows& placed);
  // Tries one change. Returns a model of the formula with moves that win it, once no piece is missing.
  std::optional<std::pair<Rows, Replay>> step();

  bool has_a_start() const { return built_.has_value(); }
  std::int64_t refuted() const { return refuted_; }
  // In searched positions.
  std::int64_t effort() const { return effort_; }

 private:
  struct Built {
    Board board;
    Replay solution;
  };

  int missing(const Board& board, Piece piece) const { return formula_.quota(piece) - board.count(piece); }
  int count_missing(const Board& board) const;
  std::vector<Cell> placed_cells(const Board& board, Piece piece) const;
  bool put(Board& board, Piece piece);
  bool put_harmless_snake(Board& board);
  bool lift(Board& board, Piece piece);
  bool add_one(Board& board);
  bool move_one(Board& board);
  bool remove_one(Board& board);

  Verdict judge(const Board& board, std::int64_t expansions);
  std::optional<Replay> replay_on(const Board& board) const;
  std::optional<Replay> solve(const Board& board);
  void blame_snakes(Board board, std::int64_t expansions);

  sat::LayoutFormula& formula_;
  const Engine& engine_;
  Legend legend_;
  Variant variant_;
  sat::Solver& solver_;
  Random random_;
  Budget& budget_;
  std::optional<Built> built_;
  int stalled_ = 0;
  std::int64_t refuted_ = 0;
  std::int64_t effort_ = 0;
};

}  // namespace levelsmith

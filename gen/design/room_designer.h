#pragma once

#include <optional>
#include <vector>

#include "gen/design/changes.h"
#include "gen/design/designer.h"
#include "sat/room_sampler.h"
#include "support/random.h"

namespace levelsmith {

// The SAT half of designing a walking game's level: every proposal and every mutation is a model of the
// formula.
class RoomDesigner : public Designer {
 public:
  std::optional<Rows> propose() override;
  std::optional<Rows> mutate(const Rows& layout) override;
  bool admits(const Rows& level) override;
  void learn(const Rows& level, const Verdict& verdict) override;

 protected:
  // The layout is the walls and the `kept` pieces. The rest are find_candidate()'s to place.
  RoomDesigner(sat::LayoutFormula formula, const RoomStyle& style, Legend legend, PieceSet kept,
               Random& random, Budget& budget);

  // How many cells of floor the next lineage starts with.
  virtual int choose_floor(int inner_cells) = 0;

  // May add pieces to a sketch of the walls. Those that it leaves out are scattered.
  virtual void finish_sketch(Board& /*sketch*/) {}

  int quota(Piece piece) { return sampler_.formula().quota(piece); }
  const RoomStyle& style() const { return style_; }
  const sat::Placement& placement() { return sampler_.formula().placement(); }
  Random& random() { return random_; }

 private:
  std::optional<Change> choose_change(const Board& layout);
  std::optional<Rows> rows_of(const std::optional<Board>& board);

  sat::RoomSampler sampler_;
  RoomStyle style_;
  Legend legend_;
  PieceSet kept_;
  Random& random_;
  std::vector<Cell> undecided_;
};

// The model that is nearest to a sketch with all its walls. The `kept` pieces that it lacks are scattered.
std::optional<Board> model_near(sat::RoomSampler& sampler, const RoomStyle& style, PieceSet kept,
                                Board sketch, Random& random);

bool is_model(sat::RoomSampler& sampler, const Rows& level, Legend legend);

// The board that a request starts from: its template, or a rectangle that is all undecided.
Board board_to_fill(const Request& request, Legend legend);

// complete_size(), and a check of the template's symbols.
void complete_board(Request& request, Legend legend);

}  // namespace levelsmith

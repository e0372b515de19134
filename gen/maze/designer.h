#pragma once

#include "gen/design/room_designer.h"
#include "gen/maze/climb.h"

namespace levelsmith::maze {

// A maze has no one end position to search back from, since its rocks may end anywhere. So the layout is the
// whole level, and small forward searches rate it.
class MazeDesigner : public RoomDesigner {
 public:
  MazeDesigner(const sat::LayoutFormula& formula, const Request& request, Random& random, Budget& budget);

  Climb climb_from(const Rows& layout, const Aim& aim);

  Candidate find_candidate(const Rows& layout, const Target& target) override;
  std::optional<Annealed> anneal(const Rows& layout, const AnnealingPlan& plan) override;
  Rows tighten(const Rows& level, const Verdict& verdict) override;
  std::optional<std::string_view> find_flaw(const Rows& level, const Verdict& verdict) override;

 private:
  int choose_floor(int inner_cells) override;
  bool has_idle_floor(const Board& maze, search::Cost cost);

  const Request& request_;
  Mason mason_;
  Referee referee_;
};

}  // namespace levelsmith::maze

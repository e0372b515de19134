#pragma once

#include "gen/design/designer.h"
#include "gen/sokoban/large/goal_sketch.h"
#include "gen/sokoban/large/start_search.h"
#include "sat/room_sampler.h"

namespace levelsmith::sokoban {

// The request's style for a level with these pieces. A large one uses the board, and if it can, it is a
// building.
RoomStyle style_for(const Request& request, const Counts& counts);

// Makes buildings, and starts in them that come with a solution.
class LargeDesigner : public EffortMeter {
 public:
  // The layouts have no snakes yet, so a level with snakes has a formula of its own.
  LargeDesigner(sat::LayoutFormula of_layouts, std::optional<sat::LayoutFormula> of_levels,
                const RoomStyle& style, const Request& request, std::optional<Grade> grade, Random& random,
                Budget& budget);

  int boxes() const { return boxes_; }
  int snakes() const { return snakes_; }
  const Board& drawn() { return sampler_.formula().drawn(); }
  bool admits(const Rows& level);
  std::optional<Board> propose();
  LargeTarget target_for(double score) const;
  // The search moves walls too.
  std::optional<Start> start_in(const Board& layout, const LargeTarget& target);
  // The knots of a start have only some of its snakes.
  std::optional<Start> add_last_snakes(const Start& start);
  // Of this layout and some new ones, which are counted in `layouts`.
  std::optional<Start> hardest_start(const Board& first, const LargeTarget& target, std::int64_t& layouts);

 private:
  int choose_floor();
  std::optional<GoalRoom> choose_goal_room();
  template <class Work>
  std::invoke_result_t<Work, Site> on_site(Work work);

  sat::RoomSampler sampler_;
  std::optional<sat::RoomSampler> with_snakes_;
  RoomStyle style_;
  const Request& request_;
  std::optional<Grade> grade_;
  Random& random_;
  Budget& budget_;
  int boxes_;
  int snakes_;
  int space_;
  int least_floor_;
  std::optional<GoalRoom> goal_room_;
  double any_strength_;
};

}  // namespace levelsmith::sokoban

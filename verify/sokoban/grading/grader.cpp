#include "verify/sokoban/grading/grader.h"

namespace levelsmith::sokoban {
namespace {

// The exact weights are the output of `levelsmith fit` on the solve rates of Chu, Zheng and Fan (CogSci
// 2025), and the estimate's that of `bench/grading.py --fit`: see docs/difficulty.md. A change here needs a
// new grader_version().
constexpr std::string_view kWeights = R"(levelsmith-model 1
exact intercept -2.2667
exact box_changes 0.2444
exact pushes 0.0768
exact distance -0.0832
exact fallible_player 0.3717
exact lost_per_winnable 0.1643
exact doorways -0.1176
estimate intercept -2.4176
estimate solution_changes 0.2425
estimate pushes 0.0400
estimate distance -0.0988
estimate sampled_player 0.3659
estimate crowding 0.4000
estimate doorways -0.0845
)";

}  // namespace

const Model& built_in_model() {
  static const Model model = Model::parse(kWeights);
  return model;
}

Difficulty difficulty_of(const Measures& measures) {
  Difficulty difficulty;
  const auto add = [&](std::string_view name, std::optional<double> value) {
    if (value) difficulty.features.push_back({name, *value});
  };
  add("box_changes", measures.box_changes);
  add("pushes", measures.pushes);
  add("distance", measures.distance);
  add("fallible_player", measures.surprise);
  add("lost_per_winnable", measures.lost_per_winnable);
  add("doorways", measures.doorways);
  add("crowding", measures.crowding);
  add("sampled_player", measures.sampled_surprise);
  add("solution_changes", measures.solution_changes);
  add("boxes_off_goal", measures.boxes_off_goal);
  add("extra_box_changes", measures.box_changes - measures.boxes_off_goal);
  add("extra_pushes", measures.pushes - measures.distance);
  add("box_lines", measures.box_lines);
  add("decomposition", measures.decomposition);
  add("pushes_away", measures.pushes_away);
  add("goal_departures", measures.goal_departures);
  difficulty.estimated = measures.estimated;
  difficulty.guessed = measures.guessed;
  difficulty.effort = measures.positions_searched;
  built_in_model().apply(difficulty);
  return difficulty;
}

}  // namespace levelsmith::sokoban

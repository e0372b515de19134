#pragma once

#include "verify/grading/model.h"
#include "verify/puzzlescript/graph.h"

// Difficulty from a level's positions and win conditions alone.
namespace levelsmith::puzzlescript {

// Up to here a level's whole graph is rated. Of a larger one, the part around a solution is.
constexpr std::int64_t kMostRatedPositions = 150'000;

// For a solvable level, whose graph is new.
Difficulty grade_graph(Graph& graph, Budget& budget);

// For a start from which a win is known, by the positions that have been expanded.
Difficulty rate_start(const Graph& graph, NodeId start, Budget& budget);

const Model& built_in_model();

}  // namespace levelsmith::puzzlescript

#pragma once

#include "verify/grading/model.h"
#include "verify/puzzlescript/graph.h"

// Difficulty from a level's positions and win conditions alone.
namespace levelsmith::puzzlescript {

// Up to here a level's whole graph is rated. Of a larger one, the part around a solution is.
constexpr std::int64_t kMostRatedPositions = 150'000;

// For a solvable level, whose graph is new.
Difficulty grade_graph(Graph& graph, Budget& budget);

// By the positions that have been expanded, among which the shortest solution has so many moves.
Difficulty rate_graph(const Graph& graph, std::size_t moves, Budget& budget);

const Model& built_in_model();

}  // namespace levelsmith::puzzlescript

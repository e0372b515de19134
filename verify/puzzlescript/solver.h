#pragma once

#include "verify/engine.h"
#include "verify/puzzlescript/graph.h"

namespace levelsmith::puzzlescript {

// As Engine::solve(), but the solution has not met the plain rules yet.
void search_graph(Graph& graph, const Question& question, Budget& budget, Finding& finding);

}  // namespace levelsmith::puzzlescript

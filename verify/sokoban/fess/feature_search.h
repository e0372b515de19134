#pragma once

#include "verify/sokoban/fess/packing_plan.h"
#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {

constexpr Properties kFeatureSearchNeeds = MacroMoveFinder::kNeeds;

// Feature-space search. kExhausted proves nothing.
std::unique_ptr<Searcher> make_feature_searcher(const Room& room, const std::vector<Phase>& plan,
                                                Budget& budget, search::Effort& effort);
// With the usual plan, which is made at once.
std::unique_ptr<Searcher> make_feature_searcher(const Room& room, Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban

#pragma once

#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {

constexpr Properties kOptimizerNeeds = kBasicNeeds;

enum class Saving { kPushes, kPushesThenMoves, kMovesThenPushes };

// Shortens the best solution on the blackboard, by ever wider passes, and posts what it finds. kFound means
// that passes of `most_width` have found nothing more.
std::unique_ptr<Searcher> make_optimizer(const Room& room, Saving saving, std::size_t most_width,
                                         std::uint64_t seed, Budget& budget);

}  // namespace levelsmith::sokoban

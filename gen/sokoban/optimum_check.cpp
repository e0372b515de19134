#include "gen/sokoban/optimum_check.h"

#include "gen/design/prove.h"
#include "verify/sokoban/engine.h"
#include "verify/sokoban/room/bit_room.h"
#include "verify/sokoban/room/pull_search.h"

namespace levelsmith::sokoban {

bool takes_exactly(const Rows& level, int pushes, Budget& budget, std::int64_t& effort) {
  constexpr NodeId kMostWaysToPull = 200'000;
  constexpr std::int64_t kMostExpansions = 3'000;
  const Room room(level);
  effort += room.plan.squares() * 4;
  if (room.placements() > kMostWaysToPull) {
    const Verdict verdict = prove_optimum(engine(), level, {}, budget, kMostExpansions);
    effort += verdict.effort.generated * 4;
    return verdict.optimal && verdict.solution->pushes == pushes;
  }
  return with_bitboard_for(room.plan, [&]<class Bits> {
    const BitRoom<Bits> bits(room);
    PullSearch<Bits> search(budget);
    const std::optional<int> fewest =
        search.run_to(bits, bits.goals, bits.start, room.player, kMostWaysToPull, pushes);
    effort += search.size();
    return fewest == pushes;
  });
}

}  // namespace levelsmith::sokoban

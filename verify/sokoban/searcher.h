#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "verify/engine.h"
#include "verify/sokoban/blackboard.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// A search that takes turns with others.
class Searcher {
 public:
  virtual ~Searcher() = default;

  // Expands about this many more positions. Throws LimitReached.
  virtual search::Outcome run(std::int64_t expansions) = 0;
  // The best solution so far.
  virtual std::optional<std::vector<Push>> solution() const { return std::nullopt; }
  virtual Cost lower_bound() const { return 0; }
  // Posts what it has learned, and reads what the other searches have posted.
  virtual void exchange(Blackboard& /*blackboard*/) {}
  // Frees its memory by starting afresh, if it has another way to try.
  virtual void start_over() {}
};

// A `Kind` of searcher on the smallest bitboard that holds the room, as with_bitboard_for() picks it.
template <template <class> class Kind, int LeastWords = 1, class... Arguments>
std::unique_ptr<Searcher> make_searcher(const Room& room, Arguments&... arguments) {
  return with_bitboard_for<LeastWords>(room.plan, [&]<class Bits>() -> std::unique_ptr<Searcher> {
    return std::make_unique<Kind<Bits>>(room, arguments...);
  });
}

// A* from both ends, with kTwoWayNeeds. kFound proves its solution optimal, and kExhausted proves that there
// is none.
std::unique_ptr<Searcher> make_optimal_searcher(const Room& room, Metric metric, Budget& budget,
                                                search::Effort& effort);

// It has only the basic needs, so it stands in where no better finder can run. kExhausted proves that there
// is no solution.
std::unique_ptr<Searcher> make_weighted_astar(const Room& room, Budget& budget, search::Effort& effort);

}  // namespace levelsmith::sokoban

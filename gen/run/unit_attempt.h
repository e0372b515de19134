#pragma once

#include "gen/design/unit.h"
#include "search/shared_memory.h"

namespace levelsmith {

// A unit's result, or the limit that ended it.
struct UnitAttempt {
  std::uint64_t number;
  UnitResult result;
  std::optional<Limit> limit;
};

// `work` takes a budget. The run's one deadline, in `budget`, holds for every try.
template <class Work>
UnitAttempt attempt_unit(std::uint64_t number, SharedMemory& memory, const Budget& budget,
                         const std::atomic<bool>& cancelled, Work work) {
  return memory.run(std::nullopt, [&](const Budget& shared) -> UnitAttempt {
    Budget own = budget;
    try {
      return {number, work(own.with_memory(shared.memory()).with_cancel(&cancelled)), {}};
    } catch (const LimitReached& reached) {
      return {number, {}, reached.limit()};
    }
  });
}

}  // namespace levelsmith

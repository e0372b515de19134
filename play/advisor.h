#pragma once

#include <atomic>
#include <optional>
#include <string>

#include "play/limits.h"
#include "play/solution_cache.h"
#include "verify/engine.h"

namespace levelsmith::play {

struct Advice {
  Status status = Status::kUnknown;
  Replay solution{};  // From the position asked about.
  // For a lost position: the most moves that may stay, or nothing if the level cannot be won at all.
  std::optional<std::int64_t> undo_to{};
  bool certain = true;  // Whether the level can surely be won after the moves that stay.
};

// Says how to go on from a position. For any thread.
class Advisor {
 public:
  Advisor(const Engine& engine, const Variant& variant)
      : engine_(engine), variant_(variant), cache_(engine.rules(), variant) {}

  SolutionCache& cache() { return cache_; }

  // The moves must be legal. Throws Refusal if `caller`, or all callers together, ask for too much search.
  Advice advise(const Rows& start, const std::string& moves, const std::string& caller);

  // Ends all searches, now and later.
  void cancel() { cancelled_ = true; }

 private:
  Advice look_up(const Rows& position, const SolutionCache::Known& known) const;
  Advice decide(const Rows& position, const std::string& caller);
  Status search(const Rows& position, Question::Aim aim, double seconds);
  void find_way_back(const Rows& start, const std::string& moves, Advice& advice);

  const Engine& engine_;
  Variant variant_;
  SolutionCache cache_;
  Throttle searches_{100, std::chrono::milliseconds(500)};
  // Long searches have slots of their own, so that an easy question never waits for a hard one.
  Slots short_searches_{6};
  Slots long_searches_{2};
  std::atomic<bool> cancelled_ = false;
};

}  // namespace levelsmith::play

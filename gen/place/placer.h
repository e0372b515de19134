#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gen/game.h"
#include "support/system/file.h"

namespace levelsmith {

struct PlaceRequest : Placing {
  std::int64_t count = 1;
  std::uint64_t seed = 0;
  bool solvable = false;
  std::function<void(const std::string&)> tell;  // Gets what the instance has inferred, line by line.
  OutputFile* dimacs = nullptr;
  OutputFile* proof = nullptr;  // Written only if there is no placement.
};

struct PlaceResult {
  enum class End { kEnough, kNoMore, kUndecided };

  End end = End::kEnough;
  std::optional<Limit> limit;  // That left it undecided.
  std::int64_t found = 0;
  std::string reason;                 // Why there is none, or why it is undecided.
  std::vector<std::string> conflict;  // When there is none: constraints that cannot all hold.
  std::optional<int> most_snakes;     // When fewer snakes would fit.
  bool proof_written = false;
};

// Visits distinct placements on `map`. The verdict is unknown unless the request asks for solvable ones.
PlaceResult place(const Game& game, const Level& map, const PlaceRequest& request, Budget& budget,
                  const std::function<void(const Rows&, const Verdict&)>& visit);

}  // namespace levelsmith

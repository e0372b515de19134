#pragma once

#include "core/files/level_output.h"
#include "core/files/level_source.h"
#include "core/outcome.h"
#include "gen/place/placer.h"

namespace levelsmith::core {

struct PlacingRequest {
  Settings settings;
  std::string map_path;
  PlaceRequest pieces;  // Its seed, variant and files follow from the other fields.
  std::optional<std::uint64_t> seed;
  std::string dimacs_path;
  std::string proof_path;
  Output output;
};

// The map, or a placement on it as the output has it.
struct Placement {
  Entry entry;
  std::uint64_t seed = 0;
  Verdict verdict{};  // Unknown unless the request asks for solvable placements.
  std::optional<SokobanNotation> notation{};
};

struct PlacingResult {
  Placement map;
  PlaceResult search;

  Outcome outcome() const;
};

// Adds the missing pieces to a map in distinct ways, and writes those to the output if there is one. Throws
// InputError.
PlacingResult place(PlacingRequest request, Host& host,
                    const std::function<void(const Placement&)>& on_placement);

}  // namespace levelsmith::core

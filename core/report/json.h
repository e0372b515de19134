#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "core/generate/generate.h"
#include "core/judge.h"
#include "core/place.h"
#include "core/score.h"

// Results as the fields that --json prints and Python's objects have.
namespace levelsmith::core {

using Json = nlohmann::ordered_json;

// Where a level came from, and its board. Throws UnfitLevel if the notation cannot spell it.
Json level_json(const std::string& file, const Level& level, const Rules& rules,
                const std::optional<SokobanNotation>& notation = std::nullopt);

void add_status(Json& object, std::string_view status, const std::string& reason);
// The solution and its lengths; null where there is none.
void add_solution(Json& object, const Verdict& verdict);
void add_effort(Json& object, const Verdict& verdict);

// With `has_record`, a further field has the level as jsonl would, so that a caller can write it out again
// with just the claims that it would have in a suite.
Json json_of(const MadeLevel& made, const Output& output, bool has_record);
Json json_of(const Placement& placement);
// For a map on which nothing was placed.
Json json_of(const PlacingResult& failure);
Json json_of(const Entry& entry, const Verdict& verdict, const JudgeRequest& request);
Json json_of(const Scored& scored);

std::string json_line(const Json& object);

}  // namespace levelsmith::core

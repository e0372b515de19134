#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "levels/notation/sokoban_notation.h"
#include "verify/verdict.h"

namespace levelsmith::cli {

using Json = nlohmann::ordered_json;

// Where a level came from, and its board.
Json level_json(const std::string& file, const Level& level, const Rules& rules,
                const std::optional<SokobanNotation>& notation = std::nullopt);

// Adds the solution and its lengths; null where there is none.
void add_solution(Json& object, const Verdict& verdict);
void add_grade(Json& object, const Verdict& verdict);
void add_effort(Json& object, const Verdict& verdict);
// If they are not the usual ones.
void add_rules(Json& object, const Variant& variant);
void add_status(Json& object, std::string_view status, const std::string& reason);

std::string json_line(const Json& object);

// "solvable, 8 pushes (optimal), 33 moves, easy 23.4"
std::string describe_verdict(const Verdict& verdict);

}  // namespace levelsmith::cli

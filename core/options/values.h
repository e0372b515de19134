#pragma once

#include <cstdint>
#include <nlohmann/json.hpp>
#include <span>
#include <string_view>
#include <vector>

#include "gen/request.h"

namespace levelsmith::core {

// What an option is given: a number, a list or a truth value; or text, as a command line has it.
using Value = nlohmann::ordered_json;

// A list has commas between its members.
std::string text_of(const Value& value);

// Each of these throws InputError, naming the option and what it takes.

std::int64_t parse_whole(std::string_view option, const Value& value, std::int64_t least, std::int64_t most);
double parse_positive(std::string_view option, const Value& value);
double parse_score(std::string_view option, const Value& value);
std::uint64_t parse_seed(const Value& value);
// 4, [2, 7] or "2-7"
Range parse_range(std::string_view option, const Value& value, int least, int most);
// [10, 8] or "10x8"
Size parse_size(std::string_view option, const Value& value);
// [0, 8] or "0/8"
Shard parse_shard(const Value& value);
// The place of the value among `names`.
int parse_choice(std::string_view option, const Value& value, std::span<const std::string_view> names);
// Sorted; empty for "any".
std::vector<Grade> parse_grades(const Value& value);
// A list of ranges, or "1,3-9"
std::vector<Range> parse_positions(const Value& value);

}  // namespace levelsmith::core

#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "gen/request.h"

namespace levelsmith::cli {

// Option values. Each throws InputError, naming the option and what it takes.

std::int64_t parse_whole(std::string_view option, std::string_view text, std::int64_t least,
                         std::int64_t most);
double parse_positive(std::string_view option, std::string_view text);
double parse_score(std::string_view option, std::string_view text);
std::uint64_t parse_seed(std::string_view text);
// "4" or "2-7"
Range parse_range(std::string_view option, std::string_view text, int least, int most);
Size parse_size(std::string_view option, std::string_view text);
// "I/N"
Shard parse_shard(std::string_view text);
// The place of `text` among `names`.
int parse_choice(std::string_view option, std::string_view text, std::span<const std::string_view> names);
// Sorted; empty for "any".
std::vector<Grade> parse_grades(std::string_view text);
// "3", "3-9" or "1,4"
std::vector<Range> parse_positions(std::string_view text);

}  // namespace levelsmith::cli

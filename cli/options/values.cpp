#include "cli/options/values.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "levels/limits.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

[[noreturn]] void refuse_value(std::string_view option, std::string_view text, std::string_view expected) {
  throw InputError(fmt::format("{}: '{}' is not {}", option, printable(text), expected));
}

}  // namespace

std::int64_t parse_whole(std::string_view option, std::string_view text, std::int64_t least,
                         std::int64_t most) {
  const auto value = parse_number<std::int64_t>(trim(text));
  if (value < 0 && value)
    throw InputError(fmt::format("{}: {} is negative; the least is {}", option, *value, least));
  if (!value || *value < least || *value > most) {
    refuse_value(option, text, fmt::format("a whole number from {} to the limit of {}", least, most));
  }
  return *value;
}

double parse_positive(std::string_view option, std::string_view text) {
  const auto value = parse_number<double>(text);
  if (!(value > 0)) refuse_value(option, text, "a number above 0");
  return *value;
}

double parse_score(std::string_view option, std::string_view text) {
  const std::optional<double> score = parse_number<double>(trim(text));
  if (!score || !(*score >= 0 && *score <= 100)) refuse_value(option, text, "a score from 0 to 100");
  return *score;
}

std::uint64_t parse_seed(std::string_view text) {
  const auto value = parse_number<std::uint64_t>(text);
  if (!value) refuse_value("--seed", text, "a whole number from 0 to 2^64 - 1");
  return *value;
}

Range parse_range(std::string_view option, std::string_view text, int least, int most) {
  const std::size_t dash = text.find('-', 1);
  const auto end = [&](std::string_view part) {
    return static_cast<int>(parse_whole(option, part, least, most));
  };
  const int low = end(text.substr(0, dash));
  const int high = dash == std::string_view::npos ? low : end(text.substr(dash + 1));
  if (high < low) refuse_value(option, text, "a range from low to high");
  return {low, high};
}

Size parse_size(std::string_view option, std::string_view text) {
  const std::string lowered = lower_case(text);
  const std::vector<std::string_view> sides = split(lowered, 'x');
  if (sides.size() != 2) refuse_value(option, text, "a width and a height, such as 10x8");
  return {static_cast<int>(parse_whole(option, sides[0], 1, kMaxSide)),
          static_cast<int>(parse_whole(option, sides[1], 1, kMaxSide))};
}

Shard parse_shard(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, '/');
  if (parts.size() != 2) refuse_value("--shard", text, "a part and the number of parts, such as 0/8");
  const auto count = static_cast<int>(parse_whole("--shard", parts[1], 1, Range{}.high));
  return {static_cast<int>(parse_whole("--shard", parts[0], 0, count - 1)), count};
}

int parse_choice(std::string_view option, std::string_view text, std::span<const std::string_view> names) {
  const auto found = std::ranges::find(names, lower_case(text));
  if (found == names.end()) refuse_value(option, text, "one of " + join(names, ", "));
  return static_cast<int>(found - names.begin());
}

std::vector<Grade> parse_grades(std::string_view text) {
  if (lower_case(text) == "any") return {};
  std::set<Grade> grades;
  for (const std::string_view name : split(text, ',')) {
    const std::optional<Grade> grade = parse_grade(trim(name));
    if (!grade)
      refuse_value("--grade", name, "one of beginner, easy, medium, hard and expert, or any by itself");
    grades.insert(*grade);
  }
  return {grades.begin(), grades.end()};
}

std::vector<Range> parse_positions(std::string_view text) {
  std::vector<Range> positions;
  for (const std::string_view part : split(text, ','))
    positions.push_back(parse_range("--level", part, 1, Range{}.high));
  return positions;
}

}  // namespace levelsmith::cli

#include "core/options/values.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "levels/limits.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

[[noreturn]] void refuse_value(std::string_view option, const Value& value, std::string_view expected) {
  throw InputError(fmt::format("{}: '{}' is not {}", option, printable(text_of(value)), expected));
}

// The members of a list, or the parts of a text.
std::vector<Value> parts_of(const Value& value, char separator) {
  if (value.is_array()) return {value.begin(), value.end()};
  if (!value.is_string()) return std::vector(1, value);
  std::vector<Value> parts;
  for (const std::string_view part : split(value.get_ref<const std::string&>(), separator))
    parts.emplace_back(part);
  return parts;
}

template <class Number>
std::optional<Number> number_in(const Value& value) {
  if (value.is_string()) return parse_number<Number>(trim(value.get_ref<const std::string&>()));
  if constexpr (std::is_floating_point_v<Number>) {
    if (value.is_number()) return value.get<Number>();
  } else if (value.is_number_unsigned()
                 ? std::in_range<Number>(value.get<std::uint64_t>())
                 : value.is_number_integer() && std::in_range<Number>(value.get<std::int64_t>())) {
    return value.get<Number>();
  }
  return std::nullopt;
}

}  // namespace

std::string text_of(const Value& value) {
  if (!value.is_array()) return value.is_string() ? value.get<std::string>() : value.dump();
  std::vector<std::string> members;
  for (const Value& member : value) members.push_back(text_of(member));
  return join(members, ",");
}

std::int64_t parse_whole(std::string_view option, const Value& value, std::int64_t least, std::int64_t most) {
  const auto number = number_in<std::int64_t>(value);
  if (number && *number < 0)
    throw InputError(fmt::format("{}: {} is negative; the least is {}", option, *number, least));
  if (!number || *number < least || *number > most)
    refuse_value(option, value, fmt::format("a whole number from {} to the limit of {}", least, most));
  return *number;
}

double parse_positive(std::string_view option, const Value& value) {
  const auto number = number_in<double>(value);
  if (!(number > 0)) refuse_value(option, value, "a number above 0");
  return *number;
}

double parse_score(std::string_view option, const Value& value) {
  const auto score = number_in<double>(value);
  if (!(score >= 0 && score <= 100)) refuse_value(option, value, "a score from 0 to 100");
  return *score;
}

std::uint64_t parse_seed(const Value& value) {
  const auto seed = number_in<std::uint64_t>(value);
  if (!seed) refuse_value("--seed", value, "a whole number from 0 to 2^64 - 1");
  return *seed;
}

Range parse_range(std::string_view option, const Value& value, int least, int most) {
  // A dash at the start is a sign.
  const std::vector<Value> ends =
      value.is_string() && text_of(value).starts_with('-') ? std::vector(1, value) : parts_of(value, '-');
  if (ends.empty() || ends.size() > 2) refuse_value(option, value, "a number or a range");
  const Range range{static_cast<int>(parse_whole(option, ends.front(), least, most)),
                    static_cast<int>(parse_whole(option, ends.back(), least, most))};
  if (range.high < range.low) refuse_value(option, value, "a range from low to high");
  return range;
}

Size parse_size(std::string_view option, const Value& value) {
  const std::vector<Value> sides =
      parts_of(value.is_string() ? Value(lower_case(text_of(value))) : value, 'x');
  if (sides.size() != 2) refuse_value(option, value, "a width and a height, such as 10x8");
  return {static_cast<int>(parse_whole(option, sides[0], 1, kMaxSide)),
          static_cast<int>(parse_whole(option, sides[1], 1, kMaxSide))};
}

Shard parse_shard(const Value& value) {
  const std::vector<Value> parts = parts_of(value, '/');
  if (parts.size() != 2) refuse_value("--shard", value, "a part and the number of parts, such as 0/8");
  const auto count = static_cast<int>(parse_whole("--shard", parts[1], 1, Range{}.high));
  return {static_cast<int>(parse_whole("--shard", parts[0], 0, count - 1)), count};
}

int parse_choice(std::string_view option, const Value& value, std::span<const std::string_view> names) {
  const auto found = std::ranges::find(names, lower_case(text_of(value)));
  if (found == names.end()) refuse_value(option, value, "one of " + join(names, ", "));
  return static_cast<int>(found - names.begin());
}

std::vector<Grade> parse_grades(const Value& value) {
  const std::string text = text_of(value);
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

std::vector<Range> parse_positions(const Value& value) {
  std::vector<Range> positions;
  for (const Value& part : parts_of(value, ','))
    positions.push_back(parse_range("--level", part, 1, Range{}.high));
  if (positions.empty()) refuse_value("--level", value, "a position");
  return positions;
}

}  // namespace levelsmith::core

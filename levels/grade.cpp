#include "levels/grade.h"

#include <fmt/format.h>

#include <cmath>

#include "support/text.h"

namespace levelsmith {

std::string_view name_of(Grade grade) {
  constexpr std::array<std::string_view, kGrades.size()> kNames = {"beginner", "easy", "medium", "hard",
                                                                   "expert"};
  return kNames[static_cast<int>(grade)];
}

std::optional<Grade> parse_grade(std::string_view name) {
  for (const Grade grade : kGrades) {
    if (lower_case(name) == name_of(grade)) return grade;
  }
  return std::nullopt;
}

Score::Score(double value) : tenths_(static_cast<int>(std::lround(std::clamp(value, 0.0, 100.0) * 10))) {}

std::string Score::text() const {
  return fmt::format("{}.{}", tenths_ / 10, tenths_ % 10);
}

}  // namespace levelsmith

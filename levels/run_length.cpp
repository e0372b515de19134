#include "levels/run_length.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "levels/limits.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {

std::optional<std::string> expand_runs(std::string_view text, std::size_t limit,
                                       std::string_view limit_name) {
  struct Group {
    std::size_t start;
    std::size_t repeats;
  };
  std::string result;
  const auto repeat_tail = [&](Group group) {
    const std::size_t length = result.size() - group.start;
    const std::size_t size = group.start + length * group.repeats;
    if (size > limit) throw InputError(fmt::format("past the limit of {}", limit_name));
    result.resize(size);
    for (std::size_t i = group.start + length; i < size; ++i) result[i] = result[i - length];
  };

  std::vector<Group> open;
  bool is_counted = false;
  std::size_t count = 1;
  for (const char c : text) {
    if (is_digit(c)) {
      count = std::min((is_counted ? count * 10 : 0) + (c - '0'), limit + 1);
      is_counted = true;
      continue;
    }
    if (count == 0) return std::nullopt;
    if (c == '(') {
      if (open.size() == kMaxGroupDepth) {
        throw InputError(fmt::format("groups are nested past the limit of {} deep", kMaxGroupDepth));
      }
      open.push_back({result.size(), count});
    } else if (c == ')') {
      if (open.empty() || is_counted) return std::nullopt;
      repeat_tail(open.back());
      open.pop_back();
    } else {
      result += c;
      repeat_tail({result.size() - 1, count});
    }
    is_counted = false;
    count = 1;
  }
  if (is_counted || !open.empty()) return std::nullopt;
  return result;
}

}  // namespace levelsmith

#include "gen/request.h"

#include <fmt/format.h>

#include <numeric>

#include "levels/puzzlescript/script.h"
#include "support/error.h"
#include "support/hash.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// With its levels, since new ones follow those.
std::uint64_t checksum_of(const puzzlescript::Script& script) {
  std::uint64_t checksum = hash_text(script.source);
  for (const Level& level : script.levels) checksum = combine(checksum, hash_text(join(level.rows, "\n")));
  return checksum;
}

}  // namespace

std::string Range::text() const {
  return low == high ? std::to_string(low) : fmt::format("{}-{}", low, high);
}

int count_or(const Counts& counts, std::string_view name, int otherwise) {
  const auto found = counts.find(name);
  return found == counts.end() ? otherwise : found->second;
}

void complete_range(Request& request, const std::string& name, int drawn, std::optional<Range> usual) {
  Range& range = request.pieces.try_emplace(name, usual.value_or(Range{drawn, drawn})).first->second;
  if (range.contains(drawn)) range.low = drawn;
  if (range.high == 0 && usual && usual->high > 0) request.refused_pieces.insert(name);
}

void complete_size(Request& request, std::optional<Size> drawn, Size usual) {
  constexpr int kLargestSide = 64;  // Beyond this nothing worth playing can be proved.
  if (drawn && request.size && request.size != drawn) {
    throw InputError(fmt::format("--size differs from the template's {}x{}", drawn->width, drawn->height));
  }
  request.size = request.size.value_or(drawn.value_or(usual));
  if (std::max(request.size->width, request.size->height) > kLargestSide) {
    throw InputError(fmt::format("--size: generated boards are limited to {0}x{0}", kLargestSide));
  }
}

std::vector<std::string> options_of(const Request& request) {
  std::vector<std::string> options{fmt::format("--count {}", request.count)};
  if (request.size) options.push_back(fmt::format("--size {}x{}", request.size->width, request.size->height));
  for (const auto& [name, range] : request.pieces) {
    if (range.high > 0 || request.refused_pieces.contains(name))
      options.push_back(fmt::format("--{} {}", name, range.text()));
  }
  if (request.variant.script)
    options.push_back(fmt::format("--rules (checksum {:016x})", checksum_of(*request.variant.script)));
  std::vector<std::string> objects;
  for (const auto& [name, range] : request.objects) objects.push_back(printable(name) + "=" + range.text());
  if (!objects.empty()) options.push_back("--pieces " + join(objects, ","));
  std::vector<std::string_view> grades;
  grades.reserve(request.grades.size());
  for (const Grade grade : request.grades) grades.push_back(name_of(grade));
  if (!request.may_miss_grades || !(request.variant.script || request.has_missed_grades))
    options.push_back(grades.empty() ? "--grade any" : fmt::format("--grade {}", join(grades, ",")));
  const auto add_bounds = [&]<class Bounds>(std::string_view name, const Bounds& bounds) {
    if (bounds.low != Bounds{}.low) options.push_back(fmt::format("--min-{} {}", name, bounds.low));
    if (bounds.high != Bounds{}.high) options.push_back(fmt::format("--max-{} {}", name, bounds.high));
  };
  add_bounds("pushes", request.pushes);
  add_bounds("moves", request.moves);
  add_bounds("difficulty", request.difficulty);
  if (request.optimal) options.push_back(fmt::format("--optimal {}", name_of(*request.optimal)));
  if (request.keeps_unproved) options.emplace_back("--optimal auto");
  if (request.maximize)
    options.push_back(fmt::format("--maximize {}", kMeasureNames[static_cast<int>(*request.maximize)]));
  if (request.effort) options.push_back(fmt::format("--effort {}", *request.effort));
  if (request.overlap) options.emplace_back("--overlap");
  if (request.variant.diagonal) options.emplace_back("--diagonal");
  if (!request.variant.tile_goal.empty()) options.push_back("--goal " + request.variant.tile_goal);
  const auto add_choice = [&](std::string_view option, const auto& names, auto choice) {
    if (static_cast<int>(choice) > 0)
      options.push_back(fmt::format("{} {}", option, names[static_cast<int>(choice)]));
  };
  add_choice("--symmetry", RoomStyle::kSymmetryNames, request.style.symmetry);
  add_choice("--openness", RoomStyle::kOpennessNames, request.style.openness);
  add_choice("--goals", RoomStyle::kGoalsNames, request.style.goals);
  if (request.style.fill) options.push_back(fmt::format("--fill {}", *request.style.fill));
  std::vector<std::string_view> allowed;
  for (std::size_t i = 0; i < kAllowanceNames.size(); ++i) {
    if (*allowances_of(request)[i]) allowed.push_back(kAllowanceNames[i]);
  }
  if (!allowed.empty()) options.push_back(fmt::format("--allow {}", join(allowed, ",")));
  if (request.method == Request::Method::kFilter) options.emplace_back("--method filter");
  if (request.pattern) {
    const std::uint64_t checksum = hash_text(join(*request.pattern, "|"));
    options.push_back(fmt::format("--template (checksum {:016x})", checksum));
  }
  if (!request.excluded.empty()) {
    const std::uint64_t checksum =
        std::accumulate(request.excluded.begin(), request.excluded.end(), std::uint64_t{0}, combine);
    options.push_back(fmt::format("--exclude (checksum {:016x})", checksum));
  }
  if (request.shard.count > 1)
    options.push_back(fmt::format("--shard {}/{}", request.shard.index, request.shard.count));
  return options;
}

}  // namespace levelsmith

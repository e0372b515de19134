#include "gen/run/level_record.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "support/text.h"

namespace levelsmith {

// A designer's legend may have the bar, but no space.
std::string one_line_of(const Rows& rows) {
  const bool has_bar = std::ranges::any_of(rows, [](const std::string& row) { return is_one_of('|', row); });
  return has_bar ? "|| " + join(rows, " ") : join(rows, "|");
}

Rows rows_in_line(std::string_view line) {
  const std::vector<std::string_view> rows =
      line.starts_with("|| ") ? split(line.substr(3), ' ') : split(line, '|');
  return {rows.begin(), rows.end()};
}

std::string to_record(const GradedLevel& level) {
  const Verdict& verdict = level.verdict;
  const Replay& solution = *verdict.solution;
  std::string record = fmt::format(
      "{}\t{}\t{}\t{}\t{}\t{}\t{}\t{:d}\t{}\t{}\t{:.6f}\t{:d}", one_line_of(level.rows),
      solution.moves_played, solution.moves, solution.pushes, solution.cost, static_cast<int>(verdict.metric),
      verdict.difficulty->score.text(), verdict.difficulty->estimated, verdict.effort.expanded,
      verdict.effort.generated, verdict.seconds, verdict.optimal);
  for (const std::uint64_t print : level.fingerprints) record += fmt::format("\t{}", print);
  // Later fields have names, so that a record can do without them.
  record +=
      fmt::format("\tpoints={}\tstanding={}", verdict.difficulty->points(), static_cast<int>(level.standing));
  if (!verdict.optimal) record += fmt::format("\tbound={}", verdict.lower_bound);
  return record;
}

GradedLevel from_record(std::string_view record) {
  const std::vector<std::string_view> fields = split(record, '\t');
  const auto whole = [&](std::size_t i) { return parse_number<std::int64_t>(fields.at(i)).value(); };
  const auto real = [&](std::size_t i) { return parse_number<double>(fields.at(i)).value(); };
  GradedLevel level;
  level.rows = rows_in_line(fields[0]);
  Verdict& verdict = level.verdict;
  verdict.status = Status::kSolvable;
  verdict.optimal = whole(11) != 0;
  verdict.solution = Replay{"", std::string(fields.at(1)), whole(2), whole(3), whole(4)};
  verdict.metric = static_cast<Metric>(whole(5));
  verdict.effort = {whole(8), whole(9)};
  verdict.seconds = real(10);
  std::map<std::string_view, std::string_view> named;
  for (std::size_t i = 12; i < fields.size(); ++i) {
    const std::size_t sign = fields[i].find('=');
    if (sign == std::string_view::npos) {
      level.fingerprints.push_back(parse_number<std::uint64_t>(fields[i]).value());
    } else {
      named[fields[i].substr(0, sign)] = fields[i].substr(sign + 1);
    }
  }
  verdict.difficulty =
      Difficulty::recorded(Score(real(6)), parse_number<double>(named["points"]), whole(7) != 0);
  verdict.lower_bound = verdict.optimal
                            ? static_cast<search::Cost>(length_in(verdict.metric, *verdict.solution))
                            : parse_number<search::Cost>(named["bound"]).value_or(0);
  level.standing = static_cast<GradedLevel::Standing>(parse_number<int>(named["standing"]).value_or(0));
  return level;
}

}  // namespace levelsmith

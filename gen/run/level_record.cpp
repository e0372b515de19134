#include "gen/run/level_record.h"

#include <fmt/format.h>

#include "support/text.h"

namespace levelsmith {

std::string to_record(const GradedLevel& level) {
  const Verdict& verdict = level.verdict;
  const Replay& solution = *verdict.solution;
  std::string record = fmt::format(
      "{}\t{}\t{}\t{}\t{}\t{}\t{}\t{:d}\t{}\t{}\t{:.6f}\t{:d}", join(level.rows, "|"), solution.moves_played,
      solution.moves, solution.pushes, solution.cost, static_cast<int>(verdict.metric),
      verdict.difficulty->score.text(), verdict.difficulty->estimated, verdict.effort.expanded,
      verdict.effort.generated, verdict.seconds, verdict.optimal);
  for (const std::uint64_t print : level.fingerprints) record += fmt::format("\t{}", print);
  return record;
}

GradedLevel from_record(std::string_view record) {
  const std::vector<std::string_view> fields = split(record, '\t');
  const auto whole = [&](std::size_t i) { return parse_number<std::int64_t>(fields.at(i)).value(); };
  const auto real = [&](std::size_t i) { return parse_number<double>(fields.at(i)).value(); };
  GradedLevel level;
  for (const std::string_view row : split(fields[0], '|')) level.rows.emplace_back(row);
  Verdict& verdict = level.verdict;
  verdict.status = Status::kSolvable;
  verdict.optimal = whole(11) != 0;
  verdict.solution = Replay{"", std::string(fields.at(1)), whole(2), whole(3), whole(4)};
  verdict.metric = static_cast<Metric>(whole(5));
  verdict.difficulty.emplace().score = Score(real(6));
  verdict.difficulty->estimated = whole(7) != 0;
  verdict.effort = {whole(8), whole(9)};
  verdict.seconds = real(10);
  for (std::size_t i = 12; i < fields.size(); ++i)
    level.fingerprints.push_back(parse_number<std::uint64_t>(fields[i]).value());
  return level;
}

}  // namespace levelsmith

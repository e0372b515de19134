#include "cli/input/solve_rates.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/line_reader.h"
#include "levels/limits.h"
#include "support/text.h"

namespace levelsmith::cli {

std::vector<SolveRate> read_solve_rates(const std::string& path, const std::string& encoding) {
  LineReader lines{TextSource(path, {encoding})};
  const std::string heading = lower_case(lines.next().value_or(Line{}).text);
  const std::vector<std::string_view> names = split(heading, '\t');
  const auto column = [&](std::string_view name) -> std::size_t {
    const auto found =
        std::ranges::find(names, name, [](std::string_view text) { return trim(text, " \""); });
    if (found == names.end())
      lines.refuse(1, fmt::format("there is no column '{}'; columns are separated by tabs", name));
    return found - names.begin();
  };
  const std::size_t board = column("level");
  const std::size_t attempts = column("n_attempts");
  const std::size_t successes = column("n_solved");

  std::vector<SolveRate> rates;
  while (const std::optional<Line> line = lines.next()) {
    if (trim(line->text).empty()) continue;
    const std::vector<std::string_view> fields = split(line->text, '\t');
    if (fields.size() <= std::max({board, attempts, successes}))
      lines.refuse(line->number, "a column is missing");
    const auto count = [&](std::size_t at) {
      const auto value = parse_number<std::uint64_t>(trim(fields[at], " \""));
      if (!value)
        lines.refuse(line->number, fmt::format("{} is '{}', not a count", names[at], printable(fields[at])));
      return static_cast<double>(*value);
    };
    SolveRate rate{{}, count(attempts), count(successes)};
    if (rate.successes > rate.attempts) lines.refuse(line->number, "there are more successes than attempts");
    for (const std::string_view row : split(trim(fields[board], "\""), '|')) {
      if (row.size() > kMaxSide || rate.level.rows.size() == kMaxSide)
        lines.refuse(line->number, kBoardTooLarge);
      rate.level.rows.emplace_back(row);
      rate.level.row_lines.push_back(line->number);
    }
    if (rate.attempts > 0) rates.push_back(std::move(rate));
  }
  return rates;
}

std::string format_solve_rate(std::size_t id, const Rows& board, std::int64_t attempts,
                              std::int64_t successes) {
  return fmt::format("{}\t{}\t{}\t{}\n", id, join(board, "|"), attempts, successes);
}

}  // namespace levelsmith::cli

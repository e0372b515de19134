#include "core/files/solve_rates.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "levels/files/csv.h"
#include "levels/files/line_reader.h"
#include "levels/limits.h"
#include "levels/notation/cut_boards.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::core {

namespace {

bool is_missing(std::string_view cell) {
  return std::ranges::count(std::array{"", "na", "n/a", "nan", "null", "none", "-"}, lower_case(trim(cell))) >
         0;
}

// pandas writes 40 as "40.0" once a column has a gap, and some spreadsheets as "40,0".
std::optional<double> count_in(std::string_view cell) {
  std::string text(trim(cell));
  std::ranges::replace(text, ',', '.');
  const std::size_t point = text.find('.');
  constexpr std::size_t kThousands = 4;  // "1.000" may be one, or a thousand.
  if (point != std::string::npos && text.size() - point == kThousands) return std::nullopt;
  const std::optional<double> value = parse_number<double>(text);
  return value >= 0 && std::isfinite(*value) && *value == std::floor(*value) ? value : std::nullopt;
}

// The levels are in any notation, which their first ones show.
void translate_all(std::vector<SolveRate>& rates, const Rules& rules, const Expectation& expected,
                   const LineReader& lines) {
  constexpr std::size_t kSample = 8;
  std::vector<Level> sample;
  for (std::size_t i = 0; i < std::min(kSample, rates.size()); ++i) sample.push_back(rates[i].level);
  std::optional<std::int64_t> line;
  try {
    const Choice choice = detect_notation_of(sample, std::array{&rules}, expected);
    lines.source().inform(choice.remark);
    for (SolveRate& rate : rates) {
      line = rate.level.row_lines[0];
      rate.level = translate_cut(std::move(rate.level), *choice.notation).front();
    }
  } catch (const InputError& error) {
    lines.refuse(line, error.what());
  }
}

}  // namespace

std::vector<SolveRate> read_solve_rates(TextSource source, const Rules& rules, const Expectation& expected) {
  CsvReader table(LineReader(std::move(source)), [](std::string_view name) {
    return name == "level" || name == "n_attempts" || name == "n_solved";
  });
  const LineReader& lines = table.lines();
  const std::vector<std::string>& names = table.heading().cells;
  const auto column = [&](std::string_view name) -> std::size_t {
    const auto found = std::ranges::find(names, name);
    if (found == names.end())
      lines.refuse(
          std::max<std::int64_t>(1, table.heading().line),
          fmt::format("there is no column '{}'; columns are separated by tabs, commas or semicolons", name));
    return found - names.begin();
  };
  const std::array columns{column("level"), column("n_attempts"), column("n_solved")};

  std::vector<SolveRate> rates;
  while (std::optional<CsvReader::Row> row = table.next()) {
    if (!row->fault.empty()) lines.refuse(row->line, row->fault);
    std::vector<std::string>& cells = row->cells;
    cells.resize(std::max(cells.size(), names.size()));
    const auto* gap = std::ranges::find_if(
        columns, [&](std::size_t at) { return is_missing(cells[at]) || lines_in(cells[at]).empty(); });
    if (gap != columns.end()) {
      lines.source().warn(row->line, fmt::format("this row is skipped: it has no {}", names[*gap]));
      continue;
    }
    const auto count = [&](std::size_t at) {
      const std::optional<double> value = count_in(cells[at]);
      if (!value)
        lines.refuse(row->line, fmt::format("{} is '{}', not a count", names[at], printable(cells[at])));
      return *value;
    };
    SolveRate rate{{}, count(columns[1]), count(columns[2])};
    if (rate.successes > rate.attempts) lines.refuse(row->line, "there are more successes than attempts");
    rate.level.rows = lines_in(cells[columns[0]]);
    rate.level.row_lines = {row->line};
    if (rate.attempts > 0) rates.push_back(std::move(rate));
  }
  translate_all(rates, rules, expected, lines);
  return rates;
}

std::string format_solve_rate(std::size_t id, const Rows& board, std::int64_t attempts,
                              std::int64_t successes) {
  return fmt::format("{}\t{}\t{}\t{}\n", id, join(board, "|"), attempts, successes);
}

}  // namespace levelsmith::core

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "cli/comparison/comparison.h"
#include "support/portable_math.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

constexpr std::string_view kPageOpening = R"(<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Search comparison</title>
<style>
body { font: 15px/1.4 system-ui, sans-serif; color: #1d2733; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 2.5rem }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(32rem, 100%), 1fr)); gap: 1.5rem 2.5rem }
figure { margin: 0 }
figcaption { font-weight: 600; margin-bottom: .3rem }
figcaption small { font-weight: 400; color: #5b6775 }
svg { width: 100%; overflow: visible; font-size: 12px; fill: #1d2733 }
rect { fill: #2f6fb3 }
.scroll { overflow-x: auto; margin-top: 1.5rem }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: .2rem .6rem; border-bottom: 1px solid #dde3ea; text-align: right }
.text { text-align: left }
</style>
<h1>Search comparison</h1>
<p>Lengths are summed over the levels solved, and excess over those whose optimum is known too. Effort and time
include the levels that ran into a limit.</p>
)";

enum class Scale { kLinear, kLogarithmic };

// A bar for each row, with its value written at its end. All of `scaled_by` would fit.
std::string bar_chart(const std::string& caption, const Table& rows, const std::string& column, Scale scale,
                      const Table& scaled_by) {
  constexpr double kWidth = 540;
  constexpr double kValueWidth = 70;
  constexpr int kRowHeight = 22;
  const auto size_of = [&](const Json& row) {
    const double value = row.at(column).get<double>();
    return scale == Scale::kLinear ? value : portable::log1p(value) / std::numbers::ln10;
  };
  double longest = 1e-9;
  double label_width = 0;
  for (const Json& row : scaled_by) {
    longest = std::max(longest, size_of(row));
    label_width = std::clamp(7.2 * static_cast<double>(cell_text(row.at("method")).size()) + 10, label_width,
                             kWidth * 0.6);
  }
  std::string svg = fmt::format(
      R"(<figure><figcaption>{0}{1}</figcaption><svg role="img" aria-label="{0}" viewBox="0 0 {2} {3}">)",
      escape_markup(caption), scale == Scale::kLinear ? "" : " <small>(logarithmic)</small>", kWidth,
      rows.size() * kRowHeight);
  int top = 0;
  for (const Json& row : rows) {
    const double length = std::max(1.0, (kWidth - label_width - kValueWidth) * size_of(row) / longest);
    svg += fmt::format(
        R"(<text x="{0:.0f}" y="{1}" text-anchor="end">{2}</text><rect x="{3:.0f}" y="{4}" width="{5:.1f}" height="14" rx="2"/>)"
        R"(<text x="{6:.0f}" y="{1}">{7}</text>)",
        label_width - 8, top + 15, escape_markup(cell_text(row.at("method"))), label_width, top + 4, length,
        label_width + length + 5, cell_text(row.at(column)));
    top += kRowHeight;
  }
  return svg + "</svg></figure>\n";
}

std::string html_table(const Table& table) {
  const std::vector<std::string> columns = readable_columns(table);
  const auto cell = [&](std::string_view tag, const std::string& column, const std::string& text) {
    return fmt::format("<{0}{1}>{2}</{0}>", tag,
                       table.front().at(column).is_string() ? R"( class="text")" : "", escape_markup(text));
  };
  std::string html = R"(<div class="scroll"><table><tr>)";
  for (const std::string& column : columns) html += cell("th", column, column);
  for (const Json& row : table) {
    html += "\n<tr>";
    for (const std::string& column : columns) html += cell("td", column, cell_text(row.at(column)));
  }
  return html + "</table></div>\n";
}

}  // namespace

std::string as_html(const Comparison& comparison) {
  const Table totals = comparison.in_total();
  const Table sizes = comparison.by_size();
  std::string html = fmt::format("{}<h2>In total</h2>\n<div class=\"charts\">\n", kPageOpening);
  html += bar_chart("Levels solved", totals, "solved", Scale::kLinear, totals);
  html += bar_chart("Excess over the optimum, in percent", totals, "excess_percent", Scale::kLinear, totals);
  html += bar_chart("States expanded", totals, "expanded", Scale::kLogarithmic, totals);
  html += bar_chart("Seconds", totals, "seconds", Scale::kLinear, totals);
  html += "</div>\n" + html_table(totals) + "<h2>By size</h2>\n<div class=\"charts\">\n";
  for (auto first = sizes.begin(); first != sizes.end();) {
    const auto end = std::find_if(first, sizes.end(),
                                  [&](const Json& row) { return row.at("size") != first->at("size"); });
    html += bar_chart("States expanded, " + cell_text(first->at("size")), Table(first, end), "expanded",
                      Scale::kLogarithmic, sizes);
    first = end;
  }
  return html + "</div>\n" + html_table(sizes) + "<h2>By level</h2>\n" + html_table(comparison.by_level()) +
         "</html>\n";
}

}  // namespace levelsmith::cli

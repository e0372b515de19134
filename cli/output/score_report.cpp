#include "cli/output/score_report.h"

#include <fmt/format.h>

#include "support/text.h"

namespace levelsmith::cli {
namespace {

Json or_null(const std::optional<std::int64_t>& number) {
  return number ? Json(*number) : Json();
}

std::optional<std::int64_t> excess_over(const std::optional<std::int64_t>& optimum, Metric measure,
                                        const Replay& made) {
  return optimum && made.wins() ? std::optional(length_in(measure, made) - *optimum) : std::nullopt;
}

}  // namespace

std::string scored_json(const Scored& scored) {
  const Replay& made = scored.attempt.made;
  const auto judged = [&](Json value) { return scored.error.empty() ? std::move(value) : Json(); };
  return json_line({{"file", scored.file},
                    {"line", scored.line},
                    {"id", scored.id},
                    {"won", judged(made.wins())},
                    {"moves", judged(made.moves)},
                    {"pushes", judged(made.pushes)},
                    {"played", judged(made.moves_played)},
                    {"fault", !scored.error.empty() ? Json(scored.error)
                              : made.wins()         ? Json()
                                                    : Json(made.fault)},
                    {"illegal_at", or_null(scored.attempt.first_illegal)},
                    {"lost_at", or_null(scored.lost_at)},
                    {"measure", judged(name_of(scored.measure))},
                    {"optimum", or_null(scored.optimum)},
                    {"excess", or_null(excess_over(scored.optimum, scored.measure, made))},
                    {"excess_moves", or_null(excess_over(scored.fewest_moves, Metric::kMoves, made))},
                    {"grade", scored.grade ? Json(name_of(*scored.grade)) : Json()}});
}

std::string scored_text(const Scored& scored) {
  if (!scored.error.empty()) return "";
  const Replay& made = scored.attempt.made;
  const std::string id =
      scored.id.is_string() ? scored.id.get<std::string>() : std::string(trim(json_line(scored.id), "\n"));
  std::string text = fmt::format("{}:{}{}: ", printable(scored.file), scored.line,
                                 scored.id.is_null() ? "" : " (" + printable(id) + ")");
  text += made.wins() ? "won in " + counted(made.moves, "move") : "lost: " + made.fault;
  if (made.wins() && made.pushes > 0) text += ", " + counted(made.pushes, "push");
  if (const auto excess = excess_over(scored.optimum, scored.measure, made))
    text += *excess == 0 ? "; optimal" : fmt::format("; {} over the optimum", *excess);
  if (scored.lost_at)
    text += *scored.lost_at == 0 ? "; the level is unsolvable"
                                 : fmt::format("; move {} lost the level", *scored.lost_at);
  return text + "\n";
}

void SuccessRates::add(const Scored& scored) {
  if (!scored.error.empty()) {
    ++broken_;
    return;
  }
  ++by_grade_[scored.grade].judged;
  by_grade_[scored.grade].won += scored.attempt.made.wins();
}

std::string SuccessRates::text() const {
  const auto share = [](Rate rate) {
    return fmt::format(
        "{} of {} ({:.1f}%)", rate.won, rate.judged,
        100.0 * static_cast<double>(rate.won) / static_cast<double>(std::max<std::int64_t>(1, rate.judged)));
  };
  Rate all;
  std::string lines;
  for (const auto& [grade, rate] : by_grade_) {
    all = {all.won + rate.won, all.judged + rate.judged};
    lines += fmt::format("\n  {:<9} {}", grade ? name_of(*grade) : "ungraded", share(rate));
  }
  return fmt::format(
      "Won {}{}.{}", share(all),
      broken_ == 0 ? "" : fmt::format(", beside {} that could not be judged", counted(broken_, "record")),
      lines);
}

}  // namespace levelsmith::cli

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
                    {"readable", judged(scored.is_readable)},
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
  text += made.wins() ? "won in " + counted(made.moves, "move")
                      : (scored.is_readable ? "lost: " : "unreadable: ") + made.fault;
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
  by_grade_[scored.grade].unreadable += !scored.is_readable;
}

std::string SuccessRates::text() const {
  const auto share = [](std::int64_t won, std::int64_t of) {
    return fmt::format("{} of {} ({:.1f}%)", won, of,
                       100.0 * static_cast<double>(won) / static_cast<double>(of));
  };
  Rate all;
  std::string grades;
  for (const auto& [grade, rate] : by_grade_) {
    all = {all.won + rate.won, all.judged + rate.judged, all.unreadable + rate.unreadable};
    std::vector<std::string> parts;
    if (rate.unreadable < rate.judged) parts.push_back(share(rate.won, rate.judged));
    if (rate.unreadable > 0) parts.push_back(fmt::format("{} unreadable", rate.unreadable));
    grades += fmt::format("\n  {:<9} {}", grade ? name_of(*grade) : "ungraded", join(parts, ", "));
  }
  const std::string broken =
      broken_ == 0 ? "" : fmt::format(", beside {} that could not be judged", counted(broken_, "record"));
  const std::string unreadable = counted(all.unreadable, "unreadable answer");
  if (all.unreadable == all.judged)
    return fmt::format("No result: {}{}.", all.judged == 0 ? "no answer was played" : unreadable, broken);
  const std::string apart = all.unreadable == 0 ? ""
                                                : fmt::format(" Without {}: {}.", unreadable,
                                                              share(all.won, all.judged - all.unreadable));
  return fmt::format("Won {}{}.{}{}", share(all.won, all.judged), broken, apart, grades);
}

}  // namespace levelsmith::cli

#include <fmt/format.h>

#include "cli/commands/command.h"
#include "core/options/request_options.h"
#include "core/report/json.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

std::string scored_text(const core::Scored& scored) {
  if (!scored.error.empty()) return "";
  const Replay& made = scored.attempt.made;
  const std::string id = scored.id.is_string() ? scored.id.get<std::string>()
                                               : std::string(trim(core::json_line(scored.id), "\n"));
  std::string text = fmt::format("{}:{}{}: ", printable(scored.file), scored.line,
                                 scored.id.is_null() ? "" : " (" + printable(id) + ")");
  text += made.wins() ? "won in " + counted(made.moves, "move")
                      : (scored.is_readable ? "lost: " : "unreadable: ") + made.fault;
  if (made.wins() && made.pushes > 0) text += ", " + counted(made.pushes, "push");
  if (const auto excess = scored.excess())
    text += *excess == 0 ? "; optimal" : fmt::format("; {} over the optimum", *excess);
  if (scored.lost_at)
    text += *scored.lost_at == 0 ? "; the level is unsolvable"
                                 : fmt::format("; move {} lost the level", *scored.lost_at);
  return text + "\n";
}

// A line for all answers, and one for each grade. Answers that could not be read are counted apart.
std::string rates_text(const core::ScoreResult& result) {
  const auto share = [](std::int64_t won, std::int64_t of) {
    return fmt::format("{} of {} ({:.1f}%)", won, of,
                       100.0 * static_cast<double>(won) / static_cast<double>(of));
  };
  core::ScoreResult::Rate all;
  std::string grades;
  for (const auto& [grade, rate] : result.by_grade) {
    all = {all.won + rate.won, all.judged + rate.judged, all.unreadable + rate.unreadable};
    std::vector<std::string> parts;
    if (rate.unreadable < rate.judged) parts.push_back(share(rate.won, rate.judged));
    if (rate.unreadable > 0) parts.push_back(fmt::format("{} unreadable", rate.unreadable));
    grades += fmt::format("\n  {:<9} {}", grade ? name_of(*grade) : "ungraded", join(parts, ", "));
  }
  const std::string broken = result.broken == 0 ? ""
                                                : fmt::format(", beside {} that could not be judged",
                                                              counted(result.broken, "record"));
  const std::string unreadable = counted(all.unreadable, "unreadable answer");
  if (all.unreadable == all.judged)
    return fmt::format("No result: {}{}.", all.judged == 0 ? "no answer was played" : unreadable, broken);
  const std::string apart = all.unreadable == 0 ? ""
                                                : fmt::format(" Without {}: {}.", unreadable,
                                                              share(all.won, all.judged - all.unreadable));
  return fmt::format("Won {}{}.{}{}", share(all.won, all.judged), broken, apart, grades);
}

class ScoreCommand : public Command {
 public:
  std::string_view summary() const override { return "Judge answers to levels, as models write them"; }
  std::vector<std::string_view> examples() const override {
    return {"score answers.jsonl", "score answers.jsonl --json --optimal moves",
            "score rollouts.jsonl --actions ragen --blocked skip --won-only",
            "score log.jsonl --answer-field messages --turns --actions wasd"};
  }
  core::Options options() override { return with_json(core::options_for(request_), json_); }

  Outcome run(Host& host) override {
    const std::unique_ptr<OutputFile> results = host.standard_output();
    const core::ScoreResult result = core::score(request_, host, [&](const core::Scored& scored) {
      results->write(json_ ? core::json_line(core::json_of(scored)) : scored_text(scored));
      if (!request_.won_only) results->flush();
    });
    results->flush();
    host.tell(rates_text(result));
    return result.outcome;
  }

 private:
  core::ScoreRequest request_;
  bool json_ = false;
};

}  // namespace

CommandPtr score_command() {
  return std::make_unique<ScoreCommand>();
}

}  // namespace levelsmith::cli

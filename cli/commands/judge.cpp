// verify, solve and optimize.

#include <fmt/format.h>

#include "cli/commands/command.h"
#include "core/options/request_options.h"
#include "core/report/json.h"
#include "core/report/summary.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

std::string explanation_text(const Difficulty& difficulty) {
  std::string text = fmt::format("  {:<20}{:>9}{:>9}\n  {:<29}{:>+9.1f}\n", "feature", "value", "points",
                                 "(base)", difficulty.base);
  for (const Feature& feature : difficulty.features) {
    const std::string points = feature.points == 0 ? "" : fmt::format("{:>+9.1f}", feature.points);
    text += fmt::format("  {:<20}{:>9.4g}{}\n", feature.name, feature.value, points);
  }
  return text + fmt::format("  {:<29}{:>9.1f}, which makes a score of {}{}\n", "(sum)", difficulty.points(),
                            difficulty.score.text(),
                            difficulty.estimated
                                ? ": an estimate, as the level is too large to measure exactly"
                                : "");
}

// "FILE: level 3 (TITLE): verdict", with a line for each remark and problem.
std::string verdict_text(const core::Entry& entry, const Verdict& verdict,
                         const core::JudgeRequest& request) {
  const Level& level = entry.level;
  const bool titled = !level.title.empty() && level.title != std::to_string(level.index);
  std::string text = fmt::format("{}: level {}{}: {}\n", printable(entry.origin->file), level.index,
                                 titled ? " (" + level.title + ")" : "", core::describe_verdict(verdict));
  for (const std::string& line : verdict.problems) text += fmt::format("  problem: {}\n", line);
  for (const std::string& line : verdict.unchecked) text += fmt::format("  undecided: {}\n", line);
  for (const std::string& line : verdict.remarks) text += fmt::format("  note: {}\n", line);
  if (request.grading.detail == Detail::kAll && verdict.difficulty)
    text += explanation_text(*verdict.difficulty);
  for (const FiredRule& rule : verdict.rules_fired)
    text += fmt::format("  line {} fires in {}: {}\n", rule.line, counted(rule.moves, "move"), rule.text);
  if (request.task != core::Task::kVerify && verdict.solution && verdict.solution->moves > 0)
    text += "  " + verdict.solution->moves_played + "\n";
  return text;
}

std::string totals_text(const core::JudgeResult& result) {
  std::vector<std::string> parts;
  for (const auto& [status, count] : result.statuses) {
    parts.push_back(fmt::format("{} {}", count, name_of(status)));
    if (status == Status::kSolvable) parts.back() += fmt::format(" ({} proved optimal)", result.optimal);
  }
  if (result.with_false_claims > 0)
    parts.push_back(fmt::format("{} with false claims", result.with_false_claims));
  return fmt::format("{} in {:.2f} s: {}", counted(result.levels, "level"), result.seconds,
                     join(parts, ", "));
}

class JudgeCommand : public Command {
 public:
  JudgeCommand(core::Task task, std::string_view summary, std::vector<std::string_view> examples)
      : request_{task}, summary_(summary), examples_(std::move(examples)) {}

  std::string_view summary() const override { return summary_; }
  std::vector<std::string_view> examples() const override { return examples_; }
  core::Options options() override { return with_json(core::options_for(request_), json_); }

  Outcome run(Host& host) override {
    const std::optional<std::string>& path = request_.output.path;
    if (!path && !json_ && request_.output.notation()) {
      throw InputError(fmt::format("--write-{} needs --json: no board is printed without it",
                                   request_.output.legend ? "legend" : "layout"));
    }
    if (path == "-" && json_) throw InputError("--json needs standard output, so -o has to name a file");
    const std::unique_ptr<OutputFile> results = host.standard_output();
    const core::JudgeResult result =
        core::judge(request_, host, [&](const core::Entry& entry, const Verdict& verdict) {
          const std::string text = json_ ? core::json_line(core::json_of(entry, verdict, request_))
                                         : verdict_text(entry, verdict, request_);
          if (path == "-") return host.tell(trim(text));
          try {
            results->write(text);
            results->flush();
          } catch (const ClosedPipe&) {
            if (!path) throw;  // Else the file is still wanted.
          }
        });
    if (result.levels > 1 && !json_) host.tell(totals_text(result));
    if (result.was_interrupted)
      host.tell(path ? "Interrupted. The output has all the levels, with the solutions found so far."
                     : "Interrupted.");
    return result.outcome;
  }

 private:
  core::JudgeRequest request_;
  std::string_view summary_;
  std::vector<std::string_view> examples_;
  bool json_ = false;
};

}  // namespace

CommandPtr verify_command() {
  return std::make_unique<JudgeCommand>(
      core::Task::kVerify, "Decide and grade each level, and check what the file claims",
      std::vector<std::string_view>{"verify suite.sok --explain",
                                    "verify collection.txt --level 3-9 --optimal moves",
                                    "verify *.xsb --json --time-limit 2"});
}

CommandPtr solve_command() {
  return std::make_unique<JudgeCommand>(
      core::Task::kSolve, "Find solutions, without grading; stored ones are ignored",
      std::vector<std::string_view>{"solve level.xsb", "solve collection.txt --level 12 --optimal moves",
                                    "solve collection.txt --optimal none --json",
                                    "solve collection.txt -o solved.sok",
                                    "solve board.txt --algorithm idastar --heuristic manhattan",
                                    "solve maze.map --diagonal --course-files"});
}

CommandPtr optimize_command() {
  return std::make_unique<JudgeCommand>(
      core::Task::kOptimize, "Shorten each level's best stored solution, or find a short one",
      std::vector<std::string_view>{"optimize collection.sok -o shorter.sok",
                                    "optimize collection.sok --level 12 --optimal moves --time-limit 60",
                                    "optimize collection.sok --json"});
}

}  // namespace levelsmith::cli

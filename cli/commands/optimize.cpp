#include "cli/commands/batch.h"
#include "cli/commands/command.h"
#include "cli/output/entry_report.h"
#include "verify/stored_solutions.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kOptimizeExamples = R"(Examples:
  levelsmith optimize collection.sok -o shorter.sok
  levelsmith optimize collection.sok --level 12 --optimal moves --time-limit 60
  levelsmith optimize collection.sok --json)";

ExitCode run_optimize(Batch& batch) {
  const auto judge = [](const Entry& entry, const Question& question, Budget& budget) {
    return optimize_level(entry.origin->game->engine(), entry.level, question, budget);
  };
  return batch.run(judge, [&](const Entry& entry, const Verdict& verdict) {
    if (!batch.common.json) return solved_text(entry, verdict);
    Json object = solved_json(entry, verdict, batch.notation());
    object["moves_before"] = verdict.before ? Json(verdict.before->moves) : Json();
    object["pushes_before"] = verdict.before ? Json(verdict.before->pushes) : Json();
    object["cost_before"] = verdict.before ? Json(verdict.before->cost) : Json();
    return json_line(object);
  });
}

}  // namespace

Command add_optimize(CLI::App& program, Terminal& terminal) {
  const auto batch = std::make_shared<Batch>();
  batch->common.terminal = &terminal;
  CLI::App* command =
      program.add_subcommand("optimize", "Shorten each level's best stored solution, or find a short one");
  batch->question.aim = Question::Aim::kShortest;
  batch->add_options(*command);
  batch->add_output(*command);
  command->footer(kOptimizeExamples);
  return {command, [batch] { return run_optimize(*batch); }};
}

}  // namespace levelsmith::cli

#include <fmt/format.h>

#include "cli/commands/batch.h"
#include "cli/commands/command.h"
#include "cli/options/method_options.h"
#include "cli/output/report.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kSolveExamples = R"(Examples:
  levelsmith solve level.xsb
  levelsmith solve collection.txt --level 12 --optimal moves
  levelsmith solve collection.txt --optimal none --json
  levelsmith solve board.txt --algorithm idastar --heuristic manhattan
  levelsmith solve maze.map --diagonal --course-files)";

std::string solved_json(const Batch& batch, const Entry& entry, const Verdict& verdict) {
  Json object =
      level_json(entry.origin->file, entry.level, entry.origin->game->rules(), batch.legend.notation());
  add_status(object, name_of(verdict.status), verdict.reason);
  add_solution(object, verdict);
  object["remarks"] = verdict.remarks;
  add_effort(object, verdict);
  return json_line(object);
}

std::string solved_text(const Entry& entry, const Verdict& verdict) {
  std::string text = describe_entry(entry, verdict);
  if (verdict.solution && verdict.solution->moves > 0) text += "  " + verdict.solution->moves_played + "\n";
  return text;
}

// The first level's files are MAP.output and so on; a later one's are MAP.2.output.
void write_course_files(const Entry& entry, const Verdict& verdict) {
  const std::string number = entry.level.index == 1 ? "" : fmt::format(".{}", entry.level.index);
  for (const Game::CourseFile& wanted : entry.origin->game->course_files(entry.level.rows, verdict)) {
    OutputFile file(fmt::format("{}{}.{}", entry.origin->file, number, wanted.extension));
    file.write(wanted.text);
    file.commit();
  }
}

ExitCode run_solve(Batch& batch, const MethodOptions& options) {
  if (options.any_given()) {
    const std::vector<Method> methods = options.methods({"all"});
    if (methods.size() > 1) throw InputError("solve takes one method; compare takes lists");
    batch.question.method = methods[0];
  }
  const bool course_files = batch.parser->count("--course-files") > 0;
  if (course_files && std::ranges::count(batch.files, "-") > 0)
    throw InputError("--course-files needs a map in a file");
  const auto judge = [](const Entry& entry, const Question& question, Budget& budget) {
    return solve_level(entry.origin->game->engine(), entry.level, question, budget);
  };
  return batch.run(judge, [&](const Entry& entry, const Verdict& verdict) {
    if (course_files && verdict.solution) write_course_files(entry, verdict);
    return batch.common.json ? solved_json(batch, entry, verdict) : solved_text(entry, verdict);
  });
}

}  // namespace

Command add_solve(CLI::App& program) {
  const auto batch = std::make_shared<Batch>();
  CLI::App* command =
      program.add_subcommand("solve", "Find solutions, without grading; stored ones are ignored");
  batch->add_options(*command);
  batch->legend.add_options(*command);
  const auto methods = std::make_shared<MethodOptions>();
  methods->add_options(*command, false);
  command->add_flag("--course-files")
      ->description("Also write MAP.output and MAP.statistics beside a solved maze");
  command->footer(kSolveExamples);
  return {command, [batch, methods] { return run_solve(*batch, *methods); }};
}

}  // namespace levelsmith::cli

#include <fmt/format.h>

#include "cli/commands/batch.h"
#include "cli/commands/command.h"
#include "cli/options/method_options.h"
#include "cli/options/values.h"
#include "cli/output/entry_report.h"

namespace levelsmith::cli {
namespace {

constexpr std::int64_t kMostPositions = 1'000'000'000'000;

constexpr const char* kSolveExamples = R"(Examples:
  levelsmith solve level.xsb
  levelsmith solve collection.txt --level 12 --optimal moves
  levelsmith solve collection.txt --optimal none --json
  levelsmith solve collection.txt -o solved.sok
  levelsmith solve board.txt --algorithm idastar --heuristic manhattan
  levelsmith solve maze.map --diagonal --course-files)";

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
  if (options.any_given() && batch.question.is_counted())
    throw InputError("--position-limit is for the solver, not for a textbook algorithm");
  const bool course_files = batch.parser->count("--course-files") > 0;
  if (course_files && std::ranges::count(batch.files, "-") > 0)
    throw InputError("--course-files needs a map in a file");
  const auto judge = [](const Entry& entry, const Question& question, Budget& budget) {
    const Clock::time_point start = Clock::now();
    const Engine& engine = entry.origin->game->engine();
    Verdict verdict = solve_level(engine, entry.level, question, budget);
    try {
      // A named optimum is answered as soon as it is proved.
      if (!question.method && question.aim == Question::Aim::kAuto)
        shorten_solution(engine, entry.level.rows, question.variant, budget, verdict);
    } catch (const LimitReached&) {
      // The solution stands, with its needless steps.
    }
    verdict.seconds = seconds_since(start);
    return verdict;
  };
  return batch.run(judge, [&](const Entry& entry, const Verdict& verdict) {
    if (course_files && verdict.solution) write_course_files(entry, verdict);
    return batch.common.json ? json_line(solved_json(entry, verdict, batch.notation()))
                             : solved_text(entry, verdict);
  });
}

}  // namespace

Command add_solve(CLI::App& program, Terminal& terminal) {
  const auto batch = std::make_shared<Batch>();
  batch->common.terminal = &terminal;
  CLI::App* command =
      program.add_subcommand("solve", "Find solutions, without grading; stored ones are ignored");
  batch->add_options(*command);
  batch->add_output(*command);
  const auto methods = std::make_shared<MethodOptions>();
  methods->add_options(*command, false);
  add_value(*command, "--position-limit", "N",
            "Give up a level after about so many positions, on any machine alike",
            [batch](const std::string& text) {
              batch->question.most_expansions = parse_whole("--position-limit", text, 1, kMostPositions);
            });
  command->add_flag("--course-files")
      ->description("Also write MAP.output and MAP.statistics beside a solved maze");
  command->footer(kSolveExamples);
  return {command, [batch, methods] { return run_solve(*batch, *methods); }};
}

}  // namespace levelsmith::cli

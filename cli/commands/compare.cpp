#include <fmt/format.h>

#include "cli/commands/batch.h"
#include "cli/commands/command.h"
#include "cli/options/method_options.h"
#include "cli/options/values.h"
#include "cli/output/comparison/comparison.h"
#include "cli/output/terminal.h"
#include "search/shared_memory.h"
#include "support/file.h"
#include "support/in_order.h"
#include "support/text.h"
#include "verify/lab/lab.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kCompareExamples = R"(Examples:
  levelsmith compare levels.sok --algorithm astar,greedy --heuristic all -o report.html
  levelsmith compare levels.sok --deadlocks none,corner,corner+freeze,all --format csv
  levelsmith compare boards.txt --algorithm bfs,iddfs,idastar --time-limit 2 --json --by total)";

enum class ReportFormat { kTable, kCsv, kJson, kHtml };
constexpr std::array<std::string_view, 4> kReportFormats{"table", "csv", "json", "html"};
constexpr std::array<std::string_view, 3> kGroupings{"level", "size", "total"};

Trial describe_method(const Method& method, const Lab& lab) {
  const search::Strategy& strategy = method.strategy;
  Trial trial;
  trial.method = {{"algorithm", strategy.info().name},
                  {"heuristic", nullptr},
                  {"ordering", nullptr},
                  {"deadlocks", "all"}};
  trial.label = strategy.info().name;
  const auto name = [&](const char* field, std::string_view value, std::string_view lead) {
    trial.method[field] = value;
    trial.label.append(lead).append(value);
  };
  if (strategy.info().informed)
    name("heuristic", method.heuristic.empty() ? lab.heuristics()[0].name : method.heuristic, " ");
  if (strategy.ordering != search::Ordering::kSum)
    name("ordering", search::kOrderingNames[static_cast<int>(strategy.ordering)], ", ");
  if (method.deadlock_tests)
    name("deadlocks", method.deadlock_tests->empty() ? "none" : join(*method.deadlock_tests, "+"),
         ", deadlocks ");
  return trial;
}

class CompareCommand {
 public:
  explicit CompareCommand(CLI::App& command) {
    batch_.add_options(command);
    command.get_option("--optimal")
        ->description("What to count: pushes, moves or cost (default: moves, and cost in a maze)");
    command.get_option("--time-limit")->description("For each method on each level (default: 10)");
    methods_.add_options(command, true);
    command.add_option("-o,--output", path_, "Write here (default: standard output)")->type_name("FILE");
    add_value(command, "--format", "NAME", "table, csv, json or html (default: by the extension, else table)",
              [this](const std::string& text) {
                format_ = static_cast<ReportFormat>(parse_choice("--format", text, kReportFormats));
              });
    add_value(command, "--by", "WHAT", "Only one table: by level (default for csv and json), size or total",
              [this](const std::string& text) { grouping_ = parse_choice("--by", text, kGroupings); });
  }

  ExitCode run() {
    for (const std::string& file : batch_.files) refuse_overwrite(path_, file);
    if (format() == ReportFormat::kHtml && grouping_)
      throw InputError("--by does not apply to html, which has all three tables");
    OutputFile output(path_);
    gather();
    if (comparison_.empty()) return code_;
    output.write(report(format()));
    output.commit();
    if (batch_.common.json && path_ != "-") {
      OutputFile results("-");
      results.write(report(ReportFormat::kJson));
      results.commit();
    }
    return code_;
  }

 private:
  struct Job {
    std::shared_ptr<const Entry> entry;
    std::optional<Method> method;  // None for the game's own search, which finds the optimum to measure by.
  };

  ReportFormat format() const {
    if (format_) return *format_;
    for (std::size_t i = 0; i < kReportFormats.size(); ++i) {
      if (lower_case(path_).ends_with(fmt::format(".{}", kReportFormats[i])))
        return static_cast<ReportFormat>(i);
    }
    return path_.ends_with(".jsonl") || (batch_.common.json && path_ == "-") ? ReportFormat::kJson
                                                                             : ReportFormat::kTable;
  }

  std::optional<Job> next_job(LevelSource& source) {
    while (waiting_.empty()) {
      std::optional<Entry> read = source.next();
      if (!read) return std::nullopt;
      if (!read->error.empty()) {
        complain(read->error);
        code_ = ExitCode::kUnusable;
        continue;
      }
      const Engine& engine = read->origin->game->engine();
      std::vector<std::string> heuristics;
      for (const HeuristicInfo& info : engine.lab().heuristics()) heuristics.emplace_back(info.name);
      const auto entry = std::make_shared<const Entry>(std::move(*read));
      waiting_.push_back({entry, std::nullopt});
      for (Method& method : methods_.methods(heuristics)) {
        check_method(engine, method);
        waiting_.push_back({entry, std::move(method)});
      }
    }
    Job job = std::move(waiting_.front());
    waiting_.pop_front();
    return job;
  }

  Trial try_method(const Job& job, SharedMemory& memory) const {
    constexpr double kSecondsForTrial = 10;
    const Engine& engine = job.entry->origin->game->engine();
    Question question = batch_.question_for(*job.entry->origin);
    question.aim = Question::Aim::kOptimum;
    question.metric = question.metric.value_or(engine.lab().metric());
    question.method = job.method;
    Trial trial = job.method ? describe_method(*job.method, engine.lab()) : Trial{};
    trial.verdict = memory.run(batch_.common.seconds.value_or(kSecondsForTrial), [&](Budget& budget) {
      MemoryPool own(budget.memory());
      Verdict verdict = solve_level(engine, job.entry->level, question, budget.with_memory(&own));
      trial.megabytes = static_cast<double>(own.peak()) / (1 << 20);
      return verdict;
    });
    trial.level = level_json(job.entry->origin->file, job.entry->level, engine.rules());
    trial.size = trial.verdict.status == Status::kInvalid ? std::pair{0, std::string("invalid")}
                                                          : engine.lab().size_of(job.entry->level.rows);
    return trial;
  }

  void gather() {
    LevelSource source(batch_.files, batch_.common, batch_.positions);
    SharedMemory memory(batch_.common.search_bytes());
    Progress progress("runs", std::nullopt);
    std::int64_t runs = 0;
    std::optional<std::int64_t> optimum;
    const auto commit = [&](Trial trial) {
      if (trial.label.empty()) {
        optimum = trial.verdict.optimal ? std::optional(trial.verdict.lower_bound) : std::nullopt;
        return;
      }
      trial.optimum = trial.verdict.optimal ? trial.verdict.lower_bound : optimum;
      code_ = worse_of(code_, exit_code_of(trial.verdict));
      comparison_.add(std::move(trial));
      progress.set(++runs);
    };
    run_in_order(
        batch_.common.jobs, static_cast<std::size_t>(batch_.common.jobs) * 64,
        [&] { return next_job(source); }, [&](const Job& job) { return try_method(job, memory); }, commit);
  }

  std::string report(ReportFormat format) const {
    if (format == ReportFormat::kHtml) return as_html(comparison_);
    const std::array<Table, 3> tables{comparison_.by_level(), comparison_.by_size(), comparison_.in_total()};
    if (format == ReportFormat::kTable && !grouping_)
      return fmt::format("{}\n{}\n{}", as_text(tables[0]), as_text(tables[1]), as_text(tables[2]));
    const Table& table = tables[grouping_.value_or(0)];
    if (format != ReportFormat::kJson) return format == ReportFormat::kCsv ? as_csv(table) : as_text(table);
    std::string lines;
    for (const Json& row : table) lines += json_line(row);
    return lines;
  }

  Batch batch_;
  MethodOptions methods_;
  std::string path_ = "-";
  std::optional<ReportFormat> format_;
  std::optional<int> grouping_;
  std::deque<Job> waiting_;
  Comparison comparison_;
  ExitCode code_ = ExitCode::kYes;
};

}  // namespace

Command add_compare(CLI::App& program) {
  CLI::App* command =
      program.add_subcommand("compare", "Run algorithms, heuristics and deadlock tests side by side");
  command->footer(kCompareExamples);
  return {command, [state = std::make_shared<CompareCommand>(*command)] { return state->run(); }};
}

}  // namespace levelsmith::cli

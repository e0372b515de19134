#include <fmt/format.h>

#include "cli/commands/command.h"
#include "cli/comparison/comparison.h"
#include "core/options/request_options.h"
#include "support/text.h"
#include "verify/lab/lab.h"

namespace levelsmith::cli {
namespace {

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

Trial trial_of(core::MethodRun run) {
  const core::Entry& entry = *run.entry;
  const Engine& engine = entry.origin->game->engine();
  Trial trial = describe_method(*run.method, engine.lab());
  trial.level = core::level_json(entry.origin->file, entry.level, engine.rules());
  trial.size = run.verdict.status == Status::kInvalid ? std::pair{0, std::string("invalid")}
                                                      : engine.lab().size_of(entry.level.rows);
  trial.verdict = std::move(run.verdict);
  trial.optimum = run.optimum;
  trial.megabytes = run.megabytes;
  return trial;
}

class CompareCommand : public Command {
 public:
  std::string_view summary() const override {
    return "Run algorithms, heuristics and deadlock tests side by side";
  }
  std::vector<std::string_view> examples() const override {
    return {"compare levels.sok --algorithm astar,greedy --heuristic all -o report.html",
            "compare levels.sok --deadlocks none,corner,corner+freeze,all --format csv",
            "compare boards.txt --algorithm bfs,iddfs,idastar --time-limit 2 --json --by total"};
  }

  core::Options options() override {
    core::Options options = with_json(core::options_for(request_), json_);
    options.add_text("output", "FILE", "Write here (default: standard output)", path_).letter = 'o';
    options.add_choice<ReportFormat>("format", kReportFormats, "Default: by the extension, else table",
                                     format_);
    options.add_choice<int>("by", kGroupings, "Only one table (default for csv and json: by level)",
                            grouping_);
    return options;
  }

  Outcome run(Host& host) override {
    for (const std::string& file : request_.files) core::refuse_overwrite(path_, file);
    if (format() == ReportFormat::kHtml && grouping_)
      throw InputError("--by does not apply to html, which has all three tables");
    OutputFile output(path_);
    const Outcome outcome = core::compare(
        request_, host, [&](core::MethodRun done) { comparison_.add(trial_of(std::move(done))); });
    if (comparison_.empty()) return outcome;
    output.write(report(format()));
    output.commit();
    if (json_ && path_ != "-") print(host, report(ReportFormat::kJson));
    return outcome;
  }

 private:
  ReportFormat format() const {
    if (format_) return *format_;
    for (std::size_t i = 0; i < kReportFormats.size(); ++i) {
      if (lower_case(path_).ends_with(fmt::format(".{}", kReportFormats[i])))
        return static_cast<ReportFormat>(i);
    }
    return path_.ends_with(".jsonl") || (json_ && path_ == "-") ? ReportFormat::kJson : ReportFormat::kTable;
  }

  std::string report(ReportFormat format) const {
    if (format == ReportFormat::kHtml) return as_html(comparison_);
    const std::array<Table, 3> tables{comparison_.by_level(), comparison_.by_size(), comparison_.in_total()};
    if (format == ReportFormat::kTable && !grouping_)
      return fmt::format("{}\n{}\n{}", as_text(tables[0]), as_text(tables[1]), as_text(tables[2]));
    const Table& table = tables[grouping_.value_or(0)];
    if (format != ReportFormat::kJson) return format == ReportFormat::kCsv ? as_csv(table) : as_text(table);
    std::string lines;
    for (const Json& row : table) lines += core::json_line(row);
    return lines;
  }

  core::CompareRequest request_;
  bool json_ = false;
  std::string path_ = "-";
  std::optional<ReportFormat> format_;
  std::optional<int> grouping_;
  Comparison comparison_;
};

}  // namespace

CommandPtr compare_command() {
  return std::make_unique<CompareCommand>();
}

}  // namespace levelsmith::cli

#include <fmt/format.h>

#include "cli/commands/command.h"
#include "cli/input/level_source.h"
#include "cli/options/options.h"
#include "cli/output/level_output.h"
#include "cli/output/report.h"
#include "cli/output/terminal.h"
#include "gen/run/merger.h"
#include "search/shared_memory.h"
#include "support/in_order.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kMergeExamples = R"(Examples:
  levelsmith merge shard-*.sok -o suite.sok
  levelsmith merge course.sok my-levels.xsb -o all.jsonl)";

class MergeCommand {
 public:
  explicit MergeCommand(CLI::App& command) : parser_(command) {
    command.add_option("FILE", files_, "Suites, shards or other level files of one game")
        ->required()
        ->type_name("");
    common_.add_game(command);
    add_model(command, grading_);
    levels_.add_options(command);
    common_.add_time_limit(command, "For each level that has to be graded (default: 10)");
    common_.add_resources(command);
  }

  ExitCode run() {
    constexpr double kSecondsToGrade = 10;
    // A suite may grow in place, but not into a format that loses some of it.
    if (const std::string_view format = levels_.format().name;
        levels_.path() == "-" || (format != "sok" && format != "jsonl")) {
      for (const std::string& file : files_) refuse_overwrite(levels_.path(), file);
    }
    levels_.open(false);
    LevelSource source(files_, common_);
    SharedMemory memory(common_.search_bytes());
    ExitCode code = ExitCode::kYes;
    const auto next = [&] {
      std::optional<Entry> entry = source.next();
      if (entry) admit(*entry);
      return entry;
    };
    const auto work = [&](const Entry& entry) {
      const auto appraise = [&](Budget& budget) {
        return merger_->appraise(entry.level, entry.origin->header, budget);
      };
      return std::pair(entry.origin, memory.run(common_.seconds.value_or(kSecondsToGrade), appraise));
    };
    run_in_order(common_.jobs, static_cast<std::size_t>(common_.jobs) * 128, next, work,
                 [&](const auto& appraised) {
                   const auto& [origin, item] = appraised;
                   merger_->add(item);
                   if (item.complaint.empty()) return;
                   complain(fmt::format("{}: level {} {}", origin->file, item.index, item.complaint));
                   code = worse_of(code, item.limit ? ExitCode::kUndecided : ExitCode::kNo);
                 });
    levels_.begin(*first_->game, merger_->header());
    merger_->for_each_level([&](const Level& level) { levels_.write(level); });
    levels_.commit();
    levels_.warn_of_losses();
    tell(fmt::format("Kept {}, and dropped {}.", counted(merger_->kept(), "level"),
                     counted(merger_->duplicates(), "duplicate")));
    return code;
  }

 private:
  Variant variant_in(const Origin& origin) const { return common_.variant_for(origin.header); }

  void admit(const Entry& entry) {
    if (!entry.error.empty()) throw InputError(entry.error);
    if (entry.level.damage) throw InputError(fmt::format("{}: {}", entry.place(), entry.level.damage->cause));
    if (!first_) {
      first_ = entry.origin;
      refuse_foreign_options(parser_, *first_->game);
      merger_.emplace(*first_->game, variant_in(*first_), grading_);
    }
    if (entry.origin->game != first_->game || variant_in(*entry.origin) != variant_in(*first_)) {
      throw InputError(
          fmt::format("{}: its game or rules differ from those of {}", entry.origin->file, first_->file));
    }
    if (entry.level.index == 1) merger_->add_source(entry.origin->header);
  }

  const CLI::App& parser_;
  CommonOptions common_;
  std::vector<std::string> files_;
  Grading grading_;
  LevelOutput levels_;
  std::shared_ptr<const Origin> first_;
  std::optional<Merger> merger_;
};

}  // namespace

Command add_merge(CLI::App& program) {
  CLI::App* command =
      program.add_subcommand("merge", "Join suites or shards, drop duplicates, and order by difficulty");
  command->footer(kMergeExamples);
  return {command, [state = std::make_shared<MergeCommand>(*command)] { return state->run(); }};
}

}  // namespace levelsmith::cli

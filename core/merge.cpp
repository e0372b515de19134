#include "core/merge.h"

#include <fmt/format.h>

#include "core/files/level_source.h"
#include "gen/run/merger.h"
#include "search/shared_memory.h"
#include "support/in_order.h"

namespace levelsmith::core {

MergeResult merge(const MergeRequest& request, Host& host) {
  constexpr double kSecondsToGrade = 10;
  const Settings& settings = request.settings;
  // A suite may grow in place, but not into a format that loses some of it.
  if (const std::string_view format = request.output.format().name;
      request.output.path == "-" || (format != "sok" && format != "jsonl")) {
    for (const std::string& file : request.files) refuse_overwrite(request.output.path.value(), file);
  }
  LevelOutput output(request.output, host);
  LevelSource source(request.files, settings, host);
  SharedMemory memory(settings.search_bytes());
  std::shared_ptr<const Origin> first;
  std::optional<Merger> merger;
  Outcome outcome = Outcome::kYes;

  const auto next = [&] {
    std::optional<Entry> entry = source.next();
    if (!entry) return entry;
    if (!entry->error.empty()) throw InputError(entry->error);
    if (entry->level.damage)
      throw InputError(fmt::format("{}: {}", entry->place(), entry->level.damage->cause));
    if (!first) {
      first = entry->origin;
      settings.refuse_foreign_options(*first->game);
      merger.emplace(*first->game, first->variant, request.grading);
    }
    if (entry->origin->game != first->game || entry->origin->variant != first->variant)
      throw InputError(
          fmt::format("{}: its game or rules differ from those of {}", entry->origin->file, first->file));
    if (entry->level.index == 1) merger->add_source(entry->origin->header);
    return entry;
  };
  const auto work = [&](const Entry& entry) {
    const auto appraise = [&](Budget& budget) {
      return merger->appraise(entry.level, entry.origin->header, budget);
    };
    return std::pair(entry.origin, memory.run(settings.seconds.value_or(kSecondsToGrade), appraise));
  };
  run_in_order(settings.jobs, settings.window(), next, work, [&](const auto& appraised) {
    const auto& [origin, item] = appraised;
    merger->add(item);
    if (item.complaint.empty()) return;
    host.complain(fmt::format("{}: level {} {}", origin->file, item.index, item.complaint));
    outcome = worse_of(outcome, item.limit ? Outcome::kUndecided : Outcome::kNo);
  });
  output.begin(*first->game, merger->header());
  merger->for_each_level([&](const Level& level) { output.write(level); });
  output.commit();
  output.warn_of_losses();
  return {outcome, merger->kept(), merger->duplicates()};
}

}  // namespace levelsmith::core

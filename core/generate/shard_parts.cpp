#include "core/generate/shard_parts.h"

#include <fmt/format.h>

#include <map>

#include "core/generate/run_settings.h"
#include "gen/run/suite_notes.h"
#include "levels/files/level_reader.h"
#include "support/system/disk.h"
#include "support/system/paths.h"
#include "support/text.h"
#include "verify/claims.h"

namespace levelsmith::core {

std::string ShardParts::prepare_for(Shard shard) const {
  make_folder(folder_);
  return fmt::format("{}/{}.sok", folder_, shard.index);
}

std::vector<std::string> ShardParts::paths() const {
  std::error_code error;
  std::map<int, std::string> by_number;
  for (const std::string& name : names_in(folder_, error)) {
    const std::optional<int> number = parse_number<int>(without_extension(name));
    if (number && name.ends_with(".sok"))
      by_number[*number] = folder_ + (folder_.ends_with('/') ? "" : "/") + name;
  }
  if (error) throw InputError(fmt::format("{}: cannot read the parts: {}", folder_, error.message()));
  std::vector<std::string> all;
  for (const auto& part : by_number) all.push_back(part.second);
  return all;
}

std::optional<std::uint64_t> ShardParts::seed() const {
  const std::vector<std::string> parts = paths();
  if (parts.empty()) return std::nullopt;
  return parse_number<std::uint64_t>(
      find_note(open_levels(TextSource(parts[0]), rules_for(""))->header(), "Seed").value_or(""));
}

std::int64_t ShardParts::gather(const Game& game, const Request& request, bool same_seed,
                                Generator& generator, Budget& budget) const {
  const auto settings = [&](Notes header) {
    if (!same_seed) take_note(header, "Seed");
    return without_shard(std::move(header));
  };
  std::int64_t levels = 0;
  for (const std::string& path : paths()) {
    const std::unique_ptr<LevelReader> reader = open_levels(TextSource(path), rules_for(""));
    refuse_differences(path + ": this is a part of another run", settings(reader->header()),
                       settings(suite_header(game, request)));
    const bool regrades = find_note(reader->header(), "Grader") != request.grading.version(game.engine());
    for (; const std::optional<Level> level = reader->next(); ++levels) {
      budget.check();
      std::optional<Verdict> verdict = claimed_verdict(game.engine(), *level, request.variant);
      if (!verdict) {
        throw InputError(fmt::format(
            "{}:{}: this level is not as its shard wrote it; remove the part, and run the shard again", path,
            level->row_lines[0]));
      }
      const Grade made_as = verdict->difficulty->score.grade();
      if (regrades)
        verdict->difficulty =
            grade_level(game.engine(), level->rows, request.variant, request.grading, budget);
      generator.adopt({level->rows, std::move(*verdict), game.fingerprints(level->rows, request.variant)},
                      made_as);
    }
  }
  generator.top_up_only();
  return levels;
}

}  // namespace levelsmith::core

#include "core/generate/check.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/files/level_source.h"
#include "support/error.h"

namespace levelsmith::core {
namespace {

// A game has a filter if it has the option that goes with it.
void check_filters(const Request& levels, const Game& game) {
  const auto refuse = [&](bool is_given, std::string_view name, std::string_view option) {
    if (is_given && !game.has_option(option))
      throw InputError(fmt::format("--allow {} does not apply to {}", name, game.rules().name()));
  };
  refuse(levels.style.allows_dead_ends, "dead-ends", "openness");
  refuse(levels.style.allows_halls, "halls", "openness");
  refuse(levels.allows_idle_floor, "idle-floor", "symmetry");
  if (levels.style.allows_halls && levels.style.openness == RoomStyle::Openness::kTight)
    throw InputError("--allow halls undoes --openness tight; give only one of them");
}

void check_bounds(Request& levels, const Settings& settings, const Game& game) {
  const auto check = [&](const std::string& name, const auto& bounds) {
    if (bounds.low > bounds.high) throw InputError(fmt::format("--min-{0} is above --max-{0}", name));
    const bool is_bounded = settings.named.contains("min-" + name) || settings.named.contains("max-" + name);
    if (is_bounded && !settings.named.contains("grade")) levels.grades.clear();
  };
  check("pushes", levels.pushes);
  check("moves", levels.moves);
  check("difficulty", levels.difficulty);
  for (const Grade grade : levels.grades) {
    const Band band = Band::of(grade).within(levels.difficulty);
    if (band.low > band.high)
      throw InputError(
          fmt::format("--grade {} has no score from --min-difficulty to --max-difficulty", name_of(grade)));
  }
  refuse_foreign_metric("--optimal", levels.optimal, game);
}

void check_maximizing(GenerateRequest& request, const Game& game) {
  Request& levels = request.levels;
  if (levels.effort && !levels.maximize) throw InputError("--effort is for --maximize");
  if (!levels.maximize) return;
  if (!request.settings.named.contains("grade")) levels.grades.clear();
  if (levels.method == Request::Method::kFilter)
    throw InputError("--maximize cannot search by --method filter");
  if (levels.keeps_unproved)
    throw InputError("--maximize ranks levels by what is proved, so it cannot take --optimal auto");
  if (request.parts)
    throw InputError("--maximize leaves no --parts; give each shard its own -o, and merge those");
  const bool counts_pushes = std::ranges::count(game.engine().metrics(), Metric::kPushes) > 0;
  if ((levels.maximize == Measure::kPushes && !counts_pushes) ||
      (levels.maximize == Measure::kChanges && !game.has_option("boxes")))
    throw InputError(fmt::format("--maximize {} does not apply to {}",
                                 kMeasureNames[static_cast<int>(*levels.maximize)], game.rules().name()));
}

void check_files(const GenerateRequest& request) {
  const Settings& settings = request.settings;
  const bool reads_nothing = request.template_path.empty() && request.excluded_paths.empty();
  if (reads_nothing && !settings.encoding.empty())
    throw InputError("--encoding is for the files of --template and --exclude; output is always UTF-8");
  if (reads_nothing && settings.expected.describes_sokoban())
    throw InputError(fmt::format("{} is for the files of --template and --exclude; see --write-legend",
                                 settings.sokoban_option()));
  if (request.streams && (request.levels.maximize || request.resumes || request.parts))
    throw InputError("--stream excludes --maximize, --resume and --parts");
  if (!request.output.path) return;
  refuse_overwrite(*request.output.path, request.template_path);
  for (const std::string& path : request.excluded_paths) refuse_overwrite(*request.output.path, path);
}

void read_exclusions(GenerateRequest& request, const Game& game, Host& host) {
  Settings settings = request.settings;
  settings.game = game.rules().name();
  LevelSource source(request.excluded_paths, settings, host);
  while (const std::optional<Entry> entry = source.next()) {
    if (!entry->error.empty()) throw InputError(entry->error);
    if (game.rules().defect_of(entry->level)) continue;  // No such level is ever made.
    std::ranges::copy(game.fingerprints(entry->level.rows, request.levels.variant),
                      std::back_inserter(request.levels.excluded));
  }
  std::ranges::sort(request.levels.excluded);
}

}  // namespace

const Game& check_request(GenerateRequest& request, Host& host) {
  Request& levels = request.levels;
  const Game* game = &request.settings.game_or_default();
  check_files(request);
  if (!request.template_path.empty()) {
    const Entry pattern = read_single_level(request.template_path, request.settings, host);
    levels.pattern = pattern.level.rows;
    game = pattern.origin->game;
    if (pattern.origin->variant.script && !request.settings.variant)
      throw InputError("--template: a PuzzleScript game also needs --rules, for the levels to learn from");
  }
  request.settings.refuse_foreign_options(*game);
  check_bounds(levels, request.settings, *game);
  check_maximizing(request, *game);
  check_filters(levels, *game);
  if (levels.shard.count > levels.count)
    throw InputError("--shard: there are more parts than --count has levels");
  levels.variant = request.settings.variant.value_or(Variant{});
  levels.may_miss_grades = levels.grades.size() > 1 && !request.settings.named.contains("grade");
  if (!request.excluded_paths.empty()) read_exclusions(request, *game, host);
  return *game;
}

}  // namespace levelsmith::core

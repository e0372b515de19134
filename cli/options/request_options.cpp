#include "cli/options/request_options.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/input/level_source.h"
#include "cli/options/values.h"
#include "levels/limits.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

// `names` are those of the enumerators, in their order.
template <class Choice, class Names>
void add_choice(CLI::App& command, const std::string& option, const Names& names, Choice& choice,
                const std::string& help) {
  add_value(command, option, join(names, "|"), help, [option, &names, &choice](const std::string& text) {
    choice = static_cast<Choice>(parse_choice(option, text, names));
  });
}

// A game has a filter if it has the option that goes with it.
void refuse_foreign_filters(const Request& request, const Game& game) {
  const auto refuse = [&](bool is_given, std::string_view name, std::string_view option) {
    if (is_given && std::ranges::count(game.options(), option) == 0)
      throw InputError(fmt::format("--allow {} does not apply to {}", name, game.rules().name()));
  };
  refuse(request.style.allows_dead_ends, "dead-ends", "openness");
  refuse(request.style.allows_halls, "halls", "openness");
  refuse(request.allows_idle_floor, "idle-floor", "min-pushes");
}

}  // namespace

void RequestOptions::add_options(CLI::App& command) {
  add_level_options(command);
  add_choice(command, "--symmetry", RoomStyle::kSymmetryNames, request.style.symmetry,
             "Of the walls: left to right, or by a half turn");
  add_choice(command, "--openness", RoomStyle::kOpennessNames, request.style.openness,
             "Narrow passages, or wide floor with no corridor");
  add_choice(command, "--goals", RoomStyle::kGoalsNames, request.style.goals,
             "Side by side, or at least three steps apart");
  add_value(command, "--fill", "PERCENT",
            "The least share of floor inside the outer wall (default: 35 for a large level)",
            [this](const std::string& text) {
              request.style.fill =
                  parse_whole("--fill", text.ends_with('%') ? text.substr(0, text.size() - 1) : text, 0, 100);
            });
  add_value(command, "--allow", "LIST", fmt::format("Switch off filters: {}", join(kAllowanceNames, ",")),
            [this](const std::string& text) {
              for (const std::string_view name : split(text, ','))
                *allowances_of(request)[parse_choice("--allow", name, kAllowanceNames)] = true;
            });
  add_run_options(command);
}

void RequestOptions::add_level_options(CLI::App& command) {
  add_value(command, "--count", "N", "Levels (default: 10)", [this](const std::string& text) {
    request.count = parse_whole("--count", text, 1, Range{}.high);
  });
  add_value(command, "--size", "WxH", "The bounding box, outer walls included (default: 10x10)",
            [this](const std::string& text) { request.size = parse_size("--size", text); });
  add_piece_options(command, "N|A-B", [this](const std::string& name, const std::string& text) {
    request.pieces[name] = parse_range("--" + name, text, 0, kMaxMovablePieces);
  });
  add_value(command, "--grade", "LIST",
            "Of beginner,easy,medium,hard,expert (default: all, in equal shares), or any",
            [this](const std::string& text) { request.grades = parse_grades(text); });
  add_bounds(command);
  command
      .add_option("--template", template_path,
                  "A partial level: what is drawn stays, ? is the generator's to decide")
      ->type_name("FILE");
  command.add_flag("--overlap", request.overlap, "Let a box or the player start on a goal");
}

void RequestOptions::add_bounds(CLI::App& command) {
  const auto add_length = [&](const std::string& option, int& bound, const std::string& help) {
    add_value(command, option, "N", help, [option, &bound](const std::string& text) {
      bound = static_cast<int>(parse_whole(option, text, 0, kMaxSolutionMoves));
    });
  };
  add_length("--min-pushes", request.pushes.low,
             "The least proved optimum; with any such bound and no --grade, the grade is any");
  add_length("--max-pushes", request.pushes.high, "The greatest");
  add_length("--min-moves", request.moves.low, "The same for the proved fewest moves");
  add_length("--max-moves", request.moves.high, "The greatest");
  const auto add_score = [&](const std::string& option, double& bound, const std::string& help) {
    add_value(command, option, "SCORE", help,
              [option, &bound](const std::string& text) { bound = parse_score(option, text); });
  };
  add_score("--min-difficulty", request.difficulty.low, "The least score, from 0 to 100");
  add_score("--max-difficulty", request.difficulty.high, "The greatest");
  add_value(command, "--optimal", "pushes|moves|auto",
            "What the stored solution is proved to minimise (default: the game's usual measure); auto also "
            "keeps levels whose optimum is out of reach",
            [this](const std::string& text) {
              const std::array<std::string_view, 3> names{name_of(Metric::kPushes), name_of(Metric::kMoves),
                                                          "auto"};
              const std::size_t choice = parse_choice("--optimal", text, names);
              request.keeps_unproved = names[choice] == "auto";
              request.optimal =
                  request.keeps_unproved ? std::nullopt : std::optional(static_cast<Metric>(choice));
            });
}

void RequestOptions::check_bounds(const CLI::App& command, const Game& game) {
  const auto check = [&](const std::string& name, const auto& bounds) {
    if (bounds.low > bounds.high) throw InputError(fmt::format("--min-{0} is above --max-{0}", name));
    if (command.count("--grade") == 0 && command.count("--min-" + name) + command.count("--max-" + name) > 0)
      request.grades.clear();
  };
  check("pushes", request.pushes);
  check("moves", request.moves);
  check("difficulty", request.difficulty);
  for (const Grade grade : request.grades) {
    const Band band = Band::of(grade).within(request.difficulty);
    if (band.low > band.high)
      throw InputError(
          fmt::format("--grade {} has no score from --min-difficulty to --max-difficulty", name_of(grade)));
  }
  if (request.optimal && std::ranges::count(game.engine().metrics(), *request.optimal) == 0)
    throw InputError(
        fmt::format("--optimal {} does not apply to {}", name_of(*request.optimal), game.rules().name()));
}

void RequestOptions::check_search(const CLI::App& command, const Game& game) {
  if (request.effort && !request.maximize) throw InputError("--effort is for --maximize");
  if (!request.maximize) return;
  if (command.count("--grade") == 0) request.grades.clear();
  if (request.method == Request::Method::kFilter)
    throw InputError("--maximize cannot search by --method filter");
  if (request.keeps_unproved)
    throw InputError("--maximize ranks levels by what is proved, so it cannot take --optimal auto");
  if (command.count("--parts") > 0)
    throw InputError("--maximize leaves no --parts; give each shard its own -o, and merge those");
  const bool counts_pushes = std::ranges::count(game.engine().metrics(), Metric::kPushes) > 0;
  if ((request.maximize == Measure::kPushes && !counts_pushes) ||
      (request.maximize == Measure::kChanges && &game != games().front()))
    throw InputError(fmt::format("--maximize {} does not apply to {}",
                                 kMeasureNames[static_cast<int>(*request.maximize)], game.rules().name()));
}

void RequestOptions::add_run_options(CLI::App& command) {
  static constexpr std::array<std::string_view, 2> kMethodNames{"climb", "filter"};
  add_seed(command, seed);
  add_model(command, request.grading);
  add_choice(command, "--method", kMethodNames, request.method,
             "filter is the baseline, in which SAT places everything");
  add_value(command, "--maximize", join(kMeasureNames, "|"),
            "Search until --time-limit (default: 60 s), and keep the best --count",
            [this](const std::string& text) {
              request.maximize = static_cast<Measure>(parse_choice("--maximize", text, kMeasureNames));
            });
  add_value(command, "--effort", "N", "End that search after N layouts, with the same result on any machine",
            [this](const std::string& text) {
              request.effort = parse_whole("--effort", text, 1, std::numeric_limits<std::int64_t>::max());
            });
  add_value(command, "--patience", "FACTOR",
            "How long to go on without a new level (default: 1; inf for ever)",
            [this](const std::string& text) { request.patience = parse_positive("--patience", text); });
  add_value(command, "--shard", "I/N", "Make part I, from 0, of N parts of --count",
            [this](const std::string& text) { request.shard = parse_shard(text); });
  command.add_option("--exclude", exclude_paths_, "Make none of these levels, nor near-twins of them")
      ->type_name("FILE");
}

const Game& RequestOptions::complete(const CLI::App& command, const CommonOptions& common,
                                     const std::string& output) {
  const Game* game = common.game.empty() ? games().front() : &game_named(common.game);
  if (!common.encoding.empty() && template_path.empty() && exclude_paths_.empty())
    throw InputError("--encoding is for the files of --template and --exclude; output is always UTF-8");
  if (common.expected.describes_sokoban() && template_path.empty() && exclude_paths_.empty())
    throw InputError(fmt::format("{} is for the files of --template and --exclude; see --write-legend",
                                 common.sokoban_option()));
  refuse_overwrite(output, template_path);
  for (const std::string& path : exclude_paths_) refuse_overwrite(output, path);
  if (!template_path.empty()) {
    const Entry pattern = read_single_level(template_path, common);
    request.pattern = pattern.level.rows;
    game = pattern.origin->game;
  }
  refuse_foreign_options(command, *game);
  check_bounds(command, *game);
  check_search(command, *game);
  refuse_foreign_filters(request, *game);
  if (request.style.allows_halls && request.style.openness == RoomStyle::Openness::kTight)
    throw InputError("--allow halls undoes --openness tight; give only one of them");
  if (request.shard.count > request.count)
    throw InputError("--shard: there are more parts than --count has levels");
  request.variant = common.variant;
  read_exclusions(*game, common);
  return *game;
}

void RequestOptions::read_exclusions(const Game& game, CommonOptions common) {
  common.game = game.rules().name();
  LevelSource source(exclude_paths_, common);
  while (const std::optional<Entry> entry = source.next()) {
    if (!entry->error.empty()) throw InputError(entry->error);
    if (game.rules().defect_of(entry->level)) continue;  // No such level is ever made.
    std::ranges::copy(game.fingerprints(entry->level.rows, request.variant),
                      std::back_inserter(request.excluded));
  }
  std::ranges::sort(request.excluded);
}

}  // namespace levelsmith::cli

#include "cli/options/options.h"

#include <fmt/format.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <random>

#include "cli/options/values.h"
#include "levels/files/level_reader.h"
#include "levels/files/line_reader.h"
#include "levels/suite.h"
#include "levels/tiles/rules.h"
#include "support/error.h"
#include "support/file.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

constexpr std::int64_t kMegabyte = 1 << 20;

// Those that the process may use, which under a job scheduler are fewer than the machine has.
int usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

std::string read_tile_goal(const std::string& text) {
  if (std::ranges::count(tiles::kUsualGoals, lower_case(text)) > 0)
    return tiles::goal_named(lower_case(text));
  if (std::error_code error; text != "-" && !std::filesystem::exists(text, error))
    throw InputError(fmt::format("--goal: '{}' is not one of {}, nor a file", printable(text),
                                 join(tiles::kUsualGoals, ", ")));
  const std::unique_ptr<LevelReader> reader = open_levels(TextSource(text), std::array{&tiles::rules()});
  const Level goal = reader->next().value();
  if (const std::optional<Defect> defect = tiles::rules().defect_of(goal))
    throw InputError(fmt::format("--goal: {}: {}", text, goal.locate(*defect)));
  if (reader->next()) throw InputError(fmt::format("--goal: {} has more than one board", text));
  return tiles::goal_like(goal.rows);
}

std::vector<CellLegend::Spelling> parse_spellings(const std::vector<std::string>& texts) {
  std::vector<CellLegend::Spelling> spellings;
  try {
    for (const std::string& text : texts) {
      const CellLegend::Spelling spelling = parse_spelling(text);
      if (std::ranges::count(spellings, spelling.symbol, &CellLegend::Spelling::symbol) > 0)
        throw InputError(fmt::format("'{}' is given twice", spelling.symbol));
      spellings.push_back(spelling);
    }
  } catch (const InputError& error) {
    throw InputError(fmt::format("--also: {}", error.what()));
  }
  return spellings;
}

}  // namespace

CLI::Option* add_value(CLI::App& command, const std::string& name, const std::string& placeholder,
                       const std::string& help, const std::function<void(const std::string&)>& take) {
  return command.add_option_function<std::string>(name, take, help)->type_name(placeholder);
}

void add_legend(CLI::App& command, const std::string& name, const std::string& help,
                std::optional<CellLegend>& legend) {
  std::vector<std::string_view> names;
  for (const CellLegend& named : named_legends()) names.emplace_back(named.name);
  add_value(command, name, "NAME|SYMBOLS",
            fmt::format("{}: {}; or symbols for wall, floor, player, box, goal, box on goal, player on goal",
                        help, join(names, ", ")),
            [name, &legend](const std::string& text) {
              try {
                legend = parse_legend(text);
              } catch (const InputError& error) {
                throw InputError(fmt::format("{}: {}", name, error.what()));
              }
            });
}

void add_scheme(CLI::App& command, const std::string& help, const ActionScheme*& scheme,
                std::span<const ActionScheme> among) {
  std::vector<std::string_view> names;
  for (const ActionScheme& known : among) names.push_back(known.name);
  add_value(command, "--actions", join(names, "|"), help, [names, among, &scheme](const std::string& text) {
    scheme = &among[parse_choice("--actions", text, names)];
  });
}

void CommonOptions::add_game_name(CLI::App& command) {
  std::vector<std::string_view> names;
  for (const Game* known : games()) names.push_back(known->rules().name());
  add_value(command, "--game", "NAME", fmt::format("One of {}; a file's content shows it", join(names, ", ")),
            [this](const std::string& name) { game = game_named(name).rules().name(); });
}

void CommonOptions::add_game(CLI::App& command, Pairing pairing) {
  add_game_name(command);
  command.add_flag_callback(
      "--diagonal", [this] { variant_given = variant.diagonal = true; },
      "In a maze, walk in eight directions");
  add_value(
      command, "--goal", "ORDER",
      fmt::format("For tiles: blank-last (default), blank-first, spiral, {}or a file with the goal board",
                  pairing == Pairing::kOffered
                      ? "paired (every second board is the goal of the one before it), "
                      : ""),
      [this, pairing, &command](const std::string& text) {
        expected.likely_game = &tiles::rules();
        pairs_goals = lower_case(text) == "paired";
        if (pairs_goals && pairing == Pairing::kRefused)
          throw InputError(fmt::format(
              "--goal paired does not apply to {}, which has one goal for all boards", command.get_name()));
        if (pairs_goals) return;
        variant.tile_goal = read_tile_goal(text);
        variant_given = true;
      });
  command
      .add_option("--encoding", encoding, "Of level files, such as windows-1252 or gbk (default: detected)")
      ->type_name("NAME");
  add_legend(command, "--legend", "How level files spell Sokoban (default: detected)", expected.legend);
  command
      .add_option_function<std::vector<std::string>>(
          "--also", [this](const std::vector<std::string>& texts) { expected.also = parse_spellings(texts); },
          "One more symbol for wall, floor, player, box or goal, beside the legend's; may be repeated")
      ->type_name("SYMBOL=ROLE")
      ->allow_extra_args(false);
  add_value(command, "--edge", "wall",
            "In Sokoban, beyond the drawn cells is wall, so the outline need not be closed",
            [this](const std::string& text) {
              parse_choice("--edge", text, std::array<std::string_view, 1>{"wall"});
              expected.edge_is_wall = true;
            });
}

Variant CommonOptions::variant_for(const Notes& header) const {
  return variant_given ? variant : variant_of(header);
}

void CommonOptions::add_json(CLI::App& command) {
  command.add_flag("--json", json, "Print JSON Lines, one object a result");
}

void CommonOptions::add_time_limit(CLI::App& command, const std::string& help) {
  add_value(command, "--time-limit", "SECONDS", help,
            [this](const std::string& text) { seconds = parse_positive("--time-limit", text); });
}

void CommonOptions::add_jobs(CLI::App& command) {
  constexpr int kMostJobs = 1024;
  jobs = usable_cores();
  add_value(command, "-j,--jobs", "N", "Threads (default: all cores)", [this](const std::string& text) {
    jobs = static_cast<int>(parse_whole("--jobs", text, 1, kMostJobs));
  });
}

void CommonOptions::add_resources(CLI::App& command) {
  add_jobs(command);
  add_value(command, "--memory-limit", "MB",
            "For the whole process (default: half the machine's, up to 4096)",
            [this](const std::string& text) { megabytes = parse_whole("--memory-limit", text, 1, 1 << 30); });
}

Notes CommonOptions::header_with_variant(Notes header) const {
  const Variant wanted = variant_for(header);
  return with_variant(std::move(header), wanted);
}

std::string_view CommonOptions::sokoban_option() const {
  if (expected.legend) return "--legend";
  return expected.edge_is_wall ? "--edge" : "--also";
}

ReadOptions CommonOptions::read_options() const {
  return {encoding, [to = terminal](const std::string& message) { to->warn(message); },
          [to = terminal](const std::string& message) { to->inform(message); }};
}

std::size_t CommonOptions::search_bytes() const {
  constexpr std::int64_t kUsualMost = 4096 * kMegabyte;
  constexpr std::int64_t kBesides = 16 * kMegabyte;
  const std::int64_t machine = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  const std::int64_t limit = megabytes ? *megabytes * kMegabyte : std::min(machine / 2, kUsualMost);
  return std::max(limit - kBesides, kMegabyte / 2);
}

void add_piece_options(CLI::App& command, const std::string& placeholder,
                       const std::function<void(const std::string&, const std::string&)>& take) {
  for (const PieceOption& piece : kPieceOptions) {
    add_value(command, fmt::format("--{}", piece.name), placeholder,
              fmt::format("{}, counting any that are drawn", piece.help),
              [take, option = std::string(piece.name)](const std::string& text) { take(option, text); });
  }
}

void add_positions(CLI::App& command, std::vector<Range>& positions) {
  add_value(command, "--level", "N", "Only these positions, from 1: 3, 3-9 or 1,4",
            [&positions](const std::string& text) { positions = parse_positions(text); });
}

void add_model(CLI::App& command, Grading& grading) {
  add_value(command, "--model", "FILE", "Grade with a model that fit wrote",
            [&grading](const std::string& path) {
              LineReader lines{TextSource(path)};
              std::string text;
              while (const std::optional<Line> line = lines.next()) text += line->text + "\n";
              try {
                grading.model = Model::parse(text);
              } catch (const InputError& error) {
                throw InputError(fmt::format("{}: {}", path, error.what()));
              }
            });
}

void add_seed(CLI::App& command, std::optional<std::uint64_t>& seed) {
  add_value(command, "--seed", "N",
            "The same seed gives the same result (default: a new one, which is printed)",
            [&seed](const std::string& text) { seed = parse_seed(text); });
}

std::uint64_t fresh_seed() {
  return std::random_device()();
}

void refuse_foreign_options(const CLI::App& command, const Game& game) {
  const std::vector<std::string_view> own = game.options();
  for (const Game* other : games()) {
    for (const std::string_view name : other->options()) {
      if (std::ranges::count(own, name) > 0) continue;
      const CLI::Option* option = command.get_option_no_throw(fmt::format("--{}", name));
      if (option != nullptr && option->count() > 0) {
        throw InputError(fmt::format("--{} does not apply to {}", name, game.rules().name()));
      }
    }
  }
}

void refuse_overwrite(const std::string& output, const std::string& input) {
  if (same_file(output == "-" ? "/dev/stdout" : output, input == "-" ? "/dev/stdin" : input))
    throw InputError(fmt::format("{}: this output would overwrite {}", output, input));
}

}  // namespace levelsmith::cli

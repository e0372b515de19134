#include "core/options/shared_options.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/level_reader.h"
#include "levels/files/line_reader.h"
#include "levels/limits.h"
#include "levels/puzzlescript/files.h"
#include "levels/tiles/rules.h"
#include "support/error.h"
#include "support/system/paths.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

// Puts the place before the cause of an InputError.
template <class Work>
auto blaming(std::string_view place, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", place, error.what()));
  }
}

std::string read_tile_goal(const std::string& text) {
  if (std::ranges::count(tiles::kUsualGoals, lower_case(text)) > 0)
    return tiles::goal_named(lower_case(text));
  if (text != "-" && !path_exists(text))
    throw InputError(fmt::format("--goal: '{}' is not one of {}, nor a file", printable(text),
                                 join(tiles::kUsualGoals, ", ")));
  const std::unique_ptr<LevelReader> reader = open_levels(TextSource(text), std::array{&tiles::rules()});
  const Level goal = reader->next().value();
  if (const std::optional<Defect> defect = tiles::rules().defect_of(goal))
    throw InputError(fmt::format("--goal: {}: {}", text, goal.locate(*defect)));
  if (reader->next()) throw InputError(fmt::format("--goal: {} has more than one board", text));
  return tiles::goal_like(goal.rows);
}

Variant& own_variant(Settings& settings) {
  return settings.variant ? *settings.variant : settings.variant.emplace();
}

void add_goal(Options& options, Pairing pairing) {
  const char* paired =
      pairing == Pairing::kOffered ? "paired (every second board is the goal of the one before it), " : "";
  options.add(
      "goal", "ORDER",
      fmt::format("For tiles: blank-last (default), blank-first, spiral, {}or a file with the goal board",
                  paired),
      [&settings = options.settings(), pairing, command = options.command()](const Value& value) {
        settings.expected.likely_game = &tiles::rules();
        settings.pairs_goals = lower_case(text_of(value)) == "paired";
        if (settings.pairs_goals && pairing == Pairing::kRefused)
          throw InputError(
              fmt::format("--goal paired does not apply to {}, which has one goal for all boards", command));
        if (!settings.pairs_goals) own_variant(settings).tile_goal = read_tile_goal(text_of(value));
      });
}

// Either option may come first.
void claim_output(Settings& settings, const std::string& path) {
  settings.output_path = path;
  if (!path.empty() && !settings.rules_path.empty()) refuse_overwrite(path, settings.rules_path);
}

void add_rules(Options& options) {
  std::vector<std::string_view> names;
  for (const puzzlescript::ShippedGame& game : puzzlescript::shipped_games()) names.push_back(game.name);
  options.add("rules", "FILE|NAME",
              fmt::format("Your own rules: a PuzzleScript game, or one of {}", join(names, ", ")),
              [&settings = options.settings(), names](const Value& value) {
                const std::string text = text_of(value);
                const bool is_file = !puzzlescript::is_text_for_script(text);
                if (is_file && !path_exists(text))
                  throw InputError(fmt::format("--rules: '{}' is not one of {}, nor a file", printable(text),
                                               join(names, ", ")));
                if (!settings.game.empty() && settings.game != "puzzlescript")
                  throw InputError("--rules does not apply to " + settings.game);
                settings.game = "puzzlescript";
                own_variant(settings).script = settings.expected.script =
                    is_file ? puzzlescript::read_script(TextSource(text)) : puzzlescript::script_for(text);
                if (is_file) settings.rules_path = text;
                claim_output(settings, settings.output_path);
              });
}

void add_legend(Options& options, const std::string& name, std::string_view help,
                std::optional<CellLegend>& legend) {
  std::vector<std::string_view> names;
  for (const CellLegend& named : named_legends()) names.emplace_back(named.name);
  options.add(
      name, "NAME|SYMBOLS",
      fmt::format("{}: {}; or symbols for wall, floor, player, box, goal, box on goal, player on goal", help,
                  join(names, ", ")),
      [name, &legend](const Value& value) {
        legend = blaming("--" + name, [&] { return parse_legend(text_of(value)); });
      });
}

void add_symbol(const Value& value, std::vector<CellLegend::Spelling>& spellings) {
  CellLegend::Spelling spelling = blaming("--also", [&] { return parse_spelling(text_of(value)); });
  if (std::ranges::count(spellings, spelling.symbol, &CellLegend::Spelling::symbol) > 0)
    throw InputError(fmt::format("--also: '{}' is given twice", spelling.symbol));
  spellings.push_back(std::move(spelling));
}

}  // namespace

void add_game_name(Options& options) {
  std::vector<std::string_view> names;
  for (const Game* known : games()) names.push_back(known->rules().name());
  options.add("game", "NAME", fmt::format("One of {}; a file's content shows it", join(names, ", ")),
              [&settings = options.settings()](const Value& name) {
                settings.game = game_named(text_of(name)).rules().name();
                if (settings.expected.script && settings.game != "puzzlescript")
                  throw InputError("--rules does not apply to " + settings.game);
              });
}

void add_reading(Options& options, Pairing pairing) {
  Settings& settings = options.settings();
  add_game_name(options);
  options.add_flag("diagonal", "In a maze, walk in eight directions",
                   [&settings] { own_variant(settings).diagonal = true; });
  add_goal(options, pairing);
  add_rules(options);
  options.add_text("encoding", "NAME", "Of level files, such as windows-1252 or gbk (default: detected)",
                   settings.encoding);
  add_legend(options, "legend", "How level files spell Sokoban (default: detected)",
             settings.expected.legend);
  options.add(
      "also", "SYMBOL=ROLE",
      "One more symbol for wall, floor, player, box or goal, beside the legend's; may be repeated",
      [&settings](const Value& value) { add_symbol(value, settings.expected.also); },
      Option::Kind::kRepeated);
  options.add("edge", "wall", "In Sokoban, beyond the drawn cells is wall, so the outline need not be closed",
              [&settings](const Value& value) {
                parse_choice("--edge", value, std::array<std::string_view, 1>{"wall"});
                settings.expected.edge_is_wall = true;
              });
}

void add_time_limit(Options& options, std::string help) {
  options.add("time-limit", "SECONDS", std::move(help), [&settings = options.settings()](const Value& value) {
    settings.seconds = parse_positive("--time-limit", value);
  });
}

void add_jobs(Options& options) {
  constexpr int kMostJobs = 1024;
  options.add_whole("jobs", "N", "Threads (default: all cores)", 1, kMostJobs, options.settings().jobs)
      .letter = 'j';
}

void add_resources(Options& options) {
  add_jobs(options);
  options.add_whole("memory-limit", "MB", "For the whole process (default: half the machine's, up to 4096)",
                    1, 1 << 30, options.settings().megabytes);
}

void add_files(Options& options, std::vector<std::string>& files, const std::string& help) {
  options.add_text("FILE", "", help, files, Option::Kind::kInputs);
}

void add_positions(Options& options, std::vector<Range>& positions) {
  options.add("level", "N", "Only these positions, from 1: 3, 3-9 or 1,4",
              [&positions](const Value& value) { positions = parse_positions(value); });
}

void add_spelling(Options& options, Output& output) {
  add_legend(options, "write-legend", "How to spell Sokoban in the output (default: xsb)", output.legend);
  options.add("write-layout", join(kLayoutNames, "|"),
              "How the cells of a row stand (default: as the legend's own programs have them)",
              [&output](const Value& value) {
                output.layout = kLayouts[parse_choice("--write-layout", value, kLayoutNames)];
              });
}

void add_output(Options& options, Output& output, const std::string& purpose) {
  options
      .add("output", "FILE", purpose,
           [&settings = options.settings(), &output](const Value& path) {
             output.path = text_of(path);
             claim_output(settings, *output.path);
           })
      .letter = 'o';
  options.add_text("format", "NAME",
                   fmt::format("One of {} (default: by the extension, else sok)", format_names()),
                   output.format_name);
  options.add_flag("trim", "Drop the walls that touch no floor, as published levels do", output.trims);
  add_spelling(options, output);
  add_scheme(options, "How npz numbers the moves (default: gym for Sokoban, else plain)", output.actions);
  options.add(
      "boxoban-size", "N", "The side of the square that boxoban pads boards to (default: 10)",
      [&output](const Value& value) {
        const bool is_one_side = !value.is_array() && !is_one_of('x', lower_case(text_of(value)));
        const Size size = parse_size("--boxoban-size", is_one_side ? Value::array({value, value}) : value);
        if (size.width != size.height) throw InputError("--boxoban-size: Boxoban boards are square");
        output.boxoban_side = size.width;
      });
}

void add_scheme(Options& options, std::string help, const ActionScheme*& scheme,
                std::span<const ActionScheme> among) {
  std::vector<std::string_view> names;
  for (const ActionScheme& known : among) names.push_back(known.name);
  options.add("actions", join(names, "|"), std::move(help), [names, among, &scheme](const Value& value) {
    scheme = &among[parse_choice("--actions", value, names)];
  });
}

void add_pieces(Options& options, const std::string& placeholder,
                const std::function<void(const std::string&, const Value&)>& take) {
  for (const PieceOption& piece : kPieceOptions) {
    const std::string name(piece.name);
    options.add(name, placeholder, fmt::format("{}, counting any that are drawn", piece.help),
                [take, name](const Value& value) { take(name, value); });
  }
}

void add_objects(Options& options, Ranges& objects) {
  options.add(
      "pieces", "NAME=N,NAME=A-B",
      "With --rules: how many of an object (default: as in the game's own levels)",
      [&objects](const Value& value) {
        if (value.is_object()) {
          for (const auto& item : value.items())
            objects[item.key()] = parse_range("--pieces", item.value(), 0, kMaxMovablePieces);
          return;
        }
        const std::string text = text_of(value);
        for (const std::string_view entry : split(text, ',')) {
          const std::size_t sign = entry.rfind('=');
          if (sign == std::string_view::npos)
            throw InputError(fmt::format("--pieces: '{}' is not NAME=N or NAME=A-B", printable(entry)));
          const Range range = parse_range("--pieces", trim(entry.substr(sign + 1)), 0, kMaxMovablePieces);
          if (!objects.try_emplace(lower_case(trim(entry.substr(0, sign))), range).second)
            throw InputError(fmt::format("--pieces: '{}' is given twice", printable(entry.substr(0, sign))));
        }
      });
}

void add_model(Options& options, Grading& grading) {
  options.add("model", "FILE", "Grade with a model that fit wrote", [&grading](const Value& path) {
    LineReader lines{TextSource(text_of(path))};
    std::string text;
    while (const std::optional<Line> line = lines.next()) text += line->text + "\n";
    grading.model = blaming(text_of(path), [&] { return Model::parse(text); });
  });
}

void add_seed(Options& options, std::optional<std::uint64_t>& seed) {
  options.add("seed", "N", "The same seed gives the same result (default: a new one, which is printed)",
              [&seed](const Value& value) { seed = parse_seed(value); });
}

void add_method(Options& options, MethodChoice& choice, const std::string& placeholder) {
  static constexpr std::array<std::string_view, 2> kDistances{"manhattan", "euclidean"};
  constexpr double kMostWeight = 1000;
  options.add_text("algorithm", placeholder, "Of " + join(algorithm_names(), ", "), choice.algorithms);
  options.add_text("heuristic", placeholder, "See levelsmith list (default: the game's best)",
                   choice.heuristics);
  options.add_text("ordering", placeholder, "For astar, of " + join(search::kOrderingNames, ", "),
                   choice.orderings);
  options.add_text("deadlocks", placeholder, "Tests joined by +, or none, or all (default)",
                   choice.deadlocks);
  options.add("weight", "W", "For wastar (default: 2)", [&choice](const Value& value) {
    choice.weight = parse_positive("--weight", value);
    if (*choice.weight > kMostWeight) throw InputError("--weight: the limit is 1000");
  });
  options.add_whole("depth-limit", "N", "For dls, dfs, iddfs and idastar", 0, Range{}.high,
                    choice.depth_limit);
  options.add("distance", "NAME", "That heuristics measure by: manhattan (default) or euclidean",
              [&choice](const Value& value) {
                choice.euclidean = parse_choice("--distance", value, kDistances) == 1;
              });
}

}  // namespace levelsmith::core

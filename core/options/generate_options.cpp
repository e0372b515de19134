#include <fmt/format.h>

#include "core/options/request_options.h"
#include "core/options/shared_options.h"
#include "levels/limits.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

void add_bounds(Options& options, Request& levels) {
  options.add_whole("min-pushes", "N",
                    "The least proved optimum; with any such bound and no --grade, the grade is any", 0,
                    kMaxSolutionMoves, levels.pushes.low);
  options.add_whole("max-pushes", "N", "The greatest", 0, kMaxSolutionMoves, levels.pushes.high);
  options.add_whole("min-moves", "N", "The same for the proved fewest moves", 0, kMaxSolutionMoves,
                    levels.moves.low);
  options.add_whole("max-moves", "N", "The greatest", 0, kMaxSolutionMoves, levels.moves.high);
  const auto add_score = [&](const std::string& name, const char* help, double& bound) {
    options.add(name, "SCORE", help,
                [name, &bound](const Value& value) { bound = parse_score("--" + name, value); });
  };
  add_score("min-difficulty", "The least score, from 0 to 100", levels.difficulty.low);
  add_score("max-difficulty", "The greatest", levels.difficulty.high);
  options.add("optimal", "pushes|moves|auto",
              "What the stored solution is proved to minimise (default: the game's usual measure); auto also "
              "keeps levels whose optimum is out of reach",
              [&levels](const Value& value) {
                const std::array<std::string_view, 3> names{name_of(Metric::kPushes), name_of(Metric::kMoves),
                                                            "auto"};
                const std::size_t choice = parse_choice("--optimal", value, names);
                levels.keeps_unproved = names[choice] == "auto";
                levels.optimal =
                    levels.keeps_unproved ? std::nullopt : std::optional(static_cast<Metric>(choice));
              });
}

void add_levels(Options& options, GenerateRequest& request) {
  Request& levels = request.levels;
  options.add_whole("count", "N", "Levels (default: 10)", 1, Range{}.high, levels.count);
  options.add("size", "WxH", "The bounding box, outer walls included (default: 10x10)",
              [&levels](const Value& value) { levels.size = parse_size("--size", value); });
  add_pieces(options, "N|A-B", [&levels](const std::string& name, const Value& value) {
    levels.pieces[name] = parse_range("--" + name, value, 0, kMaxMovablePieces);
  });
  add_objects(options, levels.objects);
  options.add("grade", "LIST", "Of beginner,easy,medium,hard,expert (default: all, in equal shares), or any",
              [&levels](const Value& value) { levels.grades = parse_grades(value); });
  add_bounds(options, levels);
  options.add_text("template", "FILE", "A partial level: what is drawn stays, ? is the generator's to decide",
                   request.template_path);
  options.add_flag("overlap", "Let a box or the player start on a goal", levels.overlap);
}

void add_style(Options& options, Request& levels) {
  RoomStyle& style = levels.style;
  options.add_choice<decltype(style.symmetry)>("symmetry", RoomStyle::kSymmetryNames,
                                               "Of the walls: left to right, or by a half turn",
                                               style.symmetry);
  options.add_choice<decltype(style.openness)>("openness", RoomStyle::kOpennessNames,
                                               "Narrow passages, or wide floor with no corridor",
                                               style.openness);
  options.add_choice<decltype(style.goals)>("goals", RoomStyle::kGoalsNames,
                                            "Side by side, or at least three steps apart", style.goals);
  options.add(
      "fill", "PERCENT", "The least share of floor inside the outer wall (default: 35 for a large level)",
      [&style](const Value& value) {
        style.fill =
            parse_whole("--fill", value.is_string() ? Value(trim_right(text_of(value), "%")) : value, 0, 100);
      });
  options.add("allow", "LIST", fmt::format("Switch off filters: {}", join(kAllowanceNames, ",")),
              [&levels](const Value& value) {
                const std::string names = text_of(value);
                for (const std::string_view name : split(names, ','))
                  *allowances_of(levels)[parse_choice("--allow", name, kAllowanceNames)] = true;
              });
}

void add_run(Options& options, GenerateRequest& request) {
  static constexpr std::array<std::string_view, 2> kMethodNames{"climb", "filter"};
  Request& levels = request.levels;
  add_seed(options, request.seed);
  add_model(options, levels.grading);
  options.add_choice<Request::Method>(
      "method", kMethodNames, "filter is the baseline, in which SAT places everything", levels.method);
  options.add_choice<Measure>("maximize", kMeasureNames,
                              "Search until --time-limit (default: 60 s), and keep the best --count",
                              levels.maximize);
  options.add_whole("effort", "N", "End that search after N layouts, with the same result on any machine", 1,
                    std::numeric_limits<std::int64_t>::max(), levels.effort);
  options.add("patience", "FACTOR", "How long to go on without a new level (default: 1; inf for ever)",
              [&levels](const Value& value) { levels.patience = parse_positive("--patience", value); });
  options.add("shard", "I/N", "Make part I, from 0, of N parts of --count",
              [&levels](const Value& value) { levels.shard = parse_shard(value); });
  options.add_text("exclude", "FILE", "Make none of these levels, nor near-twins of them",
                   request.excluded_paths, Option::Kind::kSeveral);
  options.add_flag("resume", "Go on with an interrupted run of the same options", request.resumes);
  options.add_text("parts", "FOLDER",
                   "With --shard, leave the part there; without, join the parts and replace duplicates",
                   request.parts);
}

}  // namespace

Options options_for(GenerateRequest& request) {
  Options options("generate", request.settings);
  add_reading(options);
  add_levels(options, request);
  add_style(options, request.levels);
  add_run(options, request);
  add_output(options, request.output);
  options.add_flag("stream", "With --json, print each level as soon as it is made, unsorted",
                   request.streams);
  add_time_limit(options, "For the whole run; what is made by then is kept");
  add_resources(options);
  return options;
}

}  // namespace levelsmith::core

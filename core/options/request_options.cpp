#include "core/options/request_options.h"

#include <fmt/format.h>

#include "core/options/shared_options.h"
#include "levels/limits.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

constexpr std::array<std::string_view, 3> kMetricNames{"pushes", "moves", "cost"};

void parse_optimal(const Value& value, Question& question) {
  constexpr std::array<std::string_view, 5> kNames{"pushes", "moves", "cost", "auto", "none"};
  const std::size_t choice = parse_choice("--optimal", value, kNames);
  if (choice < kMetricNames.size()) {
    question.metric = static_cast<Metric>(choice);
    question.aim = Question::Aim::kOptimum;
  } else {
    question.aim = kNames[choice] == "auto" ? Question::Aim::kAuto : Question::Aim::kAny;
  }
}

void add_aim(Options& options, Question& question, const char* help) {
  options.add("optimal", "WHAT", help, [&question](const Value& value) { parse_optimal(value, question); });
}

void add_solving(Options& options, JudgeRequest& request) {
  constexpr std::int64_t kMostPositions = 1'000'000'000'000;
  add_method(options, request.method, "NAME");
  options.add_whole("position-limit", "N",
                    "Give up a level after about so many positions, on any machine alike", 1, kMostPositions,
                    request.question.most_expansions);
  options.add_flag("course-files", "Also write MAP.output and MAP.statistics beside a solved maze",
                   request.writes_course_files);
}

}  // namespace

Options options_for(PlacingRequest& request) {
  Options options("place", request.settings);
  PlaceRequest& pieces = request.pieces;
  options.add_text("MAP", "", "A board with pieces missing; - is standard input", request.map_path,
                   Option::Kind::kInput);
  add_reading(options);
  add_pieces(options, "N", [&pieces](const std::string& name, const Value& value) {
    pieces.counts[name] = static_cast<int>(parse_whole("--" + name, value, 0, kMaxMovablePieces));
  });
  add_objects(options, pieces.objects);
  options.add_flag("overlap", "Let a box or the player start on a goal", pieces.overlap);
  options.add_flag("solvable", "Count only placements that the verifier can solve", pieces.solvable);
  options.add_whole("count", "N", "Distinct placements (default: 1)", 1, Range{}.high, pieces.count);
  add_seed(options, request.seed);
  options.add_text("dimacs", "FILE", "Write the whole formula", request.dimacs_path);
  options.add_text("proof", "FILE", "Write a DRAT proof against it, if it is unsatisfiable",
                   request.proof_path);
  add_output(options, request.output);
  add_time_limit(options, "For the instance (default: 60; inf for none)");
  add_resources(options);
  return options;
}

Options options_for(JudgeRequest& request) {
  constexpr std::array kCommands{"verify", "solve", "optimize"};
  Options options(kCommands[static_cast<int>(request.task)], request.settings);
  add_files(options, request.files);
  add_reading(options, Pairing::kOffered);
  add_positions(options, request.positions);
  if (request.task == Task::kOptimize) {
    options.add_choice<Metric>("optimal", kMetricNames,
                               "pushes (then moves; the default for Sokoban), moves (then pushes) or cost",
                               request.question.metric);
    add_time_limit(options, "For each level (default: 10)");
  } else {
    add_aim(
        options, request.question,
        "auto (default): the usual optimum if time allows, else any solution; pushes, moves or cost: that "
        "optimum or unknown; none: any solution");
    add_time_limit(options, "For each level (default: 10, or 60 for a named optimum; inf for none)");
  }
  add_resources(options);
  if (request.task == Task::kVerify) {
    add_spelling(options, request.output);
    options.add_flag("explain", "Show what each score is made of",
                     [&request] { request.grading.detail = Detail::kAll; });
    add_model(options, request.grading);
  } else {
    add_output(options, request.output,
               "Also write the levels here, with their solutions, replacing the file atomically");
  }
  if (request.task == Task::kSolve) add_solving(options, request);
  return options;
}

Options options_for(CompareRequest& request) {
  Options options("compare", request.settings);
  add_files(options, request.files);
  add_reading(options, Pairing::kOffered);
  add_positions(options, request.positions);
  add_aim(options, request.question,
          "What to count: pushes, moves or cost (default: moves, and cost in a maze)");
  add_time_limit(options, "For each method on each level (default: 10)");
  add_resources(options);
  add_method(options, request.methods, "LIST");
  return options;
}

Options options_for(ScoreRequest& request) {
  static constexpr std::array<std::string_view, 2> kBlockedNames{"lose", "skip"};
  Options options("score", request.settings);
  add_files(options, request.files, R"(Records with a level and an "answer"; - is standard input)");
  add_reading(options);
  options.add("answer-field", "NAME", R"(Where the answer is (default: "answer"); dots go into objects)",
              [&request](const Value& name) {
                request.answers.field = text_of(name);
                if (request.answers.field.empty()) throw InputError("--answer-field needs a name");
              });
  options.add_flag("turns", "Join the marked answers of all turns, rather than take the last",
                   request.answers.joins_turns);
  add_scheme(options, R"(How answers number or spell their actions, unless a record has a "scheme")",
             request.scheme, answer_schemes());
  options.add_choice<Blocked>(
      "blocked", kBlockedNames,
      "skip passes over a move that cannot be made, and stops at a win, as environments do", request.blocked);
  options.add_flag("play-on", "Play every move, also after a win, and judge the last position",
                   request.plays_on);
  options.add_choice<Metric>("optimal", kMetricNames,
                             "What the excess is counted in (default: the game's usual measure)",
                             request.measure);
  options.add_flag("won-only",
                   "Only play the answers: no optimum, no fatal move, and no grade that a record lacks",
                   request.won_only);
  add_time_limit(options, "For each answer (default: 10)");
  add_resources(options);
  return options;
}

Options options_for(ConvertRequest& request) {
  Options options("convert", request.settings);
  add_files(options, request.files, "Level files of one game; - is standard input");
  add_reading(options, Pairing::kOffered);
  add_positions(options, request.positions);
  add_output(options, request.output);
  return options;
}

Options options_for(MergeRequest& request) {
  Options options("merge", request.settings);
  add_files(options, request.files, "Suites, shards or other level files of one game");
  add_reading(options);
  add_model(options, request.grading);
  add_output(options, request.output);
  add_time_limit(options, "For each level that has to be graded (default: 10)");
  add_resources(options);
  return options;
}

Options options_for(FitRequest& request) {
  constexpr int kMostFolds = 1000;
  Options options("fit", request.settings);
  options.add_text("FILE", "", "A table with the columns level (rows joined by |), n_attempts and n_solved",
                   request.file, Option::Kind::kInput);
  add_reading(options);
  options.add_text("features", "LIST", "Those to weigh (default: those of the built-in model)",
                   request.features);
  options.add_whole("folds", "N", "For the cross-validation (default: 10)", 2, kMostFolds, request.folds);
  options.add_text("output", "FILE", "Write the model, for --model", request.model_path).letter = 'o';
  add_jobs(options);
  return options;
}

}  // namespace levelsmith::core

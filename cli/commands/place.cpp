#include <fmt/format.h>

#include "cli/commands/command.h"
#include "cli/input/level_source.h"
#include "cli/options/options.h"
#include "cli/options/values.h"
#include "cli/output/level_output.h"
#include "cli/output/report.h"
#include "cli/output/terminal.h"
#include "gen/place/placer.h"
#include "levels/limits.h"
#include "levels/suite.h"
#include "search/spare_threads.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kPlaceExamples = R"(Examples:
  levelsmith place room.xsb --boxes 3
  levelsmith place room.xsb --boxes 3 --solvable --count 5 --seed 1 -o levels.sok
  levelsmith place room.lab --snakes 5 --dimacs room.cnf --proof room.drat)";

class PlaceCommand {
 public:
  PlaceCommand(CLI::App& command, Terminal& terminal)
      : parser_(command), terminal_(terminal), levels_(terminal) {
    common_.terminal = &terminal;
    command.add_option("MAP", file_, "A board with pieces missing; - is standard input")
        ->required()
        ->type_name("");
    common_.add_game(command);
    add_piece_options(command, "N", [this](const std::string& name, const std::string& text) {
      request_.counts[name] = static_cast<int>(parse_whole("--" + name, text, 0, kMaxMovablePieces));
    });
    command.add_flag("--overlap", request_.overlap, "Let a box or the player start on a goal");
    command.add_flag("--solvable", request_.solvable, "Count only placements that the verifier can solve");
    add_value(command, "--count", "N", "Distinct placements (default: 1)", [this](const std::string& text) {
      request_.count = parse_whole("--count", text, 1, Range{}.high);
    });
    add_seed(command, seed_);
    command.add_option("--dimacs", dimacs_path_, "Write the whole formula")->type_name("FILE");
    command.add_option("--proof", proof_path_, "Write a DRAT proof against it, if it is unsatisfiable")
        ->type_name("FILE");
    levels_.add_options(command);
    common_.add_json(command);
    common_.add_time_limit(command, "For the instance (default: 60; inf for none)");
    common_.add_resources(command);
  }

  ExitCode run() {
    constexpr double kUsualPlaceSeconds = 60;
    map_ = read_single_level(file_, common_);
    refuse_foreign_options(parser_, game());
    open_outputs();
    request_.seed = seed_ ? *seed_ : fresh_seed();
    request_.variant = common_.variant;
    MemoryPool memory(common_.search_bytes());
    // Each placement depends on what the verifier found in the last, so the threads go to the verifier.
    SpareThreads helpers(common_.jobs - 1);
    Budget budget;
    budget.with_seconds(common_.seconds.value_or(kUsualPlaceSeconds))
        .with_memory(&memory)
        .with_helpers(&helpers)
        .with_cancel(&terminal_.interrupts());
    PlaceResult result;
    try {
      result = place(game(), map_.level, request_, budget,
                     [this](const Rows& rows, const Verdict& verdict) { print(rows, verdict); });
    } catch (const MapError& error) {
      throw InputError(fmt::format("{}: {}", file_, error.what()));
    }
    if (result.found > 0) levels_.commit();
    if (dimacs_) dimacs_->commit();
    if (result.proof_written) proof_->commit();
    return conclude(result);
  }

 private:
  const Game& game() const { return *map_.origin->game; }

  void open_outputs() {
    const std::vector<std::string> paths{file_, levels_.path(), dimacs_path_, proof_path_};
    for (std::size_t i = 1; i < paths.size(); ++i) {
      for (std::size_t earlier = 0; earlier < i; ++earlier) refuse_overwrite(paths[i], paths[earlier]);
    }
    if (dimacs_path_ == "-" || proof_path_ == "-") {
      throw InputError("--dimacs and --proof need a file: standard output carries the result");
    }
    levels_.open(common_.json);
    if (!dimacs_path_.empty()) request_.dimacs = &dimacs_.emplace(dimacs_path_);
    if (!proof_path_.empty()) request_.proof = &proof_.emplace(proof_path_);
  }

  Json result_json(const Level& level, std::string_view status, const std::string& reason) const {
    Json object = level_json(file_, level, game().rules(),
                             status == "satisfiable" ? levels_.options().notation : std::nullopt);
    add_status(object, status, reason);
    add_rules(object, request_.variant);
    object["seed"] = request_.seed;
    return object;
  }

  void print(const Rows& rows, const Verdict& verdict) {
    Level level;
    level.index = ++printed_;
    level.title = fmt::format("Placement {}", printed_);
    level.rows = rows;
    if (verdict.solution) level.records = {{verdict.solution->moves_played, true}};
    if (printed_ == 1) {
      Notes header = notes_of(request_.variant);
      header.insert(header.begin(), {{"Status", "satisfiable"}, {"Seed", std::to_string(request_.seed)}});
      levels_.begin(game(), header);
    }
    levels_.write(level);
    if (!common_.json) return;
    Json object = result_json(levels_.presented(level, game().rules()), "satisfiable", "");
    if (verdict.solution) add_solution(object, verdict);
    results_.write(json_line(object));
  }

  ExitCode conclude(const PlaceResult& result) {
    const bool undecided = result.end == PlaceResult::End::kUndecided;
    if (result.found == 0) {
      const std::string_view status = undecided ? "unknown" : "unsatisfiable";
      Json object = result_json(map_.level, status, result.reason);
      object["conflict"] = result.conflict;
      object["most_snakes"] = result.most_snakes ? Json(*result.most_snakes) : Json();
      results_.write(common_.json ? json_line(object) : fmt::format("{}: {}\n", status, result.reason));
    }
    results_.flush();
    if (result.found > 0 && !seed_) terminal_.tell(fmt::format("Seed: {}", request_.seed));
    if (result.found > 0 && result.found < request_.count) {
      terminal_.tell(fmt::format("Found {} of {}: {}.", result.found, counted(request_.count, "placement"),
                                 undecided ? result.reason : "there are no more"));
    }
    if (proof_ && !result.proof_written)
      terminal_.tell(fmt::format("No refutation, so {} is not written.", proof_path_));
    if (undecided) return ExitCode::kUndecided;
    return result.found > 0 ? ExitCode::kYes : ExitCode::kNo;
  }

  const CLI::App& parser_;
  Terminal& terminal_;
  CommonOptions common_;
  std::string file_;
  std::string dimacs_path_;
  std::string proof_path_;
  std::optional<std::uint64_t> seed_;
  PlaceRequest request_;
  Entry map_;
  LevelOutput levels_;
  OutputFile results_ = terminal_.open_results();
  std::optional<OutputFile> dimacs_;
  std::optional<OutputFile> proof_;
  std::int64_t printed_ = 0;
};

}  // namespace

Command add_place(CLI::App& program, Terminal& terminal) {
  CLI::App* command =
      program.add_subcommand("place", "Decide whether the missing pieces fit on a map, and place them");
  command->footer(kPlaceExamples);
  return {command, [state = std::make_shared<PlaceCommand>(*command, terminal)] { return state->run(); }};
}

}  // namespace levelsmith::cli

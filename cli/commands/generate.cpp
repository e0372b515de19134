#include <fmt/format.h>

#include "cli/commands/command.h"
#include "cli/input/checkpoint.h"
#include "cli/input/shard_parts.h"
#include "cli/options/request_options.h"
#include "cli/output/generate_summary.h"
#include "cli/output/generated_json.h"
#include "cli/output/level_output.h"
#include "cli/output/terminal.h"
#include "gen/run/generator.h"
#include "gen/run/maximizer.h"
#include "gen/run/suite_notes.h"
#include "levels/sokoban/boxoban.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kGenerateExamples = R"(Examples:
  levelsmith generate --count 50 --seed 7 -o suite.sok
  levelsmith generate --size 10x10 --boxes 4 --grade expert --count 20 -o hard.sok
  levelsmith generate --boxes 2-7 --count 150 -o course.sok
  levelsmith generate --size 19x16 --boxes 16 --goals together --grade expert --optimal auto -o large.sok
  levelsmith generate --size 9x8 --boxes 4-12 --overlap --maximize pushes --time-limit 300 -o long.sok
  levelsmith generate --size 6x6 --boxes 1 --min-moves 3 --max-moves 10 --allow twins,dead-ends --count 2000
  levelsmith generate --boxes 3 --snakes 2 -o snakes.sok
  levelsmith generate --game maze --keys 2 --rocks 2 --snakes 2 -o mazes.txt
  levelsmith generate --game deeptrip --size 5x4 --colors 4
  levelsmith generate --count 1000000 --grade any --seed 1 --shard 0/8 --resume -o part0.jsonl
  levelsmith generate --template room.xsb --boxes 3 --min-pushes 20)";

class GenerateCommand {
 public:
  GenerateCommand(CLI::App& command, Terminal& terminal)
      : parser_(command), terminal_(terminal), levels_(terminal) {
    common_.terminal = &terminal;
    common_.add_game(command);
    options_.add_options(command);
    command.add_flag("--resume", resume_, "Go on with an interrupted run of the same options");
    add_value(command, "--parts", "FOLDER",
              "With --shard, leave the part there; without, join the parts and replace duplicates",
              [this](const std::string& folder) { parts_.emplace(folder); });
    levels_.add_options(command);
    common_.add_json(command);
    command.add_flag("--stream", streams_, "With --json, print each level as soon as it is made, unsorted")
        ->needs("--json")
        ->excludes("--maximize", "--resume", "--parts");
    common_.add_time_limit(command, "For the whole run; what is made by then is kept");
    common_.add_resources(command);
  }

  ExitCode run() {
    try {
      return generate();
    } catch (const LimitReached& reached) {
      terminal_.complain(fmt::format("no level was made: {}", reached.what()));
      return ExitCode::kUndecided;
    }
  }

 private:
  using Visit = std::function<void(const Level&, const Verdict&)>;
  using ForEachLevel = std::function<void(const Visit&)>;

  ExitCode generate() {
    Budget budget;
    constexpr double kUsualSearchSeconds = 60;
    budget.with_seconds(request_.maximize && !request_.effort ? common_.seconds.value_or(kUsualSearchSeconds)
                                                              : common_.seconds);
    const Game& game = options_.complete(parser_, common_, levels_.path());
    levels_.open(common_.json);
    if (levels_.format().name == "boxoban" && !request_.pattern) suit_boxoban();
    if (const std::optional<ExitCode> refusal = refuse(game, budget.with_cancel(&terminal_.interrupts())))
      return *refusal;
    try_format(game);

    if (parts_ && parser_.count("--shard") == 0) return gather(game, budget);
    if (parts_) {
      levels_.divert(parts_->prepare_for(request_.shard));
      common_.json = false;
    }
    const Checkpoint checkpoint(levels_.path(), resume_, terminal_);
    request_.seed = options_.seed.value_or(checkpoint.seed().value_or(fresh_seed()));
    if (checkpoint.is_finished(suite_header(game, request_), request_.share()) && !common_.json) {
      terminal_.tell(fmt::format("{} is already complete.", levels_.path()));
      return ExitCode::kYes;
    }
    Journal journal = checkpoint.open(game, request_, budget);
    if (request_.maximize) return maximize(game, journal, checkpoint.is_kept(), budget);
    Generator generator(game, request_, journal);
    const std::optional<Limit> limit = make_and_write(game, generator, budget);
    if (!limit) journal.remove();
    if (limit && checkpoint.is_kept()) terminal_.tell("To go on, give the same command with --resume.");
    return exit_code_after(generator);
  }

  ExitCode maximize(const Game& game, Journal& journal, bool can_resume, const Budget& budget) {
    Maximizer maximizer(game, request_, journal);
    BestSoFar best(maximizer, request_);
    best.show(seconds_since(start_), terminal_);
    const std::optional<Limit> limit = maximizer.run(common_.jobs, common_.search_bytes(), budget,
                                                     [&] { best.show(seconds_since(start_), terminal_); });
    request_.effort = maximizer.tally().layouts;  // So that the suite's options repeat it.
    std::vector<Maximizer::Leader> leaders = maximizer.leaders();
    std::ranges::stable_sort(leaders, {},
                             [](const auto& leader) { return leader.level.verdict.difficulty->rank(); });
    const auto levels = [&](const Visit& visit) {
      SuiteNumbering numbering(game);
      for (const auto& leader : leaders) visit(numbering.entry_for(leader.level), leader.level.verdict);
    };
    if (!leaders.empty()) write(game, levels);
    if (common_.json) print_json(game, levels);
    summarize(maximizer, request_, limit, seconds_since(start_), terminal_);
    if (can_resume) terminal_.tell("To search on, give the same command with --resume.");
    const bool is_whole =
        std::ssize(leaders) == request_.share() && limit.value_or(Limit::kTime) == Limit::kTime;
    return is_whole ? ExitCode::kYes : ExitCode::kUndecided;
  }

  ExitCode gather(const Game& game, Budget& budget) {
    request_.seed = options_.seed.value_or(parts_->seed().value_or(0));
    Journal journal;
    Generator generator(game, request_, journal);
    // Shards that ran into the time limit must not lose their levels to it here.
    Budget untimed;
    const std::int64_t found = parts_->gather(game, request_, options_.seed.has_value(), generator,
                                              untimed.with_cancel(&terminal_.interrupts()));
    terminal_.tell(fmt::format("The parts hold {}, of which {} repeat others and are to be replaced.",
                               counted(found, "level"), found - generator.made()));
    make_and_write(game, generator, budget);
    if (found < request_.count)
      terminal_.tell(
          fmt::format("The parts lack {}: a shard stopped early, or has not run. With --resume it goes on.",
                      counted(request_.count - found, "level")));
    return exit_code_after(generator);
  }

  std::optional<Limit> make_and_write(const Game& game, Generator& generator, const Budget& budget) {
    std::optional<Limit> limit;
    std::optional<GeneratedJson> stream;
    SuiteNumbering numbering(game);
    if (streams_) {
      stream.emplace(game, request_, levels_, terminal_);
      generator.on_level([&](const GradedLevel& level) {
        stream->print(numbering.entry_for(level), level.verdict);
        stream->flush();
      });
    }
    {
      Progress progress("levels", request_.share(), terminal_);
      limit = generator.run(common_.jobs, common_.search_bytes(), budget,
                            [&](std::int64_t made) { progress.set(made); });
    }
    const auto levels = [&](const Visit& visit) { generator.for_each_level(visit); };
    if (generator.made() > 0 && (!common_.json || levels_.path() != "-")) write(game, levels);
    if (common_.json && !streams_) print_json(game, levels);
    summarize(generator, request_, limit, seconds_since(start_), terminal_);
    return limit;
  }

  ExitCode exit_code_after(const Generator& generator) const {
    return generator.made() == request_.share() ? ExitCode::kYes : ExitCode::kUndecided;
  }

  // Boards are padded to 10x10, as loaders expect, unless the size asks for a larger square.
  void suit_boxoban() {
    request_.pieces.try_emplace("boxes", Range{sokoban::kBoxobanBoxes, sokoban::kBoxobanBoxes});
    std::optional<int>& side = levels_.options().boxoban_side;
    const std::optional<Size> size = request_.size;
    if (side && !size) request_.size = {*side, *side};
    if (side || !size || size->width != size->height) return;
    if (size->width > sokoban::kBoxobanSide) side = size->width;
    if (size->width < sokoban::kBoxobanSide)
      terminal_.tell(
          fmt::format("Boards are padded to 10x10; --boxoban-size {0} keeps them {0}x{0}.", size->width));
  }

  // Finds out before the work whether the format can hold such levels. Only Sokoban's formats tell one from
  // another.
  void try_format(const Game& game) const {
    const auto snakes = request_.pieces.find("snakes");
    Level sample;
    sample.rows.assign(std::max(request_.size->height, 3),
                       std::string(std::max(request_.size->width, 5), '#'));
    sample.rows[1].replace(1, 3, request_.overlap ? "+$ " : "@$.");
    if (snakes != request_.pieces.end() && snakes->second.high > 0) sample.rows[0][0] = 'S';
    levels_.try_out(game, &game == games().front() ? &sample : nullptr, request_.share());
  }

  std::optional<ExitCode> refuse(const Game& game, Budget& budget) {
    const auto asked = request_.pieces;
    try {
      if (const std::optional<std::string> conflict = prepare(game, request_, budget)) {
        terminal_.complain("no level can meet this request: " + *conflict);
        return ExitCode::kNo;
      }
    } catch (const MapError& error) {
      throw InputError(fmt::format("{}: {}", options_.template_path, error.what()));
    }
    for (const auto& [name, range] : asked) {
      const Range fitting = request_.pieces.at(name);
      if (fitting != range)
        terminal_.tell(fmt::format("Of --{} {}, only {} can fit.", name, range.text(), fitting.text()));
    }
    return std::nullopt;
  }

  void write(const Game& game, const ForEachLevel& for_each_level) {
    levels_.begin(game, suite_header(game, request_));
    for_each_level([&](const Level& level, const Verdict&) { levels_.write(level); });
    levels_.commit();
  }

  void print_json(const Game& game, const ForEachLevel& for_each_level) const {
    GeneratedJson json(game, request_, levels_, terminal_);
    for_each_level([&](const Level& level, const Verdict& verdict) { json.print(level, verdict); });
    json.flush();
  }

  const CLI::App& parser_;
  Terminal& terminal_;
  CommonOptions common_;
  RequestOptions options_;
  Request& request_ = options_.request;
  bool resume_ = false;
  bool streams_ = false;
  std::optional<ShardParts> parts_;
  Clock::time_point start_ = Clock::now();
  LevelOutput levels_;
};

}  // namespace

Command add_generate(CLI::App& program, Terminal& terminal) {
  CLI::App* command = program.add_subcommand("generate", "Make a graded suite of new, verified levels");
  command->footer(kGenerateExamples);
  return {command, [state = std::make_shared<GenerateCommand>(*command, terminal)] { return state->run(); }};
}

}  // namespace levelsmith::cli

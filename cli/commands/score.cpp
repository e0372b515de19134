#include <fmt/format.h>

#include <utility>

#include "cli/commands/command.h"
#include "cli/options/options.h"
#include "cli/options/values.h"
#include "cli/output/score_report.h"
#include "levels/data/answer.h"
#include "levels/data/answer_sheet.h"
#include "levels/records/record_notation.h"
#include "search/shared_memory.h"
#include "support/in_order.h"
#include "support/text.h"
#include "verify/judging.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kScoreExamples = R"(Examples:
  levelsmith score answers.jsonl
  levelsmith score answers.jsonl --json --optimal moves
  levelsmith score rollouts.jsonl --actions ragen --blocked skip --won-only
  levelsmith score log.jsonl --answer-field messages --turns --actions wasd)";

class ScoreCommand {
 public:
  ScoreCommand(CLI::App& command, Terminal& terminal) : parser_(command), terminal_(terminal) {
    static constexpr std::array<std::string_view, 2> kBlockedNames{"lose", "skip"};
    static constexpr std::array<std::string_view, 3> kMeasures{"pushes", "moves", "cost"};
    common_.terminal = &terminal;
    command.add_option("FILE", files_, R"(Records with a level and an "answer"; - is standard input)")
        ->required()
        ->type_name("");
    common_.add_game(command);
    add_value(command, "--answer-field", "NAME",
              R"(Where the answer is (default: "answer"); dots go into objects)",
              [this](const std::string& name) {
                if (name.empty()) throw InputError("--answer-field needs a name");
                answers_.field = name;
              });
    command.add_flag("--turns", answers_.joins_turns,
                     "Join the marked answers of all turns, rather than take the last");
    add_scheme(command, R"(How answers number or spell their actions, unless a record has a "scheme")",
               scheme_, answer_schemes());
    add_value(command, "--blocked", join(kBlockedNames, "|"),
              "skip passes over a move that cannot be made, and stops at a win, as environments do",
              [this](const std::string& text) {
                blocked_ = static_cast<Blocked>(parse_choice("--blocked", text, kBlockedNames));
              });
    command.add_flag("--play-on", plays_on_,
                     "Play every move, also after a win, and judge the last position");
    add_value(command, "--optimal", join(kMeasures, "|"),
              "What the excess is counted in (default: the game's usual measure)",
              [this](const std::string& text) {
                measure_ = static_cast<Metric>(parse_choice("--optimal", text, kMeasures));
              });
    command.add_flag("--won-only", won_only_,
                     "Only play the answers: no optimum, no fatal move, and no grade that a record lacks");
    common_.add_json(command);
    common_.add_time_limit(command, "For each answer (default: 10)");
    common_.add_resources(command);
  }

  ExitCode run() {
    if (won_only_ && measure_) throw InputError("--won-only finds no optimum, so it takes no --optimal");
    if (plays_on_ && blocked_ == Blocked::kSkip) blocked_ = Blocked::kSkipAndPlayOn;
    OutputFile output = terminal_.open_results();
    for (const std::string& file : files_) {
      try {
        refuse_overwrite("-", file);
        score_file(file, output);
      } catch (const InputError& error) {
        terminal_.complain(error.what());
        code_ = ExitCode::kUnusable;
      }
    }
    output.flush();
    terminal_.tell(rates_.text());
    return terminal_.interrupts(false) ? worse_of(code_, ExitCode::kUndecided) : code_;
  }

 private:
  void score_file(const std::string& file, OutputFile& output) {
    constexpr double kSecondsAnAnswer = 10;
    const std::atomic<bool>& interrupted = terminal_.interrupts(false);
    AnswerSheet sheet(terminal_.open(file, common_.read_options()), rules_for(common_.game), common_.expected,
                      answers_);
    bool has_told_of_turns = false;
    SharedMemory memory(common_.search_bytes());
    const auto work = [&](const Submission& submission) {
      Scored scored = memory.run(common_.seconds.value_or(kSecondsAnAnswer), [&](Budget& budget) {
        return judge(submission, budget.with_cancel(&interrupted));
      });
      scored.file = file;
      std::string text = common_.json ? scored_json(scored) : scored_text(scored);
      return std::pair(std::move(scored), std::move(text));
    };
    run_in_order(
        common_.jobs, static_cast<std::size_t>(common_.jobs) * 128,
        [&] { return interrupted ? std::nullopt : sheet.next(); }, work,
        [&](const std::pair<Scored, std::string>& done) {
          rates_.add(done.first);
          output.write(done.second);
          if (!won_only_) output.flush();
          if (done.first.follows_others && !done.first.attempt.made.wins() &&
              !std::exchange(has_told_of_turns, true))
            terminal_.warn(
                fmt::format("{}:{}: only the last of several answers is judged; --turns joins them", file,
                            done.first.line));
          if (done.first.error.empty()) return;
          terminal_.complain(fmt::format("{}:{}: {}", file, done.first.line, done.first.error));
          code_ = ExitCode::kUnusable;
        });
  }

  Scored judge(const Submission& submission, Budget& budget) const {
    Scored scored;
    scored.line = submission.line;
    scored.id = field_of(submission.record, "id");
    scored.error = submission.error;
    try {
      if (scored.error.empty()) play(submission, budget, scored);
    } catch (const InputError& error) {
      scored.error = error.what();
    } catch (const LimitReached& reached) {
      scored.error = fmt::format("the answer was not played to its end: {}", reached.what());
    }
    return scored;
  }

  void play(const Submission& submission, Budget& budget, Scored& scored) const {
    const OrderedJson& record = submission.record;
    const Game& game = game_named(submission.rules->name());
    const Rows& rows = submission.level.rows;
    refuse_foreign_options(parser_, game);
    scored.measure = measure_.value_or(game.engine().metrics().front());
    if (std::ranges::count(game.engine().metrics(), scored.measure) == 0)
      throw InputError(
          fmt::format("--optimal {} does not apply to {}", name_of(scored.measure), game.rules().name()));
    const std::string scheme = string_at(record, "scheme");
    const Answer answer = read_answer(
        submission.answer, game.rules(), rows,
        scheme.empty() ? scheme_ : &scheme_named(trim(scheme), answer_schemes()), answers_.joins_turns);
    const Variant variant = common_.variant_given ? common_.variant : submission.variant;
    scored.attempt = play_actions(game.rules(), rows, variant, answer.actions, blocked_,
                                  [&](std::int64_t effort) { budget.tick(effort); });
    scored.is_readable = answer.is_readable();
    scored.follows_others = answer.follows_others;
    if (!answer.is_readable()) scored.attempt.made.fault = answer.fault;
    scored.grade = parse_grade(lower_case(trim(string_at(record, "grade"))));
    if (!won_only_) consult_solver(game.engine(), rows, variant, budget, scored);
  }

  // What a limit cuts off is left empty.
  static void consult_solver(const Engine& engine, const Rows& rows, const Variant& variant, Budget& budget,
                             Scored& scored) {
    constexpr std::int64_t kMostPositionsForMoves = 300'000;
    const bool won = scored.attempt.made.wins();
    if (!won) scored.lost_at = find_fatal_move(engine, rows, variant, scored.attempt, budget);
    try {
      if (!scored.grade && scored.lost_at != 0 && (won || is_solvable(engine, rows, variant, budget)))
        scored.grade = grade_level(engine, rows, variant, {}, budget).score.grade();
    } catch (const LimitReached& reached) {
      scored.limit = reached.limit();
    }
    if (!won) return;
    Question question{
        .metric = scored.measure, .variant = variant, .known = scored.attempt.made.moves_played};
    scored.fewest_moves = scored.optimum = find_optimum(engine, rows, question, budget);
    if (scored.measure == Metric::kMoves || !scored.optimum) return;
    question.metric = Metric::kMoves;
    question.most_expansions = kMostPositionsForMoves;
    scored.fewest_moves = find_optimum(engine, rows, question, budget);
  }

  const CLI::App& parser_;
  Terminal& terminal_;
  CommonOptions common_;
  std::vector<std::string> files_;
  AnswerOptions answers_;
  const ActionScheme* scheme_ = nullptr;
  Blocked blocked_ = Blocked::kLose;
  std::optional<Metric> measure_;
  bool plays_on_ = false;
  bool won_only_ = false;
  SuccessRates rates_;
  ExitCode code_ = ExitCode::kYes;
};

}  // namespace

Command add_score(CLI::App& program, Terminal& terminal) {
  CLI::App* command = program.add_subcommand("score", "Judge answers to levels, as models write them");
  command->footer(kScoreExamples);
  return {command, [state = std::make_shared<ScoreCommand>(*command, terminal)] { return state->run(); }};
}

}  // namespace levelsmith::cli

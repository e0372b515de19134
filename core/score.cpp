#include "core/score.h"

#include <fmt/format.h>

#include <utility>

#include "levels/data/answer.h"
#include "levels/records/record_notation.h"
#include "search/shared_memory.h"
#include "support/error.h"
#include "support/in_order.h"
#include "support/text.h"
#include "verify/judging.h"

namespace levelsmith::core {
namespace {

// What a limit cuts off is left empty.
void consult_solver(const Engine& engine, const Rows& rows, const Variant& variant, Budget& budget,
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
  Question question{.metric = scored.measure, .variant = variant, .known = scored.attempt.made.moves_played};
  scored.fewest_moves = scored.optimum = find_optimum(engine, rows, question, budget);
  if (scored.measure == Metric::kMoves || !scored.optimum) return;
  question.metric = Metric::kMoves;
  question.most_expansions = kMostPositionsForMoves;
  scored.fewest_moves = find_optimum(engine, rows, question, budget);
}

void play_answer(const Submission& submission, const ScoreRequest& request, Budget& budget, Scored& scored) {
  const OrderedJson& record = submission.record;
  const Game& game = game_named(submission.rules->name());
  const Rows& rows = submission.level.rows;
  request.settings.refuse_foreign_options(game);
  refuse_foreign_metric("--optimal", request.measure, game);
  scored.measure = request.measure.value_or(game.engine().metrics().front());
  const std::string scheme = string_at(record, "scheme");
  const Answer answer =
      read_answer(submission.answer, game.rules(), rows,
                  scheme.empty() ? request.scheme : &scheme_named(trim(scheme), answer_schemes()),
                  request.answers.joins_turns);
  const Variant variant = request.settings.variant.value_or(submission.variant);
  scored.attempt = play_actions(game.rules(), rows, variant, answer.actions, request.blocked,
                                [&](std::int64_t effort) { budget.tick(effort); });
  scored.is_readable = answer.is_readable();
  scored.follows_others = answer.follows_others;
  if (!answer.is_readable()) scored.attempt.made.fault = answer.fault;
  scored.grade = parse_grade(lower_case(trim(string_at(record, "grade"))));
  if (!request.won_only) consult_solver(game.engine(), rows, variant, budget, scored);
}

Scored score_submission(const Submission& submission, const ScoreRequest& request, Budget& budget) {
  Scored scored;
  scored.line = submission.line;
  scored.id = field_of(submission.record, "id");
  scored.error = submission.error;
  try {
    if (scored.error.empty()) play_answer(submission, request, budget, scored);
  } catch (const InputError& error) {
    scored.error = error.what();
  } catch (const LimitReached& reached) {
    scored.error = fmt::format("the answer was not played to its end: {}", reached.what());
  }
  return scored;
}

void score_file(const std::string& file, const ScoreRequest& request, Host& host,
                const std::function<void(const Scored&)>& on_scored, ScoreResult& result) {
  constexpr double kSecondsAnAnswer = 10;
  const Settings& settings = request.settings;
  const std::atomic<bool>& interrupted = host.interrupts(false);
  AnswerSheet sheet(host.open(file, settings.read_options(host)), rules_for(settings.game), settings.expected,
                    request.answers);
  SharedMemory memory(settings.search_bytes());
  bool has_told_of_turns = false;
  const auto next = [&] { return interrupted ? std::nullopt : sheet.next(); };
  const auto work = [&](const Submission& submission) {
    return memory.run(settings.seconds.value_or(kSecondsAnAnswer), [&](Budget& budget) {
      return score_submission(submission, request, budget.with_cancel(&interrupted));
    });
  };
  run_in_order(settings.jobs, settings.window(), next, work, [&](Scored scored) {
    scored.file = file;
    on_scored(scored);
    if (!scored.error.empty()) {
      host.complain(fmt::format("{}:{}: {}", file, scored.line, scored.error));
      result.outcome = Outcome::kUnusable;
      ++result.broken;
      return;
    }
    ScoreResult::Rate& rate = result.by_grade[scored.grade];
    ++rate.judged;
    rate.won += scored.attempt.made.wins();
    rate.unreadable += !scored.is_readable;
    if (scored.follows_others && !scored.attempt.made.wins() && !std::exchange(has_told_of_turns, true))
      host.warn(fmt::format("{}:{}: only the last of several answers is judged; --turns joins them", file,
                            scored.line));
  });
}

}  // namespace

std::optional<std::int64_t> Scored::excess() const {
  return optimum && attempt.made.wins() ? std::optional(length_in(measure, attempt.made) - *optimum)
                                        : std::nullopt;
}

std::optional<std::int64_t> Scored::excess_moves() const {
  return fewest_moves && attempt.made.wins() ? std::optional(attempt.made.moves - *fewest_moves)
                                             : std::nullopt;
}

ScoreResult score(ScoreRequest request, Host& host, const std::function<void(const Scored&)>& on_scored) {
  if (request.won_only && request.measure)
    throw InputError("--won-only finds no optimum, so it takes no --optimal");
  if (request.plays_on && request.blocked == Blocked::kSkip) request.blocked = Blocked::kSkipAndPlayOn;
  ScoreResult result;
  for (const std::string& file : request.files) {
    try {
      refuse_overwrite("-", file);
      score_file(file, request, host, on_scored, result);
    } catch (const InputError& error) {
      host.complain(error.what());
      result.outcome = Outcome::kUnusable;
    }
  }
  if (host.interrupts(false)) result.outcome = worse_of(result.outcome, Outcome::kUndecided);
  return result;
}

}  // namespace levelsmith::core

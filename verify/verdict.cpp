#include "verify/verdict.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "levels/limits.h"
#include "support/error.h"
#include "verify/claims.h"
#include "verify/lab/lab.h"

namespace levelsmith {
namespace {

Finding search_within_limits(const Engine& engine, const Level& level, const Question& question,
                             Budget& budget) {
  Finding finding;
  try {
    if (question.method) {
      solve_in_lab(engine, level.rows, question, budget, finding);
    } else {
      engine.solve(level.rows, question, budget, finding);
    }
  } catch (const LimitReached& reached) {
    finding.limit = reached.limit();
    if (finding.status == Status::kUnknown) finding.reason = reached.what();
  }
  if (finding.status != Status::kUnknown) return finding;
  if (finding.reason.empty()) finding.reason = "the search budget ran out";
  if (finding.lower_bound > 0) {
    finding.reason += fmt::format("; {}: at least {}", name_of(*question.metric), finding.lower_bound);
  }
  return finding;
}

void check_against_search(const Replay& replay, const Verdict& verdict) {
  if (verdict.status == Status::kUnsolvable || length_in(verdict.metric, replay) < verdict.lower_bound)
    throw std::logic_error("a stored solution contradicts the search");
}

void adopt_stored(const std::vector<Replay>& stored, const Question& question, Verdict& verdict) {
  const auto lengths = [&](const Replay& replay) {
    return std::pair(length_in(verdict.metric, replay), replay.moves);
  };
  for (const Replay& replay : stored) {
    check_against_search(replay, verdict);
    if (verdict.solution && lengths(*verdict.solution) < lengths(replay)) continue;
    if (question.aim != Question::Aim::kOptimum || length_in(verdict.metric, replay) == verdict.lower_bound)
      adopt_solution(replay, verdict);
  }
  if (!stored.empty() && verdict.status == Status::kUnknown) {
    verdict.reason += "; the stored solution wins, but is not proved optimal";
  }
}

// A large level may have been made from its solution, which no search need find again in the time.
Question with_known_solution(const Engine& engine, const Level& level, Question question) {
  if (!find_note(level.notes, "Estimated") || question.method || engine.rules().defect_of(level))
    return question;
  for (Replay& replay : replay_records(engine.rules(), level, question.variant)) {
    if (replay.wins() && !question.known) question.known = std::move(replay.moves_played);
  }
  return question;
}

}  // namespace

std::int64_t length_in(Metric metric, const Replay& replay) {
  if (metric == Metric::kPushes) return replay.pushes;
  return metric == Metric::kMoves ? replay.moves : replay.cost;
}

std::vector<Replay> replay_records(const Rules& rules, const Level& level, const Variant& variant) {
  std::vector<Replay> replays;
  std::size_t moves = 0;
  for (const MoveRecord& record : level.records) {
    moves += replays.emplace_back(rules.replay(level.rows, record.moves, variant)).moves;
    if (moves > 4 * kMaxSolutionMoves)
      throw InputError(
          fmt::format("past the limit of {} moves in all of a level's solutions", 4 * kMaxSolutionMoves));
  }
  return replays;
}

std::string describe_failure(const MoveRecord& record, const Replay& replay) {
  return fmt::format("the solution on line {} fails: {}", record.line, replay.fault);
}

void adopt_solution(const Replay& replay, Verdict& verdict) {
  check_against_search(replay, verdict);
  verdict.status = Status::kSolvable;
  verdict.reason.clear();
  verdict.solution = replay;
  verdict.optimal = length_in(verdict.metric, replay) == verdict.lower_bound;
}

Verdict solve_level(const Engine& engine, const Level& level, const Question& question, Budget& budget) {
  const Clock::time_point start = Clock::now();
  Verdict verdict;
  verdict.metric =
      question.metric.value_or(question.method ? engine.lab().metric() : engine.metrics().front());
  if (const auto defect = engine.rules().defect_of(level)) {
    verdict.status = Status::kInvalid;
    verdict.reason = level.locate(*defect);
    verdict.blamed = defect->cells;
    return verdict;
  }
  Question asked = question;
  asked.metric = verdict.metric;
  Finding finding = search_within_limits(engine, level, asked, budget);
  verdict.status = finding.status;
  verdict.reason = std::move(finding.reason);
  verdict.blamed = std::move(finding.blamed);
  verdict.lower_bound = finding.lower_bound;
  verdict.deadlock = std::move(finding.deadlock);
  verdict.limit = finding.limit;
  verdict.effort = finding.effort;
  verdict.ticks_to_solve = finding.ticks_to_solve;
  if (finding.status == Status::kSolvable) {
    verdict.solution = engine.rules().replay(level.rows, finding.solution, question.variant);
    if (!verdict.solution->wins())
      throw std::logic_error("a solution does not replay: " + verdict.solution->fault);
    const std::int64_t length = length_in(verdict.metric, *verdict.solution);
    if (length < finding.lower_bound) throw std::logic_error("a solution is shorter than its lower bound");
    if (finding.optimal) verdict.lower_bound = static_cast<search::Cost>(length);
    verdict.optimal = length == verdict.lower_bound;
    if (verdict.solution->moves == 0) verdict.remarks.emplace_back("the level starts solved");
  }
  verdict.seconds = seconds_since(start);
  return verdict;
}

void check_stricter_reading(const Engine& engine, const Level& level, const Variant& variant, Budget& budget,
                            Verdict& verdict) {
  const auto stricter = verdict.solution ? engine.rules().stricter_reading(level.rows) : std::nullopt;
  if (!stricter || engine.rules().replay(stricter->rows, verdict.solution->moves_played, variant).wins())
    return;
  Level without;
  without.rows = stricter->rows;
  const Status status = solve_level(engine, without, {Question::Aim::kAny, {}, variant}, budget).status;
  verdict.warning = fmt::format("{} by way of {}",
                                status == Status::kUnsolvable ? "it is solvable only" : "this solution goes",
                                stricter->left_out);
  verdict.remarks.push_back(*verdict.warning);
}

std::int64_t shorten_solution(const Engine& engine, const Rows& rows, const Variant& variant, Budget& budget,
                              Verdict& verdict) {
  Finding finding;
  if (verdict.optimal) engine.shorten(rows, *verdict.solution, budget, finding);
  if (finding.status != Status::kSolvable) return 0;
  Replay replay = engine.rules().replay(rows, finding.solution, variant);
  if (!replay.wins() || length_in(verdict.metric, replay) != verdict.lower_bound ||
      replay.moves > verdict.solution->moves)
    throw std::logic_error("a shortened solution is no better, or does not replay");
  verdict.solution = std::move(replay);
  return finding.effort.expanded;
}

Difficulty grade_level(const Engine& engine, const Rows& rows, const Variant& variant, const Grading& grading,
                       Budget& budget) {
  Difficulty difficulty = engine.grade(rows, variant, grading.model ? Detail::kAll : grading.detail, budget);
  if (!grading.model) return difficulty;
  // The user's model gets every feature, so it needs its estimate only where one is missing.
  if (engine.model() != nullptr) difficulty.estimated = false;
  grading.model->apply(difficulty);
  return difficulty;
}

Verdict verify_level(const Engine& engine, const Level& level, const Notes& header, const Question& question,
                     const Grading& grading, Budget& budget) {
  const Clock::time_point start = Clock::now();
  const Question asked = with_known_solution(engine, level, question);
  Verdict verdict = solve_level(engine, level, asked, budget);
  if (verdict.status == Status::kInvalid) return verdict;

  std::vector<Replay> stored = replay_records(engine.rules(), level, asked.variant);
  for (std::size_t i = 0; i < stored.size(); ++i) {
    if (!level.records[i].claims_to_solve) continue;
    if (stored[i].wins()) {
      check_notes_on(level.records[i], stored[i], verdict);
    } else {
      verdict.problems.push_back(describe_failure(level.records[i], stored[i]));
    }
  }
  std::erase_if(stored, [](const Replay& replay) { return !replay.wins(); });
  adopt_stored(stored, asked, verdict);
  if (verdict.solution && grading.detail == Detail::kAll)
    verdict.rules_fired = engine.rules_fired(level.rows, asked.variant, *verdict.solution);
  try {
    if (verdict.solution)
      verdict.difficulty = grade_level(engine, level.rows, asked.variant, grading, budget);
  } catch (const LimitReached& reached) {
    verdict.limit = reached.limit();
    verdict.remarks.push_back(fmt::format("not graded: {}", reached.what()));
  }
  check_claims({engine, level, header, asked, grading, stored}, budget, verdict);
  verdict.seconds = seconds_since(start);
  return verdict;
}

}  // namespace levelsmith

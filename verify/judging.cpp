#include "verify/judging.h"

#include "support/text.h"

namespace levelsmith {
namespace {

Verdict solve_position(const Engine& engine, const Rows& rows, const Question& question, Budget& budget) {
  Level level;
  level.rows = rows;
  return solve_level(engine, level, question, budget);
}

bool is_lost(const Verdict& verdict) {
  return verdict.status == Status::kUnsolvable;
}

}  // namespace

Label label_position(const Engine& engine, const Rows& rows, const Variant& variant, std::string_view moves,
                     Budget& budget) {
  const Rules& rules = engine.rules();
  const Replay here = rules.replay(rows, moves, variant);
  if (here.wins()) return {Status::kSolvable, 0, {}};
  Question question{Question::Aim::kOptimum, Metric::kMoves, variant};
  const Verdict verdict = solve_position(engine, here.position, question, budget);
  if (!verdict.optimal) return {is_lost(verdict) ? Status::kUnsolvable : Status::kUnknown, 0, {}};
  Label label{Status::kSolvable, verdict.solution->moves, {}};
  const std::string_view known = rules.split_moves(verdict.solution->moves_played).front();
  question.enough_bound = verdict.lower_bound;
  for (const std::string& move : all_moves(rules, here.position, variant)) {
    const Replay step = rules.replay(here.position, move, variant);
    if (!step.is_legal()) continue;
    bool is_best = step.wins() || step.moves_played == known;
    if (!is_best && label.distance > 1) {
      const Verdict next = solve_position(engine, step.position, question, budget);
      is_best = next.solution && next.solution->moves < label.distance;
      if (!is_best && !is_lost(next) && next.lower_bound < label.distance) return {};
    }
    if (is_best) label.best_moves.push_back(step.moves_played);
  }
  return label;
}

std::optional<std::int64_t> find_fatal_move(const Engine& engine, const Rows& rows, const Variant& variant,
                                            const Attempt& attempt, Budget& budget) {
  const std::string& played = attempt.made.moves_played;
  const std::vector<std::string_view> moves = engine.rules().split_moves(played);
  const auto is_lost_after = [&](std::size_t count) {
    const std::size_t length = count == 0 ? 0 : moves[count - 1].end() - played.data();
    const Replay replay = engine.rules().replay(rows, played.substr(0, length), variant);
    // One hard position must leave time for the others.
    Budget share = budget;
    if (const std::optional<double> left = budget.seconds_left()) share.with_seconds(*left / 2);
    return !replay.wins() &&
           is_lost(solve_position(engine, replay.position, {Question::Aim::kAny, {}, variant}, share));
  };
  if (!is_lost_after(moves.size())) return std::nullopt;
  // What is lost stays lost.
  std::size_t lost = moves.size();
  for (std::size_t open = 0; open < lost;) {
    const std::size_t middle = (open + lost) / 2;
    if (is_lost_after(middle)) {
      lost = middle;
    } else {
      open = middle + 1;
    }
  }
  return lost == 0 ? 0 : attempt.places[lost - 1];
}

bool is_solvable(const Engine& engine, const Rows& rows, const Variant& variant, Budget& budget) {
  return solve_position(engine, rows, {Question::Aim::kAny, {}, variant}, budget).status == Status::kSolvable;
}

std::optional<std::int64_t> find_optimum(const Engine& engine, const Rows& rows, Question question,
                                         Budget& budget) {
  question.aim = Question::Aim::kOptimum;
  const Verdict verdict = solve_position(engine, rows, question, budget);
  return verdict.optimal ? std::optional<std::int64_t>(verdict.lower_bound) : std::nullopt;
}

}  // namespace levelsmith

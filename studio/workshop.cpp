#include "studio/workshop.h"

#include <fmt/format.h>

#include "levels/puzzlescript/position.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

Budget share_of(Budget budget, double seconds) {
  budget.check();
  return budget.with_seconds(seconds);
}

}  // namespace

Workshop::Workshop(const Game& game, Variant variant) : game_(game), variant_(std::move(variant)) {
  if (game.has_option("rules") && !variant_.script)
    throw InputError("the game puzzlescript needs --rules, or a file with its source");
  if (rules().legend().empty() && !variant_.script)
    throw InputError(
        fmt::format("the studio is for Sokoban, mazes and PuzzleScript, not for {}", rules().title()));
}

std::optional<Defect> Workshop::find_defect(const Rows& rows) const {
  return variant_.script ? puzzlescript::find_position_defect(*variant_.script, rows)
                         : rules().find_defect(rows);
}

bool Workshop::is_sketch(const Rows& rows) const {
  if (!variant_.script) return is_one_of('?', join(rows, ""));
  return puzzlescript::with_open_cells_filled(*variant_.script, rows) != rows;
}

Verdict Workshop::solve(const Rows& rows, Question::Aim aim, double seconds, Budget& budget,
                        const std::optional<Replay>& known) const {
  Level level;
  level.rows = rows;
  if (variant_.script) level.damage = find_defect(rows);
  Question question{aim, {}, variant_};
  if (known) question.known = known->moves_played;
  Budget share = share_of(budget, seconds);
  Verdict verdict = solve_level(game_.engine(), level, question, share);
  if (known && !verdict.solution) adopt_solution(*known, verdict);
  return verdict;
}

std::optional<Difficulty> Workshop::grade(const Rows& solvable, double seconds, Budget& budget) const {
  Budget share = share_of(budget, seconds);
  try {
    return grade_level(game_.engine(), solvable, variant_, {}, share);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

Verdict Workshop::assess(const Rows& rows, Patience patience, Budget& budget,
                         const std::optional<Replay>& known,
                         const std::function<void(const Verdict&)>& on_progress) const {
  // Enough to prove most small levels, whose grade would otherwise be shown without an optimum.
  constexpr double kGlance = 0.06;
  Verdict verdict = solve(rows, Question::Aim::kAuto, kGlance, budget, known);
  if (verdict.status == Status::kUnknown)
    verdict = solve(rows, Question::Aim::kAny, patience.to_solve, budget);
  if (!verdict.solution) return verdict;
  on_progress(verdict);
  const std::optional<Difficulty> difficulty = verdict.difficulty = grade(rows, patience.to_solve, budget);
  on_progress(verdict);
  if (!verdict.optimal && patience.to_prove > 0) {
    const search::Cost bound = verdict.lower_bound;
    verdict = solve(rows, Question::Aim::kShortest, patience.to_prove, budget, verdict.solution);
    verdict.lower_bound = std::max(verdict.lower_bound, bound);
    adopt_solution(*verdict.solution, verdict);
    verdict.difficulty = difficulty;
  }
  Budget share = share_of(budget, std::max(kGlance, patience.to_prove));
  try {
    shorten_solution(game_.engine(), rows, variant_, share, verdict);
  } catch (const LimitReached&) {
    // The solution stays as it is.
  }
  return verdict;
}

}  // namespace levelsmith::studio

#include "verify/stored_solutions.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/suite.h"
#include "support/text.h"
#include "verify/claims.h"

namespace levelsmith {
namespace {

std::pair<std::int64_t, std::int64_t> lengths_in(Metric metric, const Replay& replay) {
  return {length_in(metric, replay), metric == Metric::kPushes ? replay.moves : replay.pushes};
}

struct BestRecord {
  std::size_t index;
  Replay replay;
};

std::optional<BestRecord> best_record(Metric metric, const std::vector<Replay>& replays) {
  std::optional<BestRecord> best;
  for (std::size_t i = 0; i < replays.size(); ++i) {
    if (replays[i].wins() && (!best || lengths_in(metric, replays[i]) < lengths_in(metric, best->replay)))
      best = {i, replays[i]};
  }
  return best;
}

// A note of a length has to describe some stored solution. One that no longer does is kept under another key.
void keep_notes_true(const Engine& engine, const Verdict& verdict, const std::vector<Replay>& stored,
                     Notes& notes) {
  for (Note& note : notes) {
    for (const Metric metric : {Metric::kPushes, Metric::kMoves, Metric::kCost}) {
      const auto claimed = parse_number<std::int64_t>(note.value);
      if (lower_case(note.key) != name_of(metric) || !claimed) continue;
      const auto is_described = [&](const Replay& replay) {
        return replay.wins() && length_in(metric, replay) == claimed;
      };
      if (is_described(*verdict.solution) || std::ranges::any_of(stored, is_described)) continue;
      const bool may_claim_optimum = metric == optimum_claimed(engine, notes);
      if (may_claim_optimum || claimed < length_in(metric, *verdict.solution)) {
        note.key = "Earlier " + lower_case(note.key);
      } else {
        note.value = std::to_string(length_in(metric, *verdict.solution));
      }
    }
  }
}

}  // namespace

Verdict optimize_level(const Engine& engine, const Level& level, const Question& question, Budget& budget) {
  if (engine.rules().defect_of(level)) return solve_level(engine, level, question, budget);
  const Metric metric = question.metric.value_or(engine.metrics().front());
  std::vector<Replay> replays = replay_records(engine.rules(), level, question.variant);
  const std::optional<BestRecord> stored = best_record(metric, replays);
  Question asked = question;
  asked.aim = Question::Aim::kShortest;
  if (stored) asked.known = stored->replay.moves_played;
  Verdict verdict = solve_level(engine, level, asked, budget);
  for (std::size_t i = 0; i < replays.size(); ++i) {
    if (level.records[i].claims_to_solve && !replays[i].wins())
      verdict.remarks.push_back(describe_failure(level.records[i], replays[i]));
  }
  verdict.stored = std::move(replays);
  if (!stored) return verdict;
  verdict.before = stored->replay;
  if (!verdict.solution || lengths_in(metric, stored->replay) <= lengths_in(metric, *verdict.solution))
    adopt_solution(stored->replay, verdict);
  return verdict;
}

void store_solution(const Engine& engine, const Verdict& verdict, const Variant& variant, const Notes& header,
                    Level& level) {
  if (!verdict.solution || verdict.solution->moves == 0) return;
  const Replay& solution = *verdict.solution;
  std::vector<Replay> replays =
      verdict.stored.empty() ? replay_records(engine.rules(), level, variant) : verdict.stored;
  const std::optional<BestRecord> old = best_record(verdict.metric, replays);
  if (old && lengths_in(verdict.metric, old->replay) <= lengths_in(verdict.metric, solution)) return;

  // A heading or a note may say whose it is, and a solution that is longer in one measure may be best in
  // another.
  const bool replaces = old && level.records[old->index].claims_to_solve &&
                        level.records[old->index].heading.empty() &&
                        level.records[old->index].notes.empty() && solution.pushes <= old->replay.pushes &&
                        solution.moves <= old->replay.moves && solution.cost <= old->replay.cost;
  if (replaces) {
    level.records[old->index].moves = solution.moves_played;
    replays[old->index] = solution;
  } else {
    // A suite's notes describe its first solution.
    level.records.insert(is_suite(header) ? level.records.end() : level.records.begin(),
                         {solution.moves_played, true});
  }
  if (replaces || !old) keep_notes_true(engine, verdict, replays, level.notes);
}

}  // namespace levelsmith

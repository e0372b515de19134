#include "studio/keep/verdicts.h"

#include "support/text.h"

namespace levelsmith::studio {

Rows without_margin(const Rules& rules, Rows rows) {
  if (rules.has_blank_rows()) return rows;
  for (std::string& row : rows) row.resize(trim_right(row).size());
  while (!rows.empty() && rows.back().empty()) rows.pop_back();
  while (!rows.empty() && rows.front().empty()) rows.erase(rows.begin());
  drop_shared_indent(rows);
  return rows;
}

void Verdicts::add(const Rows& rows, const Verdict& verdict) {
  constexpr std::size_t kMostKept = 50'000;
  if (!verdict.solution) return;
  const std::lock_guard lock(mutex_);
  if (known_.size() == kMostKept) known_.clear();
  Verdict& kept = known_.try_emplace(without_margin(workshop_.rules(), rows), verdict).first->second;
  const auto lengths = [](const Verdict& one) {
    return std::pair(length_in(one.metric, *one.solution), one.solution->moves);
  };
  kept.lower_bound = std::max(kept.lower_bound, verdict.lower_bound);
  adopt_solution(*(lengths(verdict) < lengths(kept) ? verdict : kept).solution, kept);
  if (verdict.difficulty) kept.difficulty = verdict.difficulty;
  if (listener_) listener_(rows, kept);
}

void Verdicts::add(const Level& level) {
  if (workshop_.rules().defect_of(level)) return;
  for (const Replay& replay : replay_records(workshop_.rules(), level, workshop_.variant())) {
    Verdict verdict;
    verdict.metric = workshop_.game().engine().metrics().front();
    if (replay.wins()) adopt_solution(replay, verdict);
    add(level.rows, verdict);
  }
}

std::optional<Verdict> Verdicts::find(const Rows& rows) const {
  const std::lock_guard lock(mutex_);
  const auto found = known_.find(without_margin(workshop_.rules(), rows));
  return found == known_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace levelsmith::studio

#include "gen/run/merger.h"

#include <fmt/format.h>

#include <algorithm>

#include "gen/run/suite_notes.h"
#include "levels/files/json_lines.h"
#include "levels/suite.h"
#include "support/text.h"
#include "verify/claims.h"

namespace levelsmith {

Merger::Merger(const Game& game, const Variant& variant, const Grading& grading)
    : game_(game),
      question_{Question::Aim::kAuto, {}, variant},
      grading_(grading),
      header_(suite_header(game, variant, grading)) {}

void Merger::add_source(const Notes& header) {
  for (Note note : without_shard(header)) {
    const bool describes_suite =
        std::ranges::count(std::array<std::string_view, 4>{"format", "game", "grader", "rules"},
                           lower_case(note.key)) > 0;
    if (!describes_suite && std::ranges::count(header_, note) == 0) header_.push_back(std::move(note));
  }
}

Merger::Item Merger::appraise(Level level, const Notes& header, Budget& budget) const {
  Item item;
  item.index = level.index;
  const bool valid = !game_.rules().defect_of(level);
  item.identity = fingerprint(valid ? game_.rules().canonical(level.rows, question_.variant) : level.rows);
  const std::optional<Difficulty> stored = claimed_difficulty(level.notes);
  const bool ours = is_suite(header) && find_note(header, "Grader") == grading_.version(game_.engine()) &&
                    variant_of(header) == question_.variant;
  if (valid && ours && stored) {
    item.rank = stored->rank();
  } else {
    regrade(level, header, budget, item);
  }
  item.text = to_json_line({&game_.rules(), {}, ""}, level);
  return item;
}

void Merger::regrade(Level& level, const Notes& header, Budget& budget, Item& item) const {
  Verdict verdict = verify_level(game_.engine(), level, header, question_, grading_, budget);
  // In a suite these notes would be claims, which they may not have been.
  for (Note& note : level.notes) {
    if (is_claim(note)) note.key = "Earlier " + lower_case(note.key);
  }
  if (!verdict.difficulty) {
    item.limit = verdict.limit;
    item.complaint =
        fmt::format("goes last, ungraded: {}", verdict.solution ? verdict.remarks.back() : verdict.reason);
    return;
  }
  item.rank = verdict.difficulty->rank();
  try {
    shorten_solution(game_.engine(), level.rows, question_.variant, budget, verdict);
  } catch (const LimitReached&) {
    // The longer solution is optimal too.
  }
  std::ranges::copy(claims_of(game_.engine(), verdict), std::back_inserter(level.notes));
  std::erase_if(level.records,
                [&](const MoveRecord& record) { return record.moves == verdict.solution->moves_played; });
  level.records.insert(level.records.begin(), {verdict.solution->moves_played, true});
}

void Merger::add(const Item& item) {
  if (variety_.find_repetition(std::span(&item.identity, 1))) {
    ++duplicates_;
    return;
  }
  variety_.add({&item.identity, 1});
  spool_.keep(item.rank.value_or(std::numeric_limits<int>::max()), spool_.append(item.text));
}

void Merger::for_each_level(const std::function<void(const Level&)>& visit) {
  SuiteNumbering numbering(game_);
  spool_.for_each_kept([&](std::string_view text) {
    Level level = from_json_line(text);
    numbering.enter(level);
    visit(level);
  });
}

}  // namespace levelsmith

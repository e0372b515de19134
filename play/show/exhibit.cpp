#include "play/show/exhibit.h"

#include <fmt/format.h>

#include "levels/suite.h"
#include "play/show/digests.h"
#include "support/text.h"

namespace levelsmith::play {

Exhibit::Exhibit(const Collection& collection, const Level& level)
    : title(level.title.empty() ? fmt::format("Level {}", level.index) : level.title),
      board(level.rows),
      grade(parse_grade(lower_case(find_note(level.notes, "Grade").value_or("")))),
      difficulty(find_note(level.notes, "Difficulty")),
      author(find_note(level.notes, "Author")) {
  const Rules& rules = *collection.rules;
  const Variant variant = variant_of(collection.header);
  identity = fmt::format("{}\n{}\n{}", rules.name(), find_note(notes_of(variant), "Rules").value_or(""),
                         join(board, "\n"));
  if (const std::optional<Defect> found = rules.defect_of(level)) {
    defect = found->cause;
    return;
  }
  for (const MoveRecord& record : level.records) {
    Replay replay = rules.replay(board, record.moves, variant);
    if (!replay.wins() || (solution && replay.moves >= solution_moves)) continue;
    solution = std::move(replay.moves_played);
    solution_moves = replay.moves;
  }
}

std::string Exhibit::key() const {
  return digest(identity);
}

}  // namespace levelsmith::play

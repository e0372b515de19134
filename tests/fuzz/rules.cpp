// A PuzzleScript game: whatever compiles must play alike on the machine and by the plain rules.

#include "levels/puzzlescript/files.h"
#include "tests/fuzz/fuzz.h"
#include "tests/verify/puzzlescript/machine_check.h"

namespace levelsmith::testing {

void fuzz(const std::string& input) {
  using namespace puzzlescript;
  const std::shared_ptr<const Script> script = read_script(TextSource::from_memory(input));
  const RuleBook book(*script);
  // Many patterns or a large board can take long, and show nothing new.
  const auto is_slow = [](const RuleBook::Entry& entry) { return entry.parts.size() > 2; };
  if (script->levels.empty() || book.entries.size() > 100 || std::ranges::any_of(book.entries, is_slow))
    return;
  const Position start = read_position(*script, script->levels[0].rows);
  if (start.stage.area() > 70) return;
  insist(read_position(*script, rows_of(*script, start)).stage == start.stage, "a position reads back");
  Budget budget;
  for (const bool keeps_all : {false, true})
    insist(machine_fault(book, start, "rrdxlurd", keeps_all, budget).empty(), "both engines agree");
}

}  // namespace levelsmith::testing

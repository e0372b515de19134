// The other files that the program reads: models, solve rates and checkpoints.

#include <fstream>

#include "core/files/solve_rates.h"
#include "gen/run/journal.h"
#include "levels/sokoban/rules.h"
#include "support/error.h"
#include "tests/fuzz/fuzz.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

void fuzz(const std::string& input) {
  static const Scratch scratch;
  if (input.starts_with("levelsmith-model")) {
    const std::string text = Model::parse(input).text();
    insist(Model::parse(text).text() == text, "a model is written as it was read");
  } else if (input.starts_with("levelsmith-checkpoint")) {
    Journal journal(scratch.write("checkpoint", input), {}, true);
    journal.replay([](const Journal::Entry& entry) {
      insist(entry.places.size() == entry.result.levels.size(), "every level has its place");
    });
  } else {
    for (const core::SolveRate& rate :
         core::read_solve_rates(TextSource::from_memory(input), sokoban::rules()))
      insist(rate.successes <= rate.attempts && !rate.level.rows.empty(), "a rate is one");
  }
}

}  // namespace levelsmith::testing

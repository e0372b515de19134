#include "gen/run/suite_notes.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "levels/suite.h"
#include "support/text.h"
#include "verify/claims.h"

namespace levelsmith {

Notes suite_header(const Game& game, const Variant& variant, const Grading& grading) {
  Notes header{{"Format", std::string(kSuiteFormat)},
               {"Game", std::string(game.rules().name())},
               {"Grader", grading.version(game.engine())}};
  std::ranges::copy(notes_of(variant), std::back_inserter(header));
  return header;
}

Notes suite_header(const Game& game, const Request& request) {
  Notes header = suite_header(game, request.variant, request.grading);
  header.push_back({"Seed", std::to_string(request.seed)});
  header.push_back({"Options", join(options_of(request), " ")});
  return header;
}

Notes without_shard(Notes header) {
  if (!is_suite(header)) return header;
  for (Note& note : header) {
    if (note.key == "Options") note.value.erase(std::min(note.value.find(" --shard"), note.value.size()));
  }
  return header;
}

Level SuiteNumbering::entry_for(const GradedLevel& graded) {
  Level level;
  level.rows = graded.rows;
  level.notes = claims_of(game_.engine(), graded.verdict);
  level.records = {{graded.verdict.solution->moves_played, true}};
  enter(level);
  return level;
}

void SuiteNumbering::enter(Level& level) {
  level.index = ++index_;
  if (&game_ != games().front() && !find_note(level.notes, "Game")) {
    level.notes.insert(level.notes.begin(), {"Game", std::string(game_.rules().name())});
  }
  const std::vector<std::string_view> words = split(level.title, ' ');
  const bool ours = words.size() == 2 && parse_grade(words[0]) && parse_number<std::int64_t>(words[1]);
  if (!level.title.empty() && !ours) return;
  const std::optional<Grade> grade = parse_grade(find_note(level.notes, "Grade").value_or(""));
  level.title = grade ? fmt::format("{} {}", name_of(*grade), ++numbers_[static_cast<int>(*grade)])
                      : fmt::format("level {}", index_);
  level.title[0] = static_cast<char>(std::toupper(level.title[0]));
}

}  // namespace levelsmith

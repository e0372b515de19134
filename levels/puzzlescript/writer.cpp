#include <fmt/format.h>

#include "levels/puzzlescript/as_sokoban.h"
#include "levels/puzzlescript/files.h"
#include "levels/puzzlescript/level_section.h"
#include "levels/puzzlescript/position.h"
#include "levels/suite.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

// A bracket without its partner would end the comment, or never let it end.
std::string as_comment(std::string_view text) {
  std::string plain = printable(text);
  std::vector<char*> open;
  for (char& c : plain) {
    if (c == '(') open.push_back(&c);
    if (c == ')' && open.empty()) c = ']';
    if (c == ')') open.pop_back();
  }
  for (char* bracket : open) *bracket = '[';
  return fmt::format("({})\n", plain);
}

class GameWriter : public LevelWriter {
 public:
  GameWriter(const Collection& collection, OutputFile& file)
      : script_(variant_of(collection.header).script), file_(file) {
    if (!script_) return;  // The format is only being tried out.
    file_.write(script_->source + (script_->source.find("\n==") == std::string::npos ? "" : "======\n"));
    std::string header;
    for (const Note& note : collection.header) {
      // Without its game's name, Sokoban would go to its own engine.
      const bool is_implied = note.key == "Game" ? !sokoban_roles(*script_)
                                                 : note.key == "Rules" || part_of(note) != Format::kNotes;
      if (!is_implied) header += as_comment(note.text());
    }
    if (!header.empty()) file_.write("\n" + header);
  }

  void write(const Level& level) override {
    if (board_in(level.rows) != level.rows)
      throw UnfitLevel("the game's legend cannot show this position; the jsonl format can hold it");
    std::string before;
    std::string facts;
    std::string after;
    std::string told_title;
    for (const Note& note : level.notes) {
      if (note.key == kMessageKey) told_title = note.value;
      if (note.key == kMessageKey || note.key == kLastMessageKey) {
        (note.key == kMessageKey ? before : after) += fmt::format("\nmessage {}\n", printable(note.value));
      } else if (note.key != "Game") {
        (note.key.empty() ? before : facts) +=
            (note.key.empty() && !before.ends_with(")\n") ? "\n" : "") + as_comment(note.text());
      }
    }
    if (level.title != told_title) facts.insert(0, as_comment("Title: " + level.title));
    for (const MoveRecord& record : level.records)
      facts += as_comment((record.claims_to_solve ? "Solution: " : "Saved game: ") + record.moves);
    for (const std::string& row : level.rows) {
      if (consists_of(row, "=") || lower_case(row).starts_with("message"))
        throw UnfitLevel("PuzzleScript would not read this board back");
    }
    file_.write(fmt::format("{}\n{}{}\n{}", before, facts, join(level.rows, "\n"), after));
  }

 private:
  std::shared_ptr<const Script> script_;
  OutputFile& file_;
};

}  // namespace

std::unique_ptr<LevelWriter> open_game(const Collection& collection, OutputFile& file) {
  return std::make_unique<GameWriter>(collection, file);
}

}  // namespace levelsmith::puzzlescript

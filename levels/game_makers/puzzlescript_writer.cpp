#include <fmt/format.h>

#include <algorithm>

#include "levels/game_makers/pieces.h"
#include "levels/game_makers/puzzlescript.h"
#include "levels/puzzlescript/files.h"
#include "levels/puzzlescript/rules.h"
#include "levels/sokoban/rules.h"
#include "levels/suite.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

constexpr std::string_view kSymbols = "#.P*O@Q";

constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kSections{{
    {"LEGEND",
     ". = Background\n# = Wall\nP = Player\n* = Crate\nO = Target\n@ = Crate and Target\nQ = Player and "
     "Target\n"},
    {"SOUNDS", ""},
    {"COLLISIONLAYERS", "Background\nTarget\nPlayer, Wall, Crate\n"},
    {"RULES", "[ > Player | Crate ] -> [ > Player | > Crate ]\n"},
    {"WINCONDITIONS", "All Target on Crate\n"},
    {"LEVELS", ""},
}};

// A round bracket would open a comment.
std::string as_plain_text(std::string_view text) {
  std::string plain = printable(text);
  std::ranges::replace(plain, '(', '[');
  std::ranges::replace(plain, ')', ']');
  return plain;
}

std::string heading(std::string_view name) {
  return fmt::format("\n{0}\n{1}\n{0}\n", std::string(name.size(), '='), name);
}

class PuzzleScriptWriter : public LevelWriter {
 public:
  PuzzleScriptWriter(const Collection& collection, OutputFile& file) : file_(file) {
    if (collection.rules != &sokoban::rules())
      throw UnfitLevel("only Sokoban can be written as PuzzleScript");
    const std::string title = title_of(collection.header);
    file_.write(fmt::format("title {}\n", trim(title).empty() ? "Sokoban" : as_plain_text(title)));
    if (const std::string author = find_note(collection.header, "Author").value_or(""); !trim(author).empty())
      file_.write(fmt::format("author {}\n", as_plain_text(author)));
    file_.write(heading("OBJECTS"));
    for (const Sprite& sprite : kSprites) {
      file_.write(fmt::format("\n{}\n#{:06x} #{:06x}\n", sprite.name, sprite.colours[0], sprite.colours[1]));
      for (int row = 0; row < kSpriteSide; ++row)
        file_.write(fmt::format("{}\n", sprite.pixels.substr(row * kSpriteSide, kSpriteSide)));
    }
    for (const auto& [name, text] : kSections)
      file_.write(fmt::format("{}{}{}", heading(name), text.empty() ? "" : "\n", text));
  }

  void write(const Level& level) override {
    if (const std::optional<Defect> defect = sokoban::rules().find_defect(level.rows))
      throw UnfitLevel("an invalid level would not play in PuzzleScript: " + defect->cause);
    if (is_one_of('S', join(level.rows, ""))) throw UnfitLevel("the PuzzleScript game has no snakes");
    const std::string board = join(notation_.lines_of(level.rows), "\n");
    file_.write(trim(level.title).empty()
                    ? fmt::format("\n{}\n", board)
                    : fmt::format("\nmessage {}\n\n{}\n", as_plain_text(level.title), board));
  }

 private:
  OutputFile& file_;
  SokobanNotation notation_{parse_legend(kSymbols), Layout::kPacked};
};

}  // namespace

std::unique_ptr<LevelWriter> open_puzzlescript(const Collection& collection, OutputFile& file) {
  if (collection.rules == &puzzlescript::rules()) return puzzlescript::open_game(collection, file);
  return std::make_unique<PuzzleScriptWriter>(collection, file);
}

}  // namespace levelsmith::game_makers

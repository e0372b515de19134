#include <fmt/format.h>

#include "levels/sokoban/rules.h"
#include "levels/sokoban/slc.h"
#include "levels/suite.h"
#include "support/text.h"

namespace levelsmith::sokoban {
namespace {

class SlcWriter : public LevelWriter {
 public:
  SlcWriter(const Collection& collection, OutputFile& file) : file_(file) {
    if (collection.rules != &rules()) throw UnfitLevel("the SLC format holds only Sokoban levels");
    Notes rest = collection.header;
    const auto take = [&](std::string_view key) { return escape_markup(take_note(rest, key).value_or("")); };
    const std::string title = take(find_note(rest, "Collection") ? "Collection" : "Title");
    const std::string author = take("Author");
    std::string contact;
    for (const std::string_view key : {"Email", "Url"}) {
      if (find_note(rest, key)) contact += fmt::format("  <{0}>{1}</{0}>\n", key, take(key));
    }
    file_.write(fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<SokobanLevels>\n  <Title>{}</Title>\n  <Description>\n",
        title));
    for (const Note& note : rest) file_.write(escape_markup(note.text()) + "\n");
    file_.write(fmt::format("  </Description>\n{}  <LevelCollection Copyright=\"{}\">\n", contact, author));
  }

  void write(const Level& level) override {
    if (const auto defect = find_unknown_symbol(level.rows, Legend(kLegend).first(kPlainSymbols)))
      throw UnfitLevel("the SLC format has only the symbols #@+$*. and space: " + defect->cause);
    const Board board(level.rows, kLegend);
    const std::optional<std::string> author = find_note(level.notes, "Author");
    file_.write(fmt::format("    <Level Id=\"{}\" Width=\"{}\" Height=\"{}\"{}>\n",
                            escape_markup(level.title), board.width(), board.height(),
                            author ? fmt::format(" Copyright=\"{}\"", escape_markup(*author)) : ""));
    for (const std::string& row : level.rows)
      file_.write(fmt::format("      <L>{}</L>\n", row.empty() ? " " : row));
    file_.write("    </Level>\n");
  }

  void finish() override { file_.write("  </LevelCollection>\n</SokobanLevels>\n"); }

 private:
  static constexpr std::size_t kPlainSymbols = kLegend.size() - 1;  // All but the snake.

  OutputFile& file_;
};

}  // namespace

std::unique_ptr<LevelWriter> open_slc(const Collection& collection, OutputFile& file) {
  return std::make_unique<SlcWriter>(collection, file);
}

}  // namespace levelsmith::sokoban

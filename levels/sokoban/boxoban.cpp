#include "levels/sokoban/boxoban.h"

#include <fmt/format.h>

#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith::sokoban {

namespace {

std::string to_boxoban(const Level& level) {
  constexpr int kSide = 10;
  const Board board = with_outside_marked(Board(level.rows, kLegend));
  if (board.width() > kSide || board.height() > kSide) {
    throw UnfitLevel(
        fmt::format("the Boxoban format holds boards up to 10x10, not {}x{}", board.width(), board.height()));
  }
  if (!consists_of(join(level.rows, ""), "#@$. ")) {
    throw UnfitLevel(
        "the Boxoban format has only the symbols #@$. and space: no snake, and nothing that starts on a "
        "goal");
  }
  // Padding with wall would close it.
  if (const std::optional<Defect> defect = rules().find_defect(level.rows))
    throw UnfitLevel("the Boxoban format cannot hold an invalid level: " + defect->cause);
  Board padded(kSide, kSide, set_of(Piece::kWall));
  for (const Cell cell : board.cells()) {
    if (!board.has(cell, Piece::kOutside)) padded.set(cell, board.at(cell));
  }
  return fmt::format("; {}\n{}\n\n", level.index - 1, join(padded.rows(kLegend), "\n"));
}

class BoxobanWriter : public LevelWriter {
 public:
  explicit BoxobanWriter(OutputFile& file) : file_(file) {}
  void write(const Level& level) override { file_.write(to_boxoban(level)); }

 private:
  OutputFile& file_;
};

}  // namespace

std::unique_ptr<LevelWriter> open_boxoban(const Collection& collection, OutputFile& file) {
  if (collection.rules != &rules()) throw UnfitLevel("the Boxoban format holds only Sokoban levels");
  return std::make_unique<BoxobanWriter>(file);
}

}  // namespace levelsmith::sokoban

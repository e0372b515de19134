#include "levels/sokoban/boxoban.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith::sokoban {

namespace {

std::string to_boxoban(const Level& level, int side) {
  const Board board = with_outside_marked(Board(level.rows, kLegend));
  if (board.width() > side || board.height() > side) {
    throw UnfitLevel(
        fmt::format("the Boxoban format holds boards up to {0}x{0}, not {1}x{2}; see --boxoban-size", side,
                    board.width(), board.height()));
  }
  if (!consists_of(join(level.rows, ""), "#@$. ")) {
    throw UnfitLevel(
        "the Boxoban format has only the symbols #@$. and space: no snake, and nothing that starts on a "
        "goal");
  }
  // Padding with wall would close it.
  if (const std::optional<Defect> defect = rules().find_defect(level.rows))
    throw UnfitLevel("the Boxoban format cannot hold an invalid level: " + defect->cause);
  Board padded(side, side, set_of(Piece::kWall));
  for (const Cell cell : board.cells()) {
    if (!board.has(cell, Piece::kOutside)) padded.set(cell, board.at(cell));
  }
  return fmt::format("; {}\n{}\n\n", level.index - 1, join(padded.rows(kLegend), "\n"));
}

class BoxobanWriter : public LevelWriter {
 public:
  BoxobanWriter(OutputFile& file, int side) : file_(file), side_(side) {}

  void write(const Level& level) override {
    const std::string text = to_boxoban(level, side_);
    unusual_ += std::ranges::count(text, '$') != kBoxobanBoxes;
    file_.write(text);
  }

  std::string warning() const override {
    if (unusual_ == 0) return "";
    return fmt::format("the usual Boxoban loaders need exactly four boxes, which {} of these levels {}",
                       unusual_, unusual_ == 1 ? "does not have" : "do not have");
  }

 private:
  OutputFile& file_;
  int side_;
  std::int64_t unusual_ = 0;
};

}  // namespace

std::unique_ptr<LevelWriter> open_boxoban(const Collection& collection, OutputFile& file) {
  if (collection.rules != &rules()) throw UnfitLevel("the Boxoban format holds only Sokoban levels");
  return std::make_unique<BoxobanWriter>(file, collection.options.boxoban_side.value_or(kBoxobanSide));
}

}  // namespace levelsmith::sokoban

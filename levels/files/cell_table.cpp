#include "levels/files/cell_table.h"

#include <algorithm>
#include <utility>

#include "levels/number_grid.h"
#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith {
namespace {

class CellTableWriter : public LevelWriter {
 public:
  CellTableWriter(const Collection& collection, OutputFile& file) : file_(file) {
    if (collection.rules == &sokoban::rules()) {
      notation_.emplace(
          collection.options.notation ? *collection.options.notation->legend() : named_legends().front(),
          Layout::kSeparated);
    } else if (dynamic_cast<const NumberRules*>(collection.rules) == nullptr) {
      throw UnfitLevel("the csv format holds only Sokoban and boards of numbers");
    }
  }

  void write(const Level& level) override {
    // Anything else in a cell could be a formula to a spreadsheet.
    if (const auto defect = notation_ ? std::nullopt : find_grid_defect(level.rows))
      throw UnfitLevel("the csv format holds only numbers: " + defect->cause);
    Rows lines = notation_ ? notation_->lines_of(level.rows) : NumberGrid(level.rows).rows();
    for (std::string& line : lines) {
      if (!notation_) std::ranges::replace(line, ' ', ',');
    }
    file_.write((std::exchange(is_first_, false) ? "" : "\n") + join(lines, "\n") + "\n");
  }

 private:
  OutputFile& file_;
  std::optional<SokobanNotation> notation_;
  bool is_first_ = true;
};

}  // namespace

std::unique_ptr<LevelWriter> open_cell_table(const Collection& collection, OutputFile& file) {
  return std::make_unique<CellTableWriter>(collection, file);
}

}  // namespace levelsmith

#pragma once

#include "levels/notation/notation.h"

namespace levelsmith {

// Sokoban in any legend and layout.
class SokobanNotation : public ForeignNotation {
 public:
  // In a map, "?" is an undecided cell, whatever the legend says.
  SokobanNotation(CellLegend legend, Layout layout, bool is_map = false);

  const Rules& rules() const override;
  const CellLegend* legend() const override { return &legend_; }
  std::string describe() const override;
  std::string option() const override { return "--legend " + legend_.name; }

  NotationPtr with_legend(CellLegend legend) const {
    return std::make_shared<SokobanNotation>(std::move(legend), layout_, is_map_);
  }

  RowFit fit(std::string_view line) const override;
  std::size_t width_of(std::string_view line) const override;
  void translate(Level& level) const override;

  // A plain board as a rectangle of this legend's symbols, or as its lines. Both throw UnfitLevel.
  std::vector<Cells> cells_of(const Rows& board) const;
  Rows lines_of(const Rows& board) const;
  // Whether a program would hold it as rows of numbers rather than as strings.
  bool is_matrix() const { return legend_.is_numeric() && layout_ != Layout::kPacked; }

 private:
  std::optional<char> read(std::string_view cell) const;

  CellLegend legend_;
  Layout layout_;
  bool is_map_;
  std::vector<std::string> symbols_;
};

}  // namespace levelsmith

#pragma once

#include "levels/notation/notation.h"

namespace levelsmith {

// Sokoban in any legend and layout.
class SokobanNotation : public ForeignNotation {
 public:
  struct Reading {
    bool is_map;        // "?" is an undecided cell, whatever the legend says.
    bool edge_is_wall;  // A board that is open gets an outer wall.
  };

  SokobanNotation(CellLegend legend, Layout layout, Reading reading = {});

  const Rules& rules() const override;
  const CellLegend* legend() const override { return &legend_; }
  bool is_native() const override;
  bool has_open_edges() const override { return reading_.edge_is_wall || legend_.lacks_outer_wall; }
  std::string describe() const override;
  std::string option() const override { return "--legend " + legend_.name; }

  NotationPtr with_legend(CellLegend legend) const {
    return std::make_shared<SokobanNotation>(std::move(legend), layout_, reading_);
  }

  bool may_be_row(std::string_view line) const override;
  RowFit fit(std::string_view line) const override;
  bool has_blank_rows() const override { return keeps_blanks(); }
  bool takes_blank_row(std::string_view blank, std::string_view neighbour) const override {
    return blank.size() == neighbour.size();
  }
  std::size_t width_of(std::string_view line) const override;
  void translate(Level& level) const override;

  // A plain board as a rectangle of this legend's symbols, or as its lines. Both throw UnfitLevel.
  std::vector<Cells> cells_of(const Rows& board) const;
  Rows lines_of(const Rows& board) const;
  // Whether a program would hold it as rows of numbers rather than as strings.
  bool is_matrix() const { return legend_.is_numeric() && layout_ != Layout::kPacked; }

 private:
  std::optional<char> read(std::string_view cell) const;
  // Whether the blanks that end a line, or fill one, are floor that may be walked on.
  bool keeps_blanks() const {
    return reading_.edge_is_wall && layout_ == Layout::kPacked && legend_.read(" ");
  }
  std::vector<Cells> cut_cells(Level& level) const;
  std::optional<Defect> find_misalignment(const Rows& lines) const;
  void settle_blanks(const std::vector<Cells>& grid, Level& level) const;

  CellLegend legend_;
  Layout layout_;
  Reading reading_;
  std::vector<std::string> symbols_;
  std::string letters_ = "eE";  // Those that a row may have. A number may have an exponent.
};

}  // namespace levelsmith

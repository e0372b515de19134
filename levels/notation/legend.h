#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "levels/notation/layout.h"

namespace levelsmith {

// How some program spells the cells of a Sokoban board.
struct CellLegend {
  // Wall, floor, player, box, goal, box on goal, player on goal: the order in which symbols are given.
  static constexpr std::string_view kPlain = "# @$.*+";

  struct Spelling {
    std::string symbol;
    char plain;
  };

  // The plain symbol for one of this legend, and the other way round.
  std::optional<char> read(std::string_view symbol) const;
  const std::string* write(char plain) const;
  bool is_numeric() const;

  std::string name;                 // Or the symbols, as the user gave them.
  std::vector<Spelling> spellings;  // The first for each plain symbol is the one to write.
  Layout layout = Layout::kPacked;  // How its own programs write it.
  bool lacks_outer_wall = false;
  bool is_detected = true;  // Not if it makes a level of too many things that are none.
};

std::span<const CellLegend> named_legends();

// A name, or five to seven symbols. Throws InputError, which does not name the option.
CellLegend parse_legend(std::string_view text);

// "SYMBOL=ROLE". Throws InputError, which does not name the option.
CellLegend::Spelling parse_spelling(std::string_view text);

// With further symbols, which replace any other meaning that they had.
CellLegend with_spellings(CellLegend legend, std::span<const CellLegend::Spelling> further);

}  // namespace levelsmith

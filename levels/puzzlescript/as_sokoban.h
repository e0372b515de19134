#pragma once

#include "levels/board.h"
#include "levels/notation/legend.h"
#include "levels/puzzlescript/script.h"
#include "levels/puzzlescript/source.h"

// The games that Sokoban's own engine may judge.
namespace levelsmith::puzzlescript {

// What each object is, if the rules, layers and win conditions are exactly Sokoban's.
std::optional<std::vector<PieceSet>> sokoban_roles(const Script& script);

// The level in Sokoban's symbols, if it is valid there. One that is open at an edge gets a wall.
std::optional<Level> as_sokoban(const Script& script, const std::vector<PieceSet>& roles, Level level);

// For an excerpt that has no rules: what its symbols stand for, by the names of their objects.
CellLegend legend_by_names(const Sections& sections);

}  // namespace levelsmith::puzzlescript

#pragma once

#include "levels/number_grid.h"
#include "levels/puzzlescript/script.h"
#include "levels/rules.h"

// Any game that is written in PuzzleScript. Which one, the variant says. A symbol that is not in its legend
// is found where the level is read.
namespace levelsmith::puzzlescript {

const Rules& rules();

// Throws InputError if the variant names no game.
const Script& script_of(const Variant& variant);

// Each cell as the place of its symbol in the legend. What has no symbol gets a higher number, which is the
// same on every board. Throws InputError if that is too large.
NumberGrid numbers_of(const Script& script, const Rows& rows);

}  // namespace levelsmith::puzzlescript

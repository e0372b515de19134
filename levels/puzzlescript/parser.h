#pragma once

#include "levels/puzzlescript/script.h"
#include "levels/puzzlescript/source.h"

namespace levelsmith::puzzlescript {

// All but the levels. Refuses, through `source`, a game that has a fault, chance, real time or a fork's
// syntax.
Script parse_script(const Sections& sections, const Source& source);

// The value of `title` or `author` in the prelude, or nothing.
std::string credit_in(const Sections& sections, std::string_view key);

}  // namespace levelsmith::puzzlescript

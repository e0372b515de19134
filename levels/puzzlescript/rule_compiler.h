#pragma once

#include "levels/puzzlescript/names.h"
#include "levels/puzzlescript/source.h"

namespace levelsmith::puzzlescript {

// Fills in the script's groups from the section RULES. Its objects and layers must be known.
void compile_rules(const std::vector<CodeLine>& lines, const Names& names, const Source& source,
                   Script& script);

}  // namespace levelsmith::puzzlescript

#pragma once

#include "levels/files/line_reader.h"
#include "levels/notation/choice.h"

namespace levelsmith {

// Decides how a text is written, by its `Game:` and `Legend:` notes or else by its first boards. It takes no
// line. Throws InputError if that cannot be told, or there is no board.
Choice detect_notation(LineReader& lines, std::span<const Rules* const> games, Expectation expected);

// The value of a `Legend:` note, and what one says. A note that names no legend is someone's prose.
std::string legend_note_for(const CellLegend& legend);
std::optional<CellLegend> legend_in_note(std::string_view value);

}  // namespace levelsmith

#pragma once

#include <array>

#include "levels/files/formats.h"
#include "levels/files/level_reader.h"
#include "levels/files/line_reader.h"
#include "levels/records/fields.h"

namespace levelsmith {

// One object a level, with the fields that --json prints, and no timing.
std::string to_json_line(const Collection& collection, const Level& level);

// For a line that to_json_line() made.
Level from_json_line(std::string_view line);

// Puts a board into the object in the notation's symbols, and names its legend. Throws UnfitLevel.
void set_board(OrderedJson& object, const Rows& board, const SokobanNotation& notation);

std::unique_ptr<LevelWriter> open_json_lines(const Collection& collection, OutputFile& file);
// The same objects in one list.
std::unique_ptr<LevelWriter> open_json_array(const Collection& collection, OutputFile& file);
}  // namespace levelsmith

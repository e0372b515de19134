#pragma once

#include <array>

#include "levels/files/formats.h"
#include "levels/files/level_reader.h"
#include "levels/files/line_reader.h"

namespace levelsmith {

// One object a level, with the fields that --json prints, and no timing.
std::string to_json_line(const Collection& collection, const Level& level);

// For a line that to_json_line() made.
Level from_json_line(std::string_view line);

std::unique_ptr<LevelWriter> open_json_lines(const Collection& collection, OutputFile& file);
}  // namespace levelsmith

#pragma once

#include "levels/files/formats.h"

namespace levelsmith {

// CSV with a cell of the board in each cell of the table, and an empty line between boards.
std::unique_ptr<LevelWriter> open_cell_table(const Collection& collection, OutputFile& file);

}  // namespace levelsmith

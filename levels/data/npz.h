#pragma once

#include "levels/files/formats.h"

namespace levelsmith {

// Boards, actions, lengths and scores as NumPy arrays. The levels wait in a temporary file, as the arrays'
// shapes are known only at the end.
std::unique_ptr<LevelWriter> open_npz(const Collection& collection, OutputFile& file);

}  // namespace levelsmith

#pragma once

#include <memory>

#include "levels/files/line_reader.h"

namespace levelsmith {

// Finds the rows in the source of most languages, and in what NumPy or PyTorch prints: each line of a string,
// and each list of single cells. The rest becomes blank lines between the boards.
std::unique_ptr<LineFilter> unwrap_source_code();

}  // namespace levelsmith

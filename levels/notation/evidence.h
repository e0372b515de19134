#pragma once

#include "levels/notation/choice.h"

namespace levelsmith {

// Whether a reading of a file's first boards accounts for the file. Tables of numbers and banners of "#" turn
// up in any text, so the less distinctive the boards are, the less other text may stand around them.
bool explains_file(const Interpretation& reading, const Circumstances& circumstances);

}  // namespace levelsmith

#pragma once

#include "levels/files/level_reader.h"
#include "levels/files/line_reader.h"

namespace levelsmith {

// A text collection: XSB, SOK, Boxoban, or a suite of any game.
std::unique_ptr<LevelReader> read_collection(LineReader lines, std::span<const Rules* const> games,
                                             const Expectation& expected);

// The same in a notation that is known.
std::unique_ptr<LevelReader> read_collection(LineReader lines, NotationPtr notation);

}  // namespace levelsmith

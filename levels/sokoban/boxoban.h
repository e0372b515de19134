#pragma once

#include "levels/files/formats.h"

namespace levelsmith::sokoban {

// What the published sets have, and their loaders expect.
constexpr int kBoxobanSide = 10;
constexpr int kBoxobanBoxes = 4;

// "; N" from 0, a square of characters, and a blank line. A smaller board is padded with wall.
std::unique_ptr<LevelWriter> open_boxoban(const Collection& collection, OutputFile& file);

}  // namespace levelsmith::sokoban

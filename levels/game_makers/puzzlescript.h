#pragma once

#include "levels/files/formats.h"

namespace levelsmith::game_makers {

// A whole game: the collection's own, or for Sokoban one with its objects, rule and win condition.
std::unique_ptr<LevelWriter> open_puzzlescript(const Collection& collection, OutputFile& file);

}  // namespace levelsmith::game_makers

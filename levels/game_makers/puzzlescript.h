#pragma once

#include <map>
#include <string>

#include "levels/files/formats.h"
#include "levels/files/level_reader.h"
#include "levels/files/line_reader.h"
#include "levels/notation/legend.h"

// The source of a PuzzleScript game.
namespace levelsmith::game_makers {

bool is_puzzlescript(std::string_view opening);

// By the file's own legend, or else by `legend` and whatever its rules say.
std::unique_ptr<LevelReader> read_puzzlescript(LineReader lines, const std::optional<CellLegend>& legend);

// A whole game, with its objects, rule and win condition.
std::unique_ptr<LevelWriter> open_puzzlescript(const Collection& collection, OutputFile& file);

// The lines of each section, in lower case and without comments.
using Sections = std::map<std::string, std::vector<Line>, std::less<>>;

// What each symbol of the levels stands for. Refuses, through `source`, a game that does not play as Sokoban.
CellLegend legend_of_game(const Sections& sections, const TextSource& source);

}  // namespace levelsmith::game_makers

#pragma once

#include "levels/files/formats.h"
#include "levels/files/level_reader.h"
#include "levels/files/line_reader.h"
#include "levels/puzzlescript/script.h"

// A game's source as a file of levels, and as rules for others.
namespace levelsmith::puzzlescript {

// Its levels are Sokoban's if `games` has that and it can be. With rules in `expected`, the file may be
// boards alone.
std::unique_ptr<LevelReader> read_game(LineReader lines, bool has_sections,
                                       std::span<const Rules* const> games, const Expectation& expected);

// The source of the collection's game, with these levels in place of its own. Their notes become comments.
std::unique_ptr<LevelWriter> open_game(const Collection& collection, OutputFile& file);

// With its own levels. Throws InputError.
std::shared_ptr<const Script> read_script(TextSource source);

// For boards in records and tables.
NotationPtr notation_of(std::shared_ptr<const Script> script);

struct ShippedGame {
  std::string_view name;
  std::string_view text;
};
std::span<const ShippedGame> shipped_games();

// Rules as a note or a field holds them: the name of a shipped game, or else the source without its levels.
std::string text_for(const Script& script);
// The source with the game's own boards.
std::string whole_text_for(const Script& script);
// The reverse of both. Throws InputError.
std::shared_ptr<const Script> script_for(std::string_view text);
bool is_text_for_script(std::string_view text);

}  // namespace levelsmith::puzzlescript

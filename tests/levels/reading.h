#pragma once

#include <algorithm>

#include "levels/deeptrip/rules.h"
#include "levels/files/formats.h"
#include "levels/files/level_reader.h"
#include "levels/maze/rules.h"
#include "levels/puzzlescript/rules.h"
#include "levels/sokoban/rules.h"
#include "levels/tiles/rules.h"
#include "support/text.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

const std::string small_board = "#####\n#@$.#\n#####\n";

// The games whose levels mean something without a script.
inline std::vector<const Rules*> fixed_rules() {
  return {&sokoban::rules(), &maze::rules(), &tiles::rules(), &deeptrip::rules()};
}

inline std::vector<const Rules*> all_rules() {
  std::vector<const Rules*> games = fixed_rules();
  games.push_back(&puzzlescript::rules());
  return games;
}

struct Reading {
  const Rules* rules;
  Notes header;
  std::vector<Level> levels;
  std::string warnings;
  std::string remarks;
};

// Through a real file, so that a long text comes in pieces.
inline Reading read_file(const std::string& text, const std::vector<const Rules*>& games = all_rules(),
                         const std::string& encoding = "", const Expectation& expected = {}) {
  const Scratch scratch;
  Reading reading{};
  const auto warn = [&](const std::string& warning) { reading.warnings += warning + "\n"; };
  const auto inform = [&](const std::string& remark) { reading.remarks += remark + "\n"; };
  const auto reader =
      open_levels(TextSource(scratch.write("levels.txt", text), {encoding, warn, inform}), games, expected);
  reading.rules = &reader->rules();
  reading.header = reader->header();
  while (std::optional<Level> level = reader->next()) reading.levels.push_back(*level);
  return reading;
}

inline std::vector<Level> read_levels(const std::string& text, const Rules& rules = sokoban::rules()) {
  return read_file(text, {&rules}).levels;
}

inline Reading read_in_legend(const std::string& text, std::string_view legend) {
  return read_file(text, all_rules(), "", {parse_legend(legend)});
}

inline std::string refusal_of(const std::string& text) {
  return refusal([&] { read_file(text); });
}

inline std::string written_as(std::string_view format, const Collection& collection,
                              const std::vector<Level>& levels) {
  const Scratch scratch;
  OutputFile file(scratch.path("out"));
  const auto writer = std::ranges::find(formats(), format, &Format::name)->open(collection, file);
  for (const Level& level : levels) writer->write(level);
  writer->finish();
  file.commit();
  return scratch.read("out");
}

// The cause, or nothing for a valid board.
inline std::string defect_of(const std::string& board, const Rules& rules = sokoban::rules()) {
  return rules.find_defect(rows_of(board)).value_or(Defect{}).cause;
}

// The same with its line, for a level that was read.
inline std::string defect_of(const Level& level, const Rules& rules = sokoban::rules()) {
  const std::optional<Defect> defect = rules.defect_of(level);
  return defect ? level.locate(*defect) : "";
}

}  // namespace levelsmith::testing

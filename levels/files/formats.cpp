#include "levels/files/formats.h"

#include <algorithm>
#include <array>

#include "levels/data/npz.h"
#include "levels/files/cell_table.h"
#include "levels/files/json_lines.h"
#include "levels/files/text_writer.h"
#include "levels/game_makers/puzzlescript.h"
#include "levels/game_makers/tiled.h"
#include "levels/sokoban/boxoban.h"
#include "levels/sokoban/pddl.h"
#include "levels/sokoban/slc.h"
#include "support/text.h"

namespace levelsmith {

Format::Keeps part_of(const Note& note) {
  const std::string key = lower_case(note.key);
  if (key == "title" || key == "collection") return Format::kTitles;
  return key == "author" ? Format::kAuthors : Format::kNotes;
}

bool has_foreign_extension(std::string_view path) {
  constexpr std::string_view kForeign =
      "png jpg jpeg gif bmp webp pdf docx xls xlsx ods tsv npy pkl parquet h5 yaml yml xml tmj htm zip "
      "gz";
  return std::ranges::any_of(split(kForeign, ' '), [&](std::string_view extension) {
    return lower_case(path).ends_with("." + std::string(extension));
  });
}

std::span<const Format> formats() {
  constexpr unsigned kCredits = Format::kTitles | Format::kAuthors;
  constexpr std::int64_t kAny = Format{}.most_levels;
  // Nobody takes arrays for a copy of the file, so npz does not warn of what it leaves out.
  static constexpr std::array<Format, 11> kFormats{{
      {"sok", ".sok", Format::kAll, open_sok, kAny, true},
      {"xsb", ".xsb", kCredits, open_xsb, kAny, true},
      {"slc", ".slc", kCredits | Format::kFileNotes, sokoban::open_slc},
      {"jsonl", ".jsonl", Format::kAll, open_json_lines, kAny, true},
      {"json", ".json", Format::kAll, open_json_array, kAny, true},
      {"csv", ".csv", 0, open_cell_table, kAny, true},
      {"npz", ".npz", Format::kAll, open_npz, kAny, true},
      {"boxoban", ".boxoban", 0, sokoban::open_boxoban},
      {"pddl", ".pddl", Format::kTitles, sokoban::open_pddl},
      {"puzzlescript", ".puzzlescript", Format::kTitles, game_makers::open_puzzlescript},
      {"tiled", ".tmx", Format::kTitles, game_makers::open_tiled, game_makers::kMostTiledLevels, true},
  }};
  return kFormats;
}

}  // namespace levelsmith

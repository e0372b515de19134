#pragma once

#include "levels/files/formats.h"
#include "levels/files/level_reader.h"

// Maps of the editor Tiled.
namespace levelsmith::game_makers {

constexpr std::int64_t kMostTiledLevels = 1000;

// TMX, or Tiled's JSON.
bool is_tiled(std::string_view opening);

// The map as Tiled draws it. Tiles are known by the legend, or else by their classes. If several groups have
// a player, each is a level. Tilesets and templates are looked for beside the path that names `source`.
std::unique_ptr<LevelReader> read_tiled(TextSource source, const std::optional<CellLegend>& legend);

// TMX, with its tiles' pictures in it. Several levels get a group each.
std::unique_ptr<LevelWriter> open_tiled(const Collection& collection, OutputFile& file);

}  // namespace levelsmith::game_makers

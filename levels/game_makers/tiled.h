#pragma once

#include <map>
#include <vector>

#include "levels/files/formats.h"
#include "levels/files/level_reader.h"

// Maps of the editor Tiled.
namespace levelsmith::game_makers {

constexpr std::int64_t kMostTiledLevels = 1000;

// A map as either of Tiled's formats has it.
struct TiledMap {
  struct Object {
    Cell cell;
    std::uint32_t tile;  // Or 0, and then its name tells what it is.
    std::string name;
  };
  // The layers of one group, or those in none.
  struct Group {
    std::string name;
    std::vector<std::vector<std::uint32_t>> layers{};
    std::vector<Object> objects{};
  };

  // These throw InputError, without the place.
  void set_shape(std::string_view orientation, bool is_infinite, double columns, double rows);
  void add_layer(Group& group, std::vector<std::uint32_t> tiles);
  void add_encoded_layer(Group& group, std::string_view base64, std::string_view compression);
  // Its corner and size are in tiles.
  void add_object(Group& group, std::uint32_t tile, std::string name, std::array<double, 4> box) const;

  int width = 0;
  int height = 0;
  std::map<std::uint32_t, std::string> tile_names;
  std::vector<Group> groups{1};
  std::size_t cells_held = 0;
};

// Tiles are known by the legend, or else by their names. If several groups have a player, each is a level.
std::unique_ptr<LevelReader> read_tiled_map(const TiledMap& map, const std::optional<CellLegend>& legend,
                                            const TextSource& source);

// TMX, or Tiled's JSON.
bool is_tiled(std::string_view opening);
std::unique_ptr<LevelReader> read_tiled(TextSource source, const std::optional<CellLegend>& legend);

// TMX, with its tiles' pictures in it. Several levels get a group each.
std::unique_ptr<LevelWriter> open_tiled(const Collection& collection, OutputFile& file);

}  // namespace levelsmith::game_makers

#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "levels/game_makers/tiled_document.h"
#include "levels/game_makers/tiled_footprint.h"

namespace levelsmith::game_makers {

// The bits of a global tile number.
constexpr std::uint32_t kTileBits = 0x0fffffff;
constexpr std::uint32_t kFlippedDiagonally = 0x20000000;

// What a tileset says of a tile.
struct TileLook {
  // Where Tiled draws it, if it is given this size and has its top left at (0, 0).
  Frame frame_within(Pixels given, std::uint32_t flips) const;

  std::string class_name;
  std::set<std::optional<PieceSet>> frame_pieces;  // What the frames of its animation show.
  Pixels size;
  Pixels offset;
  Pixels anchor{0, 1};  // The point that a tile object's place names, as shares of its size.
  bool takes_cell_size = false;
  bool keeps_shape = false;
  std::string missing_file;  // The tileset, if that was not found. Then the rest is only what is usual.
};

class Tilesets {
 public:
  explicit Tilesets(Pixels cell_size) : cell_size_(cell_size) {}

  // These throw InputError, without the place of `element`.
  void add(pugi::xml_node element, const TiledDocument& map);
  // The map's number for a tile that a template numbers by its own <tileset>.
  std::uint32_t renumber(std::uint32_t tile, pugi::xml_node element, const TiledDocument& holder);

  TileLook look_of(std::uint32_t tile) const;

 private:
  struct Tileset {
    std::string path;  // Empty if it is inside the map.
    TileLook usual;
    std::map<std::uint32_t, TileLook> tiles;
  };

  Tileset read(pugi::xml_node element, const TiledDocument& holder) const;
  void read_tiles(pugi::xml_node element, Tileset& tileset) const;

  Pixels cell_size_;
  std::map<std::uint32_t, Tileset> by_first_tile_;
};

}  // namespace levelsmith::game_makers

#pragma once

#include <map>
#include <optional>

#include "levels/game_makers/tiled_tilesets.h"
#include "levels/notation/legend.h"

namespace levelsmith::game_makers {

// What a map's tiles stand for, and how they are drawn.
struct Palette {
  struct Tile {
    TileLook look;
    std::optional<PieceSet> pieces;  // By the legend, or else by its class.
  };

  // Throws InputError, without the place, if its animation shows another piece.
  const Tile& tile(std::uint32_t number);

  Pixels cell_size;
  Tilesets tilesets;
  std::optional<CellLegend> legend;
  std::map<std::uint32_t, Tile> known{};
};

// Whether it hides what it is drawn over. The pictures are never opened, so only its class can say otherwise.
bool is_opaque(const TileLook& look);

// "tile 6", with its class or its missing tileset.
std::string describe_tile(std::uint32_t number, const TileLook& look);

}  // namespace levelsmith::game_makers

#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "levels/board.h"
#include "levels/game_makers/tiled_document.h"
#include "levels/notation/legend.h"

namespace levelsmith::game_makers {

// Something that is drawn in one cell.
struct Stroke {
  enum Kind : std::uint8_t {
    kOpaque,
    kSheer,  // What is under it still shows.
    kGap,    // An empty cell, which the legend takes for a piece unless something is under it.
  };

  Cell cell() const { return {row, column}; }

  std::int16_t row;
  std::int16_t column;
  PieceSet pieces;  // None for floor.
  Kind kind;
};

// A layer of the map itself, or a group with all the layers in it.
struct TopLayer {
  // One layer's strokes, in the order in which Tiled draws them.
  struct Coat {
    pugi::xml_node layer;
    std::vector<Stroke> strokes;
  };
  struct Fault {
    pugi::xml_node element;
    std::string cause;
  };

  bool is_group() const { return std::string_view(element.name()) == "group"; }

  pugi::xml_node element;
  // A hidden group is drawn all the same, since it may be one of several levels. So what is wrong with it
  // counts only once it is used.
  bool is_hidden = false;
  PieceSet pieces = 0;  // All that it has anywhere.
  std::vector<Coat> coats;
  std::optional<Fault> fault;
  std::set<std::string> unknown_tiles;
  std::set<std::string> missing_tilesets;
  std::vector<pugi::xml_node> left_out;  // What is hidden, or is no piece.
};

// From the bottom up. Throws InputError.
std::vector<TopLayer> draw_layers(const TiledDocument& map, const std::optional<CellLegend>& legend);

}  // namespace levelsmith::game_makers

#pragma once

#include <map>
#include <memory>
#include <optional>

#include "levels/game_makers/tiled_palette.h"

namespace levelsmith::game_makers {

struct PlacedObject {
  PieceSet pieces = 0;
  Footprint cells;
  bool is_opaque = false;  // A tile may be. Tiled draws every shape so that what is under it shows.
};

// Tells what the objects of a map are, and where.
class ObjectReader {
 public:
  ObjectReader(const TiledDocument& map, Palette& palette) : map_(map), palette_(palette) {}

  // Nothing for an object that is hidden, or is no piece. `offset` is its layer's. Throws InputError, without
  // the place.
  std::optional<PlacedObject> read(pugi::xml_node object, Pixels offset);

 private:
  // An object, with what it takes from its template.
  struct Instance {
    pugi::xml_node with(const char* attribute) const;

    pugi::xml_node own;
    pugi::xml_node base;
    std::string class_name;
    std::string name;
    std::uint32_t tile = 0;
    Pixels place;
    Pixels size;
    double rotation = 0;
  };

  const TiledDocument& template_at(std::string_view reference);
  Instance instance_of(pugi::xml_node object, Pixels offset);
  PlacedObject place_tile(const Instance& object);
  std::optional<PlacedObject> place_shape(const Instance& object) const;

  const TiledDocument& map_;
  Palette& palette_;
  std::map<std::string, std::unique_ptr<TiledDocument>> templates_;
};

}  // namespace levelsmith::game_makers

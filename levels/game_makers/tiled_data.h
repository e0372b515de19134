#pragma once

#include <cstdint>
#include <functional>
#include <pugixml.hpp>

#include "levels/board.h"

namespace levelsmith::game_makers {

// Tells `visit` the tile number of each cell of a layer, or of its chunks. `tiles_left` limits that for all
// layers together. Throws InputError, without the place.
void for_each_tile(pugi::xml_node layer, pugi::xml_node map, std::int64_t& tiles_left,
                   const std::function<void(Cell, std::uint32_t)>& visit);

}  // namespace levelsmith::game_makers

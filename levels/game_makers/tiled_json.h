#pragma once

#include <pugixml.hpp>

#include "levels/records/fields.h"

namespace levelsmith::game_makers {

// Adds the element of TMX that says what an object of Tiled's JSON says. It is named by the object's "type"
// if that is a kind of file or layer, and else `name`. Unknown fields stay, for the reader to refuse.
pugi::xml_node append_as_tmx(const OrderedJson& object, std::string name, pugi::xml_node parent);

}  // namespace levelsmith::game_makers

#pragma once

#include <nlohmann/json_fwd.hpp>

#include "levels/rules.h"

// A designer's own game for the pages. They have none of its rules, and ask for each position.
namespace levelsmith::play {

// The rules as a page knows them. For such a game, that is its sprites and its legend.
nlohmann::json variant_json(const Variant& variant);

// The objects in each cell after a legal replay, in reading order, and whether it wins.
nlohmann::json scene_json(const Variant& variant, const Replay& replay);

}  // namespace levelsmith::play

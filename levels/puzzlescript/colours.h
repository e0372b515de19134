#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "levels/puzzlescript/script.h"

namespace levelsmith::puzzlescript {

constexpr std::string_view kUsualPalette = "arnecolors";

// Palettes have a name and a number.
bool is_palette(std::string_view palette);

// A name or a hex code in lower case, as SVG takes it.
std::optional<std::string> colour_named(std::string_view name, std::string_view palette);

// The pixels of one colour of a sprite, as an SVG path in a square of five units.
struct Stroke {
  std::string outline;
  std::string colour;
};
std::vector<Stroke> strokes_of(const Object& object);

}  // namespace levelsmith::puzzlescript

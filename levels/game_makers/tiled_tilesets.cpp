#include "levels/game_makers/tiled_tilesets.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "levels/game_makers/pieces.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

constexpr std::size_t kMostTilesets = 255;
// A tileset that only a template uses is numbered from here on, above those of any real map.
constexpr std::uint32_t kTilesInSpareRange = 1 << 19;
constexpr std::uint32_t kFirstSpareTile = 1 << 27;

// The place of the attribute's value among the `choices`, of which the first is the usual one.
std::size_t choice_of(pugi::xml_node element, const char* attribute, std::string_view choices) {
  const std::string_view value = element.attribute(attribute).value();
  const std::vector<std::string_view> names = split(choices, ' ');
  const auto found = value.empty() ? names.begin() : std::ranges::find(names, value);
  if (found == names.end())
    throw InputError(
        fmt::format("its {} is '{}', which is unknown", attribute, printable(value.substr(0, 40))));
  return found - names.begin();
}

Pixels anchor_of(pugi::xml_node tileset) {
  constexpr std::array kShares{0.0, 0.5, 1.0};
  const std::size_t choice =
      choice_of(tileset, "objectalignment",
                "unspecified topleft top topright left center right bottomleft bottom bottomright");
  return choice == 0 ? Pixels{0, 1} : Pixels{kShares[(choice - 1) % 3], kShares[(choice - 1) / 3]};
}

// `side` is "width" or "height". In a collection of images, each tile has a size of its own.
double side_of_tile(pugi::xml_node tile, const std::string& side, double usual) {
  const double of_image =
      number_of(tile.child("image"), side.c_str(), number_of(tile, ("image" + side).c_str()));
  const double own = number_of(tile, side.c_str(), of_image);
  return own > 0 ? own : usual;
}

}  // namespace

Frame TileLook::frame_within(Pixels given, std::uint32_t flips) const {
  Pixels scale{given.x / size.x, given.y / size.y};
  if (keeps_shape) scale.x = scale.y = std::min(scale.x, scale.y);
  Pixels drawn = size * scale;
  Pixels centre = given * Pixels{0.5, 0.5} + offset * scale;
  if ((flips & kFlippedDiagonally) != 0) {
    // Width and height change places, and the lower left corner stays.
    std::swap(drawn.x, drawn.y);
    centre = centre + Pixels{(given.y - given.x) / 2, (given.y - given.x) / 2};
  }
  return {centre + drawn * Pixels{-0.5, -0.5}, drawn};
}

void Tilesets::add(pugi::xml_node element, const TiledDocument& map) {
  if (by_first_tile_.size() == kMostTilesets)
    throw InputError(fmt::format("past the limit of {} tilesets", kMostTilesets));
  const std::uint32_t first = tile_number_in(element.attribute("firstgid").as_string("1"));
  if (!by_first_tile_.emplace(first, read(element, map)).second)
    throw InputError(fmt::format("another tileset also begins at tile {}", first));
}

std::uint32_t Tilesets::renumber(std::uint32_t tile, pugi::xml_node element, const TiledDocument& holder) {
  const std::uint32_t id = (tile & kTileBits) - tile_number_in(element.attribute("firstgid").as_string("1"));
  if (element.attribute("source").empty() || id >= kTilesInSpareRange)
    throw InputError("its template's tile is in no tileset file");
  const std::string path = holder.resolve(element.attribute("source").value());
  auto found = std::ranges::find(by_first_tile_, path, [](const auto& one) { return one.second.path; });
  if (found == by_first_tile_.end()) {
    const auto count = static_cast<std::uint32_t>(by_first_tile_.size());
    bool is_added = count < kMostTilesets;
    if (is_added)
      std::tie(found, is_added) =
          by_first_tile_.emplace(kFirstSpareTile + count * kTilesInSpareRange, read(element, holder));
    if (!is_added) throw InputError(fmt::format("past the limit of {} tilesets", kMostTilesets));
  }
  return (tile & ~kTileBits) | (found->first + id);
}

TileLook Tilesets::look_of(std::uint32_t tile) const {
  const auto after = by_first_tile_.upper_bound(tile & kTileBits);
  if (after == by_first_tile_.begin()) {
    TileLook look;
    look.size = cell_size_;
    return look;
  }
  const auto& [first, tileset] = *std::prev(after);
  const auto own = tileset.tiles.find((tile & kTileBits) - first);
  return own == tileset.tiles.end() ? tileset.usual : own->second;
}

Tilesets::Tileset Tilesets::read(pugi::xml_node element, const TiledDocument& holder) const {
  Tileset tileset;
  const std::string reference = element.attribute("source").value();
  if (reference.empty()) {
    read_tiles(element, tileset);
    return tileset;
  }
  refuse_unknown_parts(element);
  tileset.path = holder.resolve(reference);
  if (!is_plain_file(tileset.path)) {
    tileset.usual.size = cell_size_;
    tileset.usual.missing_file = printable(tileset.path);
    return tileset;
  }
  const TiledDocument file(TextSource(tileset.path), "tileset");
  try {
    read_tiles(file.root(), tileset);
  } catch (const InputError& error) {
    file.refuse(file.root(), error.what());
  }
  return tileset;
}

void Tilesets::read_tiles(pugi::xml_node element, Tileset& tileset) const {
  refuse_unknown_parts(element);
  TileLook& usual = tileset.usual;
  usual.size = {number_of(element, "tilewidth"), number_of(element, "tileheight")};
  if (usual.size.x <= 0 || usual.size.y <= 0) usual.size = cell_size_;
  usual.offset = {number_of(element.child("tileoffset"), "x"), number_of(element.child("tileoffset"), "y")};
  usual.anchor = anchor_of(element);
  usual.takes_cell_size = choice_of(element, "tilerendersize", "tile grid") == 1;
  usual.keeps_shape = choice_of(element, "fillmode", "stretch preserve-aspect-fit") == 1;
  const auto id_of = [](pugi::xml_node node, const char* name) {
    return tile_number_in(node.attribute(name).as_string("0"));
  };
  for (const pugi::xml_node tile : element.children("tile")) {
    refuse_unknown_parts(tile);
    TileLook& look = tileset.tiles[id_of(tile, "id")] = usual;
    look.class_name = class_of(tile);
    look.size = {side_of_tile(tile, "width", usual.size.x), side_of_tile(tile, "height", usual.size.y)};
  }
  for (const pugi::xml_node tile : element.children("tile")) {
    for (const pugi::xml_node frame : tile.child("animation").children("frame")) {
      if (const auto shown = tileset.tiles.find(id_of(frame, "tileid")); shown != tileset.tiles.end())
        tileset.tiles[id_of(tile, "id")].frame_pieces.insert(pieces_of_class(shown->second.class_name));
    }
  }
}

}  // namespace levelsmith::game_makers

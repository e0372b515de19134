#include "levels/game_makers/tiled_data.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "levels/game_makers/tiled_document.h"
#include "support/binary.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

std::vector<std::uint32_t> unpack_tiles(std::string_view base64, std::string_view compression, int count) {
  if (!compression.empty() && compression != "zlib" && compression != "gzip")
    throw InputError(
        fmt::format("a layer is compressed with {}; save it as CSV, zlib or gzip", printable(compression)));
  std::optional<std::string> bytes = from_base64(base64);
  if (bytes && !compression.empty()) bytes = inflated(*bytes, sizeof(std::uint32_t) * count);
  if (!bytes || bytes->size() % 4 != 0)
    throw InputError("a layer's data is damaged, or not of the map's size");
  std::vector<std::uint32_t> tiles(bytes->size() / 4);
  for (std::size_t i = 0; i < bytes->size(); ++i)
    tiles[i / 4] |= std::uint32_t{static_cast<unsigned char>((*bytes)[i])} << i % 4 * 8;
  return tiles;
}

// `block` is the layer's <data>, or one of its chunks.
std::vector<std::uint32_t> tiles_of_block(pugi::xml_node block, pugi::xml_node data, int count) {
  const std::string_view encoding = data.attribute("encoding").value();
  if (encoding == "base64")
    return unpack_tiles(block.child_value(), data.attribute("compression").value(), count);
  std::vector<std::uint32_t> tiles;
  if (encoding == "csv") {
    std::ranges::transform(split(trim(block.child_value(), ", \t\n"), ','), std::back_inserter(tiles),
                           tile_number_in);
  } else if (encoding.empty()) {
    for (const pugi::xml_node tile : block.children("tile"))
      tiles.push_back(tile_number_in(tile.attribute("gid").as_string("0")));
  } else {
    throw InputError(
        fmt::format("its encoding '{}' is unknown; save it as CSV", printable(encoding.substr(0, 20))));
  }
  return tiles;
}

int count_of_cells(pugi::xml_node element, const char* attribute, double usual = 0) {
  constexpr double kMostAlongASide = 10'000;
  const double cells = number_of(element, attribute, usual);
  if (cells != std::floor(cells) || std::abs(cells) > kMostAlongASide)
    throw InputError(
        fmt::format("its {} is not a whole number of cells up to {}", attribute, kMostAlongASide));
  return static_cast<int>(cells);
}

}  // namespace

void for_each_tile(pugi::xml_node layer, pugi::xml_node map, std::int64_t& tiles_left,
                   const std::function<void(Cell, std::uint32_t)>& visit) {
  const pugi::xml_node data = layer.child("data");
  const Cell origin{count_of_cells(layer, "y"), count_of_cells(layer, "x")};
  const auto read_block = [&](pugi::xml_node block, Cell corner, int width, int height,
                              std::string_view whole) {
    if (width < 1 || height < 1) throw InputError("it has no width and height");
    if ((tiles_left -= width * height) < 0)
      throw InputError("the map is past the limit of tiles in all layers");
    const std::vector<std::uint32_t> tiles = tiles_of_block(block, data, width * height);
    if (std::ssize(tiles) != width * height)
      throw InputError(fmt::format("a layer has {}, but {} is {}x{}", counted(std::ssize(tiles), "tile"),
                                   whole, width, height));
    for (int i = 0; i < width * height; ++i)
      visit({origin.row + corner.row + i / width, origin.column + corner.column + i % width}, tiles[i]);
  };
  if (!data.next_sibling("data").empty()) throw InputError("it has its data twice");
  for (const pugi::xml_node chunk : data.children("chunk"))
    read_block(chunk, {count_of_cells(chunk, "y"), count_of_cells(chunk, "x")},
               count_of_cells(chunk, "width"), count_of_cells(chunk, "height"), "its chunk");
  // An empty layer of an infinite map has no chunk.
  const bool is_blank = trim(data.child_value(), " \t\n").empty() && data.child("tile").empty();
  if (is_blank && (!data.child("chunk").empty() || map.attribute("infinite").as_bool())) return;
  read_block(data, {}, count_of_cells(layer, "width", number_of(map, "width")),
             count_of_cells(layer, "height", number_of(map, "height")),
             layer.attribute("width").empty() ? "the map" : "its size");
}

}  // namespace levelsmith::game_makers

#include "levels/game_makers/tiled_layers.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/game_makers/pieces.h"
#include "levels/game_makers/tiled_data.h"
#include "levels/game_makers/tiled_objects.h"
#include "levels/limits.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

constexpr std::size_t kMostTopLayers = 10'000;

// What a layer's own attributes and those of its groups do to it.
struct LayerStyle {
  LayerStyle within(pugi::xml_node layer) const {
    const std::string_view tint = trim(layer.attribute("tintcolor").value(), "#");
    const std::string alpha = tint.size() == 8 ? lower_case(tint.substr(0, 2)) : "ff";
    const double opacity = number_of(layer, "opacity", 1);
    const std::string_view mode = layer.attribute("mode").as_string("normal");
    return {offset + Pixels{number_of(layer, "offsetx"), number_of(layer, "offsety")},
            parallax * Pixels{number_of(layer, "parallaxx", 1), number_of(layer, "parallaxy", 1)},
            is_sheer || (opacity > 0 && opacity < 1) || alpha != "ff" || mode != "normal",
            number_of(layer, "visible", 1) == 0 || opacity <= 0 || alpha == "00"};
  }

  Pixels offset;
  Pixels parallax{1, 1};
  bool is_sheer = false;
  bool is_hidden = false;  // By its own attributes.
};

bool is_layer_element(pugi::xml_node element) {
  const std::string_view kind = element.name();
  return kind == "layer" || kind == "objectgroup" || kind == "imagelayer" || kind == "group";
}

class LayerPainter {
 public:
  LayerPainter(const TiledDocument& map, Palette& palette)
      : map_(map), palette_(palette), objects_(map, palette) {}

  TopLayer draw_top(pugi::xml_node layer) {
    top_ = {};
    top_.element = layer;
    draw(layer, {}, 0);
    has_pieces_below_ = has_pieces_below_ || (top_.pieces != 0 && !top_.is_hidden);
    return std::move(top_);
  }

 private:
  template <class Work>
  void keeping_fault(pugi::xml_node element, Work work) {
    try {
      work();
    } catch (const InputError& error) {
      if (tiles_left_ < 0) throw;  // Work on a hidden group counts too.
      if (!top_.fault) top_.fault = {element, error.what()};
    }
  }

  void draw(pugi::xml_node layer, const LayerStyle& outer, int depth) {
    keeping_fault(layer, [&] {
      if (depth > kMaxGroupDepth)
        throw InputError(fmt::format("nested past the limit of {} deep", kMaxGroupDepth));
      const LayerStyle style = outer.within(layer);
      if (depth == 0) top_.is_hidden = style.is_hidden;
      if (style.is_hidden && (depth > 0 || !top_.is_group())) return top_.left_out.push_back(layer);
      keeping_fault(layer, [&] { refuse_unknown_parts(layer); });
      const std::string_view kind = layer.name();
      if (kind == "layer") draw_tiles(layer, style);
      if (kind == "objectgroup") draw_objects(layer, style);
      if (kind == "imagelayer") pass_over_image(layer, style);
      for (const pugi::xml_node inner : layer.children()) {
        if (kind == "group" && is_layer_element(inner)) draw(inner, style, depth + 1);
      }
    });
  }

  bool has_pieces_so_far() const { return has_pieces_below_ || top_.pieces != 0; }

  void add_stroke(Cell cell, PieceSet pieces, Stroke::Kind kind) {
    constexpr int kFarthest = 30'000;
    if (std::max(std::abs(cell.row), std::abs(cell.column)) > kFarthest)
      throw InputError("it lies far outside the map");
    top_.coats.back().strokes.push_back(
        {static_cast<std::int16_t>(cell.row), static_cast<std::int16_t>(cell.column), pieces, kind});
    top_.pieces |= pieces;
  }

  static void refuse_parallax(const LayerStyle& style) {
    if (style.parallax.x != 1 || style.parallax.y != 1)
      throw InputError("its layer has a parallax factor, so where it is drawn depends on the view");
  }

  // From the cell that holds a tile to the cell where the tile is drawn.
  Cell shift_of(std::uint32_t number, const Palette::Tile& tile, const LayerStyle& style) const {
    const Pixels cell_size = palette_.cell_size;
    const Pixels size = tile.look.takes_cell_size ? cell_size : tile.look.size;
    const Frame frame =
        tile.look.frame_within(size, number).moved(style.offset + Pixels{0, cell_size.y - size.y});
    try {
      refuse_parallax(style);
      const Footprint cells = footprint_of_tile(frame, cell_size, tile.pieces.value_or(0));
      if (!cells.is_one_cell()) throw InputError("it is larger than a cell");
      return cells.first;
    } catch (const InputError& error) {
      // Floor with nothing under it changes nothing, wherever it is drawn.
      if (tile.pieces == 0 && !has_pieces_so_far()) return {};
      throw InputError(fmt::format("{}: {}", describe_tile(number, tile.look), error.what()));
    }
  }

  void draw_tiles(pugi::xml_node layer, const LayerStyle& style) {
    constexpr std::size_t kMostToName = 8;
    top_.coats.push_back({layer, {}});
    std::map<std::uint32_t, Cell> shifts;
    for_each_tile(layer, map_.root(), tiles_left_, [&](Cell cell, std::uint32_t number) {
      const Palette::Tile& tile = palette_.tile(number);
      const bool is_gap = (number & kTileBits) == 0;
      if (is_gap && tile.pieces.value_or(0) == 0) return;
      if (!tile.pieces) {
        if (top_.unknown_tiles.size() < kMostToName)
          top_.unknown_tiles.insert(describe_tile(number, tile.look));
        return;
      }
      if (!shifts.contains(number)) {
        shifts[number] = shift_of(number, tile, style);
        if (!tile.look.missing_file.empty()) top_.missing_tilesets.insert(tile.look.missing_file);
      }
      const Stroke::Kind kind = style.is_sheer || !is_opaque(tile.look) ? Stroke::kSheer : Stroke::kOpaque;
      add_stroke({cell.row + shifts[number].row, cell.column + shifts[number].column}, *tile.pieces,
                 is_gap ? Stroke::kGap : kind);
    });
  }

  void draw_objects(pugi::xml_node layer, const LayerStyle& style) {
    if (number_of(layer, "x") != 0 || number_of(layer, "y") != 0)
      throw InputError("it has an x or y, which Tiled has given up; use its offset");
    const std::string_view order = layer.attribute("draworder").as_string("topdown");
    if (order != "topdown" && order != "index")
      throw InputError(
          fmt::format("its draworder is '{}', which is unknown", printable(order.substr(0, 20))));
    std::vector<std::pair<double, pugi::xml_node>> objects;
    for (const pugi::xml_node object : layer.children("object"))
      keeping_fault(object,
                    [&] { objects.emplace_back(order == "index" ? 0 : number_of(object, "y"), object); });
    std::ranges::stable_sort(objects, {}, [](const auto& one) { return one.first; });
    top_.coats.push_back({layer, {}});
    for (const auto& one : objects) keeping_fault(one.second, [&] { draw_object(one.second, style); });
  }

  void draw_object(pugi::xml_node element, const LayerStyle& style) {
    const std::optional<PlacedObject> object = objects_.read(element, style.offset);
    if (!object) return top_.left_out.push_back(element);
    refuse_parallax(style);
    const auto [first, last] = object->cells;
    if ((tiles_left_ -= std::int64_t{last.row - first.row + 1} * (last.column - first.column + 1)) < 0)
      throw InputError("the map is past the limit of tiles in all layers");
    const Stroke::Kind kind = object->is_opaque && !style.is_sheer ? Stroke::kOpaque : Stroke::kSheer;
    for (int row = first.row; row <= last.row; ++row) {
      for (int column = first.column; column <= last.column; ++column)
        add_stroke({row, column}, object->pieces, kind);
    }
  }

  void pass_over_image(pugi::xml_node layer, const LayerStyle& style) {
    const pugi::xml_node image = layer.child("image");
    if (*layer.attribute("image").value() == '\0' && *image.attribute("source").value() == '\0' &&
        image.child("data").empty())
      return;
    if (pieces_of_class(class_of(layer)).value_or(0) != 0 ||
        pieces_of_class(layer.attribute("name").value()).value_or(0) != 0)
      throw InputError("it is named after a piece, but pieces cannot be made out in a picture");
    if (has_pieces_so_far() && !style.is_sheer)
      throw InputError(
          "its picture is drawn over the pieces, and may hide some; hide it, or move it below them");
    top_.left_out.push_back(layer);
  }

  const TiledDocument& map_;
  Palette& palette_;
  ObjectReader objects_;
  TopLayer top_;
  bool has_pieces_below_ = false;
  std::int64_t tiles_left_ = 1 << 24;
};

// Checks the map's own attributes.
Pixels cell_size_of(pugi::xml_node map) {
  const std::string_view orientation = map.attribute("orientation").value();
  if (!orientation.empty() && orientation != "orthogonal")
    throw InputError(
        fmt::format("Sokoban needs an orthogonal map, not one that is {}", printable(orientation)));
  refuse_unknown_parts(map);
  if (!map.attribute("infinite").as_bool()) {
    const auto [shorter, longer] = std::minmax({number_of(map, "width"), number_of(map, "height")});
    if (shorter < 1) throw InputError("the map has no width and height");
    if (longer > kMaxSide) throw InputError(std::string(kBoardTooLarge));
  }
  const Pixels size{number_of(map, "tilewidth"), number_of(map, "tileheight")};
  if (size.x > 0 && size.y > 0) return size;
  const auto counts_in_pixels = [](pugi::xml_node element) {
    return std::string_view(element.name()) == "object" || element.attribute("tilewidth").as_double() > 0 ||
           element.attribute("offsetx").as_double() != 0 || element.attribute("offsety").as_double() != 0 ||
           !element.attribute("source").empty();
  };
  if (!map.find_node(counts_in_pixels).empty()) throw InputError("the map has no tilewidth and tileheight");
  return {1, 1};
}

}  // namespace

std::vector<TopLayer> draw_layers(const TiledDocument& map, const std::optional<CellLegend>& legend) {
  pugi::xml_node being_read = map.root();
  try {
    const Pixels cell_size = cell_size_of(map.root());
    Palette palette{cell_size, Tilesets(cell_size), legend};
    for (const pugi::xml_node tileset : map.root().children("tileset")) {
      being_read = tileset;
      palette.tilesets.add(tileset, map);
    }
    LayerPainter painter(map, palette);
    std::vector<TopLayer> layers;
    for (const pugi::xml_node layer : map.root().children()) {
      being_read = layer;
      if (is_layer_element(layer)) layers.push_back(painter.draw_top(layer));
      if (layers.size() > kMostTopLayers)
        throw InputError(fmt::format("past the limit of {} layers", kMostTopLayers));
    }
    return layers;
  } catch (const InputError& error) {
    map.refuse(being_read, error.what());
  }
}

}  // namespace levelsmith::game_makers

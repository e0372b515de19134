#include <fmt/format.h>

#include <algorithm>
#include <pugixml.hpp>

#include "levels/game_makers/tiled.h"
#include "levels/limits.h"
#include "levels/records/sources.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

std::uint32_t tile_in(std::string_view text) {
  const std::optional<std::uint32_t> tile = parse_number<std::uint32_t>(trim(text, " \t\n"));
  if (!tile)
    throw InputError(
        fmt::format("'{}' in a layer is no tile number", printable(trim(text, " \t\n").substr(0, 20))));
  return *tile;
}

void refuse_depth(int depth) {
  if (depth > kMaxGroupDepth)
    throw InputError(fmt::format("nested past the limit of {} deep", kMaxGroupDepth));
}

class TmxParser {
 public:
  TmxParser(TiledMap& map, std::ptrdiff_t& offset) : map_(map), offset_(offset) {}

  void parse(const std::string& text) {
    pugi::xml_document document;
    const pugi::xml_parse_result parsed =
        document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    offset_ = parsed.offset;
    if (!parsed) throw InputError(fmt::format("its XML is malformed: {}", lower_case(parsed.description())));
    const pugi::xml_node root = document.child("map");
    offset_ = root.offset_debug();
    map_.set_shape(root.attribute("orientation").value(), root.attribute("infinite").as_bool(),
                   root.attribute("width").as_double(), root.attribute("height").as_double());
    tile_size_ = {root.attribute("tilewidth").as_double(), root.attribute("tileheight").as_double()};
    map_.groups[0].name =
        root.child("properties").find_child_by_attribute("name", "title").attribute("value").value();
    for (const pugi::xml_node tileset : root.children("tileset")) {
      for (const pugi::xml_node tile : tileset.children("tile"))
        map_.tile_names[tileset.attribute("firstgid").as_uint() + tile.attribute("id").as_uint()] =
            name_of(tile);
    }
    read_layers(root, 0, 0);
  }

 private:
  static std::string name_of(pugi::xml_node node) {
    const std::string kind = std::string(node.attribute("type").value()) + node.attribute("class").value();
    return kind.empty() ? node.attribute("name").value() : kind;
  }

  void read_layers(pugi::xml_node parent, std::size_t group, int depth) {
    refuse_depth(depth);
    for (const pugi::xml_node node : parent.children()) {
      offset_ = node.offset_debug();
      const std::string_view kind = node.name();
      if (kind == "group" && depth == 0) map_.groups.push_back({node.attribute("name").value()});
      if (kind == "group") read_layers(node, depth == 0 ? map_.groups.size() - 1 : group, depth + 1);
      if (kind == "layer") read_data(node.child("data"), map_.groups[group]);
      for (const pugi::xml_node object : node.children(kind == "objectgroup" ? "object" : "")) {
        const auto in_tiles = [&](const char* name, int axis) {
          return object.attribute(name).as_double() / tile_size_[axis];
        };
        map_.add_object(map_.groups[group], object.attribute("gid").as_uint(), name_of(object),
                        {in_tiles("x", 0), in_tiles("y", 1), in_tiles("width", 0), in_tiles("height", 1)});
      }
    }
  }

  void read_data(pugi::xml_node data, TiledMap::Group& group) {
    const std::string_view encoding = data.attribute("encoding").value();
    if (encoding == "base64")
      return map_.add_encoded_layer(group, data.child_value(), data.attribute("compression").value());
    std::vector<std::uint32_t> tiles;
    if (encoding == "csv")
      std::ranges::transform(split(trim(data.child_value(), ", \t\n"), ','), std::back_inserter(tiles),
                             tile_in);
    for (const pugi::xml_node tile : data.children("tile")) tiles.push_back(tile.attribute("gid").as_uint());
    map_.add_layer(group, std::move(tiles));
  }

  TiledMap& map_;
  std::ptrdiff_t& offset_;  // Of what is being read, for a message.
  std::array<double, 2> tile_size_{};
};

class TiledJsonParser {
 public:
  explicit TiledJsonParser(TiledMap& map) : map_(map) {}

  void parse(const std::string& text, std::ptrdiff_t& offset) {
    std::size_t fault_at = 0;
    const OrderedJson root = parse_json(text, &fault_at);
    offset = static_cast<std::ptrdiff_t>(fault_at);
    if (root.is_discarded()) throw InputError("this is not well-formed JSON");
    map_.set_shape(text_at(root, "orientation"), field_of(root, "infinite") == true, number_at(root, "width"),
                   number_at(root, "height"));
    tile_size_ = {number_at(root, "tilewidth"), number_at(root, "tileheight")};
    for (const OrderedJson& tileset : field_of(root, "tilesets")) {
      for (const OrderedJson& tile : field_of(tileset, "tiles"))
        map_.tile_names[tile_at(tileset, "firstgid") + tile_at(tile, "id")] = name_of(tile);
    }
    read_layers(root, 0, 0);
  }

 private:
  static std::string text_at(const OrderedJson& object, std::string_view key) {
    return field_of(object, key).is_string() ? field_of(object, key).get<std::string>() : "";
  }
  static double number_at(const OrderedJson& object, std::string_view key) {
    return field_of(object, key).is_number() ? field_of(object, key).get<double>() : 0;
  }
  static std::uint32_t tile_at(const OrderedJson& object, std::string_view key) {
    return field_of(object, key).is_number_unsigned() ? field_of(object, key).get<std::uint32_t>() : 0;
  }
  static std::string name_of(const OrderedJson& object) {
    const std::string kind = text_at(object, "type") + text_at(object, "class");
    return kind.empty() ? text_at(object, "name") : kind;
  }

  void read_layers(const OrderedJson& parent, std::size_t group, int depth) {
    for (const OrderedJson& layer : field_of(parent, "layers")) {
      const bool is_group = text_at(layer, "type") == "group";
      if (is_group && depth == 0) map_.groups.push_back({text_at(layer, "name")});
      if (is_group) read_layers(layer, depth == 0 ? map_.groups.size() - 1 : group, depth + 1);
      const OrderedJson& data = field_of(layer, "data");
      if (data.is_string())
        map_.add_encoded_layer(map_.groups[group], text_at(layer, "data"), text_at(layer, "compression"));
      if (data.is_array()) {
        std::vector<std::uint32_t> tiles;
        for (const OrderedJson& tile : data) tiles.push_back(tile_in(tile.dump()));
        map_.add_layer(map_.groups[group], std::move(tiles));
      }
      for (const OrderedJson& object : field_of(layer, "objects")) {
        const auto in_tiles = [&](const char* key, int axis) {
          return number_at(object, key) / tile_size_[axis];
        };
        map_.add_object(map_.groups[group], tile_at(object, "gid"), name_of(object),
                        {in_tiles("x", 0), in_tiles("y", 1), in_tiles("width", 0), in_tiles("height", 1)});
      }
    }
  }

  TiledMap& map_;
  std::array<double, 2> tile_size_{};
};

}  // namespace

bool is_tiled(std::string_view opening) {
  opening = trim(opening, " \t\n");
  const auto has = [&](std::string_view part) { return opening.find(part) != std::string_view::npos; };
  if (opening.starts_with('<')) return has("<map ") && !has("<Level");
  return opening.starts_with('{') && has("\"layers\":") && (has("\"infinite\":") || has("\"tilewidth\":")) &&
         !has("\"board\":");
}

std::unique_ptr<LevelReader> read_tiled(TextSource source, const std::optional<CellLegend>& legend) {
  while (source.read_more()) {
    if (source.waiting().size() > kMaxTextBytes) source.refuse({}, "past the limit of 64 MiB in a Tiled map");
  }
  const std::string text(source.waiting());
  TiledMap map;
  std::ptrdiff_t offset = 0;
  try {
    if (trim(text, " \t\n").starts_with('{')) {
      TiledJsonParser(map).parse(text, offset);
    } else {
      TmxParser(map, offset).parse(text);
    }
  } catch (const InputError& error) {
    source.refuse(
        1 + std::count(text.begin(), text.begin() + std::clamp(offset, std::ptrdiff_t{0}, std::ssize(text)),
                       '\n'),
        error.what());
  }
  return read_tiled_map(map, legend, source);
}

}  // namespace levelsmith::game_makers

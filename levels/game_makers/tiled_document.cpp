#include "levels/game_makers/tiled_document.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "levels/game_makers/tiled_json.h"
#include "levels/limits.h"
#include "levels/records/sources.h"
#include "support/error.h"
#include "support/system/paths.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

struct ElementKind {
  std::string_view name;
  std::string_view noun;
  std::string_view parts;  // Attributes and children, as TMX or JSON names them.
  bool is_layer = false;
};

constexpr std::string_view kCommonParts = "id name class type properties propertytypes version tiledversion";
constexpr std::string_view kLayerParts =
    "x y width height opacity visible locked tintcolor offsetx offsety parallaxx parallaxy mode";

// As of Tiled 1.12.
constexpr std::array<ElementKind, 8> kElementKinds{{
    {"map", "map",
     "orientation renderorder compressionlevel width height tilewidth tileheight skewx skewy hexsidelength "
     "staggeraxis staggerindex parallaxoriginx parallaxoriginy backgroundcolor nextlayerid nextobjectid "
     "infinite editorsettings tileset layer objectgroup imagelayer group xmlns xmlns:xsi xsi:schemaLocation "
     "xsi:noNamespaceSchemaLocation"},
    {"tileset", "tileset",
     "firstgid source tilewidth tileheight spacing margin tilecount columns objectalignment tilerendersize "
     "fillmode backgroundcolor image imagewidth imageheight transparentcolor tileoffset grid terraintypes "
     "terrains wangsets transformations tile tileproperties tilepropertytypes editorsettings"},
    {"tile", "tile",
     "terrain probability x y width height image imagewidth imageheight objectgroup animation"},
    {"layer", "layer", "data encoding compression startx starty", true},
    {"objectgroup", "layer", "color draworder object", true},
    {"imagelayer", "image layer", "image imagewidth imageheight transparentcolor repeatx repeaty", true},
    {"group", "group", "layer objectgroup imagelayer group", true},
    {"object", "object",
     "x y width height rotation opacity gid visible template ellipse capsule point polygon polyline text"},
}};

const ElementKind* kind_of_element(pugi::xml_node element) {
  const auto* kind = std::ranges::find(kElementKinds, std::string_view(element.name()), &ElementKind::name);
  return kind == kElementKinds.end() ? nullptr : kind;
}

}  // namespace

TiledDocument::TiledDocument(TextSource source, const char* kind) : source_(std::move(source)) {
  while (source_.read_more()) {
    if (source_.waiting().size() > kMaxTextBytes)
      source_.refuse({}, "past the limit of 64 MiB in a Tiled map");
  }
  const std::string_view text = source_.waiting();
  if (trim(text, " \t\n").starts_with('{')) {
    std::size_t fault_at = 0;
    try {
      const OrderedJson value = parse_json(text, &fault_at);
      if (value.is_discarded()) throw InputError("this is not well-formed JSON");
      append_as_tmx(value, kind, elements_);
    } catch (const InputError& error) {
      source_.refuse(line_at(static_cast<std::ptrdiff_t>(fault_at)), error.what());
    }
  } else if (const pugi::xml_parse_result parsed =
                 elements_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
             !parsed) {
    source_.refuse(line_at(parsed.offset), "its XML is malformed: " + lower_case(parsed.description()));
  }
  if (std::string_view(root().name()) != kind) source_.refuse({}, fmt::format("this is no Tiled {}", kind));
}

std::int64_t TiledDocument::line_at(std::ptrdiff_t offset) const {
  return 1 + std::ranges::count(source_.waiting().substr(0, offset), '\n');
}

std::string TiledDocument::resolve(std::string_view reference) const {
  std::string path(reference);
  std::ranges::replace(path, '\\', '/');
  return path_beside(source_.name(), path);
}

void TiledDocument::refuse(pugi::xml_node element, std::string_view cause) const {
  const std::ptrdiff_t offset = element.offset_debug();  // An element that came from JSON has none.
  const bool is_nameless = element.attribute("name").empty() && element.attribute("id").empty();
  source_.refuse(offset < 0 ? std::nullopt : std::optional(line_at(offset)),
                 element == root() || (is_nameless && offset >= 0)
                     ? std::string(cause)
                     : fmt::format("{}: {}", describe_element(element), cause));
}

bool is_plain_file(const std::string& path) {
  return path != "-" && is_regular_file(path);
}

std::string describe_element(pugi::xml_node element) {
  constexpr std::size_t kLongestName = 60;
  const ElementKind* kind = kind_of_element(element);
  std::string text = fmt::format("the {}", kind == nullptr ? element.name() : kind->noun);
  const std::string name = element.attribute("name").value();
  const std::string id = element.attribute("id").value();
  if (!id.empty() && (name.empty() || text == "the object")) text += " " + id.substr(0, kLongestName);
  if (!name.empty()) text += fmt::format(" '{}'", name.substr(0, kLongestName));
  return printable(text);
}

std::string class_of(pugi::xml_node element) {
  const std::string name = element.attribute("class").value();
  return name.empty() ? element.attribute("type").value() : name;
}

double number_of(pugi::xml_node element, const char* attribute, double usual) {
  const std::string_view text = trim(element.attribute(attribute).value());
  if (text.empty()) return usual;
  const std::optional<double> number = parse_number<double>(text);
  if (!number || !std::isfinite(*number))
    throw InputError(fmt::format("its {} is '{}', not a number", attribute, printable(text.substr(0, 20))));
  return *number;
}

std::uint32_t tile_number_in(std::string_view text) {
  text = trim(text, " \t\n");
  const std::optional<std::uint32_t> tile = parse_number<std::uint32_t>(text);
  if (!tile) throw InputError(fmt::format("'{}' is no tile number", printable(text.substr(0, 20))));
  return *tile;
}

void refuse_unknown_parts(pugi::xml_node element) {
  const ElementKind* kind = kind_of_element(element);
  if (kind == nullptr) return;
  const auto check = [&](std::string_view part) {
    const auto lists_part = [&](std::string_view list) {
      return std::ranges::count(split(list, ' '), part) > 0;
    };
    if (lists_part(kind->parts) || lists_part(kCommonParts) || (kind->is_layer && lists_part(kLayerParts)))
      return;
    throw InputError(
        fmt::format("'{}' is no part of a Tiled {} that Levelsmith knows, and might move a piece",
                    printable(part.substr(0, 40)), kind->noun));
  };
  for (const pugi::xml_attribute attribute : element.attributes()) check(attribute.name());
  for (const pugi::xml_node child : element.children()) {
    if (child.type() == pugi::node_element) check(child.name());
  }
}

}  // namespace levelsmith::game_makers

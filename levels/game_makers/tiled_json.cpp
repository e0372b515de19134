#include "levels/game_makers/tiled_json.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/error.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

// Each member of such a list is an element of the second name.
constexpr std::array<std::pair<std::string_view, const char*>, 5> kListsOfElements{{{"layers", "layer"},
                                                                                    {"objects", "object"},
                                                                                    {"tilesets", "tileset"},
                                                                                    {"tiles", "tile"},
                                                                                    {"chunks", "chunk"}}};

std::string as_attribute(const OrderedJson& value) {
  if (value.is_boolean()) return value == true ? "1" : "0";
  if (value.is_null()) return "";
  return value.is_string() ? value.get<std::string>() : value.dump();
}

void set_attribute(pugi::xml_node element, const std::string& name, const std::string& value) {
  element.append_attribute(name.c_str()).set_value(value.c_str());
}

// TMX says once, for all chunks, how the tiles are written.
pugi::xml_node data_element(pugi::xml_node layer, const OrderedJson& object, const OrderedJson& tiles) {
  if (!layer.child("data").empty()) return layer.child("data");
  const pugi::xml_node data = layer.append_child("data");
  set_attribute(data, "encoding", tiles.is_string() ? "base64" : "csv");
  if (tiles.is_string()) set_attribute(data, "compression", as_attribute(field_of(object, "compression")));
  return data;
}

void append_list(const std::string& key, const OrderedJson& list, const char* member_name,
                 const OrderedJson& object, pugi::xml_node element) {
  for (const auto& member : list.items()) {
    const pugi::xml_node parent =
        key == "chunks" ? data_element(element, object, field_of(member.value(), "data")) : element;
    const pugi::xml_node child = append_as_tmx(member.value(), member_name, parent);
    // Before Tiled 1.2, tiles stood under their numbers.
    if (list.is_object() && child.attribute("id").empty()) set_attribute(child, "id", member.key());
  }
}

void append_field(const std::string& key, const OrderedJson& value, const OrderedJson& object,
                  pugi::xml_node element) {
  const auto* list = std::ranges::find(kListsOfElements, key, [](const auto& one) { return one.first; });
  if (list != kListsOfElements.end()) {
    append_list(key, value, list->second, object, element);
  } else if (key == "data") {
    const bool is_chunk = std::string_view(element.name()) == "chunk";
    const std::string text = as_attribute(value);
    (is_chunk ? element : data_element(element, object, value))
        .text()
        .set(std::string(value.is_array() ? trim(text, "[]") : text).c_str());
  } else if (key == "polygon" || key == "polyline") {
    std::string points;
    for (const OrderedJson& point : value)
      points += fmt::format("{},{} ", as_attribute(field_of(point, "x")), as_attribute(field_of(point, "y")));
    set_attribute(element.append_child(key.c_str()), "points", points);
  } else if (key == "ellipse" || key == "capsule" || key == "point") {
    if (value == true) element.append_child(key.c_str());
  } else if (value.is_primitive()) {
    set_attribute(element, key, as_attribute(value));
  } else if (value.is_object()) {
    append_as_tmx(value, key, element);
  } else {
    pugi::xml_node holder = element.append_child(key.c_str());
    for (const OrderedJson& member : value) {
      if (member.is_object()) append_as_tmx(member, key == "animation" ? "frame" : "property", holder);
    }
  }
}

}  // namespace

pugi::xml_node append_as_tmx(const OrderedJson& object, std::string name, pugi::xml_node parent) {
  if (!object.is_object()) throw InputError(fmt::format("a {} is not a JSON object", name));
  // The type of an object or a tile is its class.
  const bool is_named_by_type = name == "layer" || parent.type() == pugi::node_document;
  const std::string type = is_named_by_type ? as_attribute(field_of(object, "type")) : "";
  if (!type.empty() && type != "tilelayer") name = type;
  const pugi::xml_node element = parent.append_child(name.c_str());
  for (const auto& field : object.items()) {
    if (!is_named_by_type || field.key() != "type") append_field(field.key(), field.value(), object, element);
  }
  return element;
}

}  // namespace levelsmith::game_makers

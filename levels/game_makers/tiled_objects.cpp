#include "levels/game_makers/tiled_objects.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "levels/game_makers/pieces.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

constexpr std::string_view kClassAdvice = "give it the class wall, floor, player, box or goal, or hide it";

// The element that says what shape an object has. A rectangle has none.
pugi::xml_node shape_element(pugi::xml_node object) {
  return object.find_child([](pugi::xml_node child) {
    return child.type() == pugi::node_element && child.name() != std::string_view("properties");
  });
}

std::vector<Pixels> points_of(pugi::xml_node polygon) {
  std::vector<Pixels> points;
  for (const std::string_view point : split(polygon.attribute("points").value(), ' ')) {
    if (point.empty()) continue;
    const std::vector<std::string_view> sides = split(point, ',');
    const std::optional<double> x = parse_number<double>(sides.front());
    const std::optional<double> y = parse_number<double>(sides.back());
    if (sides.size() != 2 || !x || !y || !std::isfinite(*x + *y))
      throw InputError("its points are not pairs of numbers");
    points.push_back({*x, *y});
  }
  if (points.empty()) throw InputError("it has no points");
  return points;
}

bool is_class_of_remarks(std::string_view name) {
  constexpr std::array kClasses{"note",   "comment", "remark", "label", "text",
                                "camera", "light",   "sound",  "music"};
  return std::ranges::count(kClasses, lower_case(trim(name))) > 0;
}

bool hints_at_a_piece(std::string_view name) {
  const std::string lowered = lower_case(name);
  const auto is_in_name = [&](std::string_view part) { return lowered.find(part) != std::string::npos; };
  return pieces_named(name).value_or(0) != 0 ||
         std::ranges::any_of(std::array{"colli", "solid", "block", "obstacle"}, is_in_name);
}

// A shape is known by its class, or else by its name, or else by its layer's.
std::optional<PieceSet> pieces_of_shape(const std::string& class_name, const std::string& name,
                                        pugi::xml_node layer) {
  for (const std::string& label :
       {class_name, name, class_of(layer), std::string(layer.attribute("name").value())}) {
    if (const std::optional<PieceSet> pieces = pieces_of_class(label)) return pieces;
    if (is_class_of_remarks(label)) break;
    if (hints_at_a_piece(label) || !class_name.empty())
      throw InputError(
          fmt::format("cannot tell what '{}' stands for; {}", printable(label.substr(0, 60)), kClassAdvice));
  }
  return std::nullopt;
}

// Two boxes in a row, or one that is two cells wide?
void refuse_spread(const PlacedObject& object, bool is_upright_rectangle) {
  if (object.cells.is_one_cell()) return;
  if (!is_upright_rectangle) throw InputError("it covers several cells, which only an upright rectangle may");
  if ((object.pieces & set_of(Piece::kPlayer, Piece::kBox)) != 0)
    throw InputError("it covers several cells, which a player or a box cannot");
}

bool is_upright(double degrees) {
  return std::abs(std::remainder(degrees, 90)) < 0.01;
}

}  // namespace

pugi::xml_node ObjectReader::Instance::with(const char* attribute) const {
  return *own.attribute(attribute).value() != '\0' ? own : base;
}

const TiledDocument& ObjectReader::template_at(std::string_view reference) {
  constexpr std::size_t kMostTemplates = 1000;
  const std::string path = map_.resolve(reference);
  if (const auto found = templates_.find(path); found != templates_.end()) return *found->second;
  if (!is_plain_file(path)) throw InputError(fmt::format("its template {} is missing", printable(path)));
  if (templates_.size() == kMostTemplates)
    throw InputError(fmt::format("past the limit of {} templates", kMostTemplates));
  auto file = std::make_unique<TiledDocument>(TextSource(path), "template");
  const pugi::xml_node object = file->root().child("object");
  if (object.empty() || !object.attribute("template").empty())
    file->refuse(file->root(), "this template has no object of its own");
  refuse_unknown_parts(object);
  return *(templates_[path] = std::move(file));
}

ObjectReader::Instance ObjectReader::instance_of(pugi::xml_node object, Pixels offset) {
  Instance instance;
  instance.own = object;
  instance.tile = tile_number_in(object.attribute("gid").as_string("0"));
  if (const std::string_view reference = object.attribute("template").value(); !reference.empty()) {
    const TiledDocument& file = template_at(reference);
    instance.base = file.root().child("object");
    const std::uint32_t tile = tile_number_in(instance.base.attribute("gid").as_string("0"));
    if (instance.tile == 0 && tile != 0)
      instance.tile = palette_.tilesets.renumber(tile, file.root().child("tileset"), file);
  }
  instance.class_name = class_of(class_of(object).empty() ? instance.base : object);
  instance.name = instance.with("name").attribute("name").value();
  instance.place = Pixels{number_of(object, "x"), number_of(object, "y")} + offset;
  const bool has_size = number_of(object, "width") > 0 && number_of(object, "height") > 0;
  const pugi::xml_node sized = has_size || instance.base.empty() ? object : instance.base;
  instance.size = {number_of(sized, "width"), number_of(sized, "height")};
  instance.rotation = number_of(instance.with("rotation"), "rotation");
  return instance;
}

std::optional<PlacedObject> ObjectReader::read(pugi::xml_node object, Pixels offset) {
  if (number_of(object, "visible", 1) == 0) return std::nullopt;
  refuse_unknown_parts(object);
  const Instance instance = instance_of(object, offset);
  const double opacity = number_of(instance.with("opacity"), "opacity", 1);
  if (number_of(instance.with("visible"), "visible", 1) == 0 || opacity <= 0) return std::nullopt;
  if (instance.tile == 0) return place_shape(instance);
  PlacedObject placed = place_tile(instance);
  placed.is_opaque = placed.is_opaque && opacity >= 1;
  return placed;
}

PlacedObject ObjectReader::place_tile(const Instance& object) {
  const auto& [look, of_tile] = palette_.tile(object.tile);
  if (!look.missing_file.empty())
    throw InputError(
        fmt::format("the tileset {} is missing, which says where its tile is drawn", look.missing_file));
  std::optional<PieceSet> pieces = pieces_of_class(object.class_name);
  if (!pieces) {
    const std::optional<PieceSet> named = pieces_of_class(object.name);
    if (named && of_tile && named != of_tile)
      throw InputError(fmt::format("its name and its tile are different pieces; {}", kClassAdvice));
    pieces = of_tile ? of_tile : named;
  }
  if (!pieces)
    throw InputError(fmt::format("cannot tell what {} stands for; give --legend with the tile numbers, or {}",
                                 describe_tile(object.tile, look), kClassAdvice));
  if (object.size.x < 0 || object.size.y < 0) throw InputError("its size is negative");
  const Pixels size{object.size.x > 0 ? object.size.x : look.size.x,
                    object.size.y > 0 ? object.size.y : look.size.y};
  const Frame frame = look.frame_within(size, object.tile).moved(size * look.anchor * Pixels{-1, -1});
  const PlacedObject placed{
      *pieces,
      footprint_of_tile(frame.turned(object.rotation).moved(object.place), palette_.cell_size, *pieces),
      is_opaque(look)};
  refuse_spread(placed, is_upright(object.rotation));
  return placed;
}

std::optional<PlacedObject> ObjectReader::place_shape(const Instance& object) const {
  const pugi::xml_node shape = shape_element(shape_element(object.own).empty() ? object.base : object.own);
  const std::string_view kind = shape.name();
  if (kind == "text" && pieces_of_class(object.class_name))
    throw InputError("it is a text, but has the class of a piece");
  if (kind == "text") return std::nullopt;
  const std::optional<PieceSet> pieces = pieces_of_shape(object.class_name, object.name, object.own.parent());
  if (pieces.value_or(0) == 0) return std::nullopt;
  const Frame frame = kind == "polygon" || kind == "polyline"
                          ? Frame::around(points_of(shape), object.rotation)
                          : Frame{{}, kind == "point" ? Pixels{} : object.size}.turned(object.rotation);
  const PlacedObject placed{*pieces, footprint_of(frame.moved(object.place), palette_.cell_size)};
  refuse_spread(placed, kind.empty() && is_upright(object.rotation));
  return placed;
}

}  // namespace levelsmith::game_makers

#include "studio/fields.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "levels/limits.h"
#include "levels/puzzlescript/files.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

const Json& value_in(const Json& object, const char* field) {
  if (!object.contains(field)) throw InputError(fmt::format("'{}' is missing", field));
  return object[field];
}

}  // namespace

std::string text_in(const Json& object, const char* field) {
  if (!value_in(object, field).is_string()) throw InputError(fmt::format("'{}' is not text", field));
  return object[field];
}

std::int64_t whole_of(const Json& value, std::string_view name, std::int64_t least, std::int64_t most) {
  if (!value.is_number_integer() || value.get<std::int64_t>() < least || value.get<std::int64_t>() > most)
    throw InputError(fmt::format("'{}' is not a whole number from {} to {}", name, least, most));
  return value;
}

std::int64_t whole_in(const Json& object, const char* field, std::int64_t least, std::int64_t most) {
  return whole_of(value_in(object, field), field, least, most);
}

const Json& list_in(const Json& object, const char* field) {
  if (!value_in(object, field).is_array()) throw InputError(fmt::format("'{}' is not a list", field));
  return object[field];
}

std::vector<std::int64_t> ids_in(const Json& object, const char* field) {
  std::vector<std::int64_t> ids;
  for (const Json& id : list_in(object, field)) ids.push_back(whole_of(id, field, 0, std::int64_t{1} << 53));
  if (std::set(ids.begin(), ids.end()).size() != ids.size())
    throw InputError(fmt::format("'{}' is not a list of different levels", field));
  return ids;
}

Rows rows_of(const Json& value, std::string_view name) {
  const auto is_row = [](const Json& row) {
    return row.is_string() && row.get<std::string>().size() <= kMaxSide &&
           printable(row.get<std::string>()) == row.get<std::string>();
  };
  if (!value.is_array() || value.size() > kMaxSide || !std::ranges::all_of(value, is_row))
    throw InputError(
        fmt::format("'{0}' is not a list of up to {1} rows of up to {1} symbols", name, kMaxSide));
  return value;
}

Drawing drawing_in(const Json& object) {
  Drawing drawing{rows_of(value_in(object, "board"), "board")};
  if (join(drawing.rows, "").empty()) throw InputError("'board' is empty");
  const Rows locks = rows_of(object.value("locks", Json::array()), "locks");
  for (int row = 0; row < std::ssize(locks); ++row) {
    for (int column = 0; column < std::ssize(locks[row]); ++column) {
      if (locks[row][column] == 'x') drawing.locks.insert({row, column});
    }
  }
  return drawing;
}

Json rules_json(const Game& game, const Variant& variant) {
  Json object{{"game", game.rules().name()}, {"diagonal", variant.diagonal}};
  if (variant.script) object["rules"] = puzzlescript::whole_text_for(*variant.script);
  return object;
}

Variant variant_in(const Json& object) {
  return {.diagonal = object.at("diagonal"),
          .script = object.contains("rules") ? puzzlescript::script_for(text_in(object, "rules")) : nullptr};
}

Request wishes_in(const Json& object, const Game& game) {
  constexpr int kMostPieces = 100;
  Request request;
  request.seed = whole_in(object, "seed");
  const Json& grades = list_in(object, "grades");
  std::erase_if(request.grades,
                [&](Grade grade) { return std::ranges::count(grades, Json(name_of(grade))) == 0; });
  if (request.grades.size() != grades.size()) throw InputError("'grades' is not a list of different grades");
  for (const PieceOption& option : kPieceOptions) {
    const std::string name(option.name);
    if (!object.contains(name)) continue;
    if (std::ranges::count(game.options(), name) == 0)
      throw InputError(fmt::format("'{}' does not apply to {}", name, game.rules().name()));
    const Json& ends = list_in(object, name.c_str());
    if (ends.size() != 2) throw InputError(fmt::format("'{}' is not a least and a most", name));
    const auto low = static_cast<int>(whole_of(ends[0], name, 0, kMostPieces));
    request.pieces[name] = {low, static_cast<int>(whole_of(ends[1], name, low, kMostPieces))};
  }
  return request;
}

}  // namespace levelsmith::studio

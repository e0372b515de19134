#pragma once

#include <array>
#include <nlohmann/json.hpp>
#include <optional>
#include <span>

#include "levels/notation/notation.h"

// A level as a JSON value: one of ours, or under the keys that other programs use.
namespace levelsmith {

using OrderedJson = nlohmann::ordered_json;

// Notes that have a field of their name, in lower case.
constexpr std::array<std::string_view, 7> kLevelKeys{"Author", "Grade", "Difficulty", "Points",
                                                     "Pushes", "Moves", "Cost"};
constexpr std::array<std::string_view, 3> kHeaderKeys{"Grader", "Seed", "Rules"};

// Whether a board may stand under this key, or an object with one.
bool is_board_key(std::string_view key);

// The field, or null if there is none or this is no object.
const OrderedJson& field_of(const OrderedJson& object, std::string_view key);

// The lines of a board that is a string, a list of rows, or one list of cells that `holder` gives a width
// for.
std::optional<Rows> lines_of_board(const OrderedJson& board, const OrderedJson& holder);

// The level in a record or a bare board, with its rows as they are written there. A value that could be
// anything else counts only if it fits one of the `notations`.
std::optional<Level> level_in_record(const OrderedJson& record, std::int64_t line,
                                     std::span<const NotationPtr> notations);

// The notes on the file that its first record carries. Throws InputError, without the place.
Notes header_in_record(const OrderedJson& record);

}  // namespace levelsmith

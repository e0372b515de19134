#include "levels/records/fields.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "levels/files/level_reader.h"
#include "levels/limits.h"
#include "levels/notation/cut_boards.h"
#include "levels/suite.h"
#include "levels/walk.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// The likeliest first.
constexpr std::array<std::string_view, 24> kBoardKeys{
    "board",  "gamestr", "room_state", "grid",  "map",           "rows",  "level", "layout",
    "puzzle", "xsb",     "ascii",      "lines", "level_string",  "tiles", "cells", "matrix",
    "room",   "maze",    "initial",    "start", "initial_state", "state", "data",  "metadata"};

std::string as_text(const OrderedJson& value) {
  return value.is_string() ? value.get<std::string>()
                           : value.dump(-1, ' ', false, OrderedJson::error_handler_t::replace);
}

bool is_list_of(const OrderedJson& list, bool (OrderedJson::*is_kind)() const) {
  return list.is_array() && !list.empty() && std::all_of(list.begin(), list.end(), std::mem_fn(is_kind));
}

Cells cells_in(const OrderedJson& list) {
  Cells cells;
  for (const OrderedJson& cell : list) cells.push_back(as_text(cell));
  return cells;
}

// Or 0, if there is no such number.
std::size_t side_at(const OrderedJson& holder, std::string_view key) {
  const double side = parse_number<double>(as_text(field_of(holder, key))).value_or(0);
  return side >= 1 && side <= kMaxLineBytes ? static_cast<std::size_t>(side) : 0;
}

std::size_t width_in(const OrderedJson& holder) {
  for (const char* key : {"width", "columns", "cols", "w", "size"}) {
    if (const std::size_t width = side_at(holder, key); width > 0) return width;
  }
  return 0;
}

Rows folded(const Cells& cells, std::size_t width, Layout layout) {
  Rows lines;
  for (auto row = cells.begin(); row != cells.end();) {
    const auto end =
        row + std::min(cells.end() - row, static_cast<std::ptrdiff_t>(std::min(width, cells.size())));
    lines.push_back(join_cells({std::exchange(row, end), end}, layout));
  }
  return lines;
}

// gym-sokoban keeps its goals in a second matrix, since the player hides one in the first.
OrderedJson with_goals_shown(OrderedJson state, const OrderedJson& fixed) {
  for (std::size_t row = 0;
       state.is_array() && fixed.is_array() && row < std::min(state.size(), fixed.size()); ++row) {
    if (!state[row].is_array() || !fixed[row].is_array()) break;
    for (std::size_t column = 0; column < std::min(state[row].size(), fixed[row].size()); ++column) {
      OrderedJson& cell = state[row][column];
      if (fixed[row][column] != 2) continue;
      if (cell == 4) cell = 3;
      if (cell == 5) cell = 6;
    }
  }
  return state;
}

std::optional<Rows> board_in(const OrderedJson& record, std::span<const NotationPtr> notations) {
  if (const OrderedJson& ours = field_of(record, "board");
      is_list_of(ours, &OrderedJson::is_string) &&
      (record.contains("index") || ours[0].get<std::string>().size() != 1))
    return ours.get<Rows>();
  std::optional<Rows> unknown;
  for (const std::string_view key : kBoardKeys) {
    const OrderedJson& value = field_of(record, key);
    std::optional<Rows> lines =
        value.is_object() ? board_in(value, notations)
        : key == "room_state"
            ? lines_of_board(with_goals_shown(value, field_of(record, "room_fixed")), record)
            : lines_of_board(value, record);
    if (!lines) continue;
    // A "level" may just be a number.
    const bool is_a_number = lines->size() == 1 && lines->front().size() < 4 && key != "board";
    if (key == "board" || (!is_a_number && looks_like_board(*lines, notations))) return lines;
    if (!unknown && lines->size() > 1) unknown = std::move(lines);
  }
  return unknown;
}

template <class Keys>
Notes notes_in(const OrderedJson& object, const Keys& keys) {
  Notes notes;
  for (const std::string_view key : keys) {
    const OrderedJson& value = field_of(object, lower_case(key));
    if (!value.is_null()) notes.push_back({std::string(key), printable(as_text(value))});
  }
  return notes;
}

// Ours are pairs of a key and a value; others' are prose.
Notes listed_notes(const OrderedJson& list) {
  Notes notes;
  for (const OrderedJson& note : list) {
    const bool is_pair = note.is_array() && note.size() == 2;
    notes.push_back(
        {is_pair ? printable(as_text(note[0])) : "", printable(as_text(is_pair ? note[1] : note))});
  }
  return notes;
}

std::string text_of(const OrderedJson& holder, std::string_view key) {
  return field_of(holder, key).is_null() ? "" : printable(as_text(field_of(holder, key)));
}

// Under the other keys, only what is plainly a walk counts: "moves" is usually a number.
std::vector<std::string> solutions_beside(const OrderedJson& record) {
  std::vector<std::string> found;
  if (!record.is_object()) return found;
  for (const auto& [name, value] : record.get_ref<const OrderedJson::object_t&>()) {
    const std::string key = lower_case(name);
    const bool names_solution =
        key.find("solution") != std::string::npos || key.find("lurd") != std::string::npos || key == "moves";
    if (!names_solution || key.starts_with("solution_heading") || key == "solution_notes" ||
        key.find("reverse") != std::string::npos)
      continue;
    if (value.is_object()) std::ranges::move(solutions_beside(value), std::back_inserter(found));
    if (key == "solution") continue;
    Cells texts = is_list_of(value, &OrderedJson::is_string) ? cells_in(value)
                                                             : Cells{value.is_string() ? as_text(value) : ""};
    if (key != "solutions") texts = {join(texts, " ")};
    std::ranges::copy_if(texts, std::back_inserter(found),
                         [](const std::string& text) { return is_walk(text, kStepLetters); });
  }
  return found;
}

void read_moves(const OrderedJson& record, std::int64_t line, Level& level) {
  const OrderedJson& solution = field_of(record, "solution");
  if (solution.is_string() || is_list_of(solution, &OrderedJson::is_string)) {
    level.records.push_back({solution.is_string() ? as_text(solution) : join(cells_in(solution), " "), true,
                             line, text_of(record, "solution_heading"),
                             listed_notes(field_of(record, "solution_notes"))});
  } else if (!solution.is_null()) {
    // Every program numbers them its own way.
    level.notes.push_back({"Actions", printable(as_text(solution))});
  }
  for (std::string& moves : solutions_beside(record)) level.records.push_back({std::move(moves), true, line});
  if (field_of(record, "moves").is_array() || is_walk(text_of(record, "moves"), kStepLetters))
    take_note(level.notes, "Moves");
  for (const OrderedJson& other : field_of(record, "other_moves")) {
    if (!field_of(other, "moves").is_string() || !field_of(other, "solves").is_boolean()) {
      level.damage =
          Defect{R"(an entry of "other_moves" lacks its "moves" as text, or "solves" as true or false)"};
      return;
    }
    level.records.push_back({as_text(other["moves"]), other["solves"] == true, line,
                             text_of(other, "heading"), listed_notes(field_of(other, "notes"))});
  }
}

}  // namespace

bool is_board_key(std::string_view key) {
  return std::ranges::count(kBoardKeys, lower_case(key)) > 0;
}

const OrderedJson& field_of(const OrderedJson& object, std::string_view key) {
  static const OrderedJson none;
  if (!object.is_object()) return none;
  for (const auto& [name, value] : object.get_ref<const OrderedJson::object_t&>()) {
    if (name.size() == key.size() && (name == key || lower_case(name) == key)) return value;
  }
  return none;
}

std::optional<Rows> lines_of_board(const OrderedJson& board, const OrderedJson& holder) {
  const std::size_t width = width_in(holder);
  if (board.is_string()) {
    Rows lines = lines_in(board.get_ref<const std::string&>());
    if (lines.empty()) return std::nullopt;
    const std::vector<std::string_view> symbols = characters_of(lines[0]);
    const std::size_t height = side_at(holder, "height") > 0 ? side_at(holder, "height") : width;
    if (lines.size() > 1 || width == 0 || symbols.size() != width * height) return lines;
    return folded({symbols.begin(), symbols.end()}, width, Layout::kPacked);
  }
  if (is_list_of(board, &OrderedJson::is_array)) {
    Rows lines;
    for (const OrderedJson& row : board) {
      const auto is_cell = [](const OrderedJson& cell) {
        return cell.is_primitive() && (!cell.is_string() || characters_of(as_text(cell)).size() <= 2);
      };
      if (!std::all_of(row.begin(), row.end(), is_cell)) return std::nullopt;
      lines.push_back(join_cells(cells_in(row), Layout::kBracketed));
    }
    return lines;
  }
  if (!is_list_of(board, &OrderedJson::is_primitive)) return std::nullopt;
  Cells cells = cells_in(board);
  const auto is_row = [](const OrderedJson& one) {
    return one.is_string() && characters_of(as_text(one)).size() > 2;
  };
  if (std::none_of(board.begin(), board.end(), is_row) && !(cells.size() == 1 && board[0].is_string()))
    return folded(cells,
                  width > 0 && cells.size() % width == 0 && cells.size() > width ? width : cells.size(),
                  Layout::kBracketed);
  const auto is_board = [](const std::string& one) { return lines_in(one).size() > 1; };
  return std::ranges::any_of(cells, is_board) ? std::nullopt : std::optional(std::move(cells));
}

std::optional<Level> level_in_record(const OrderedJson& record, std::int64_t line,
                                     std::span<const NotationPtr> notations) {
  std::optional<Rows> lines = record.is_object() ? board_in(record, notations) : lines_of_board(record, {});
  constexpr std::size_t kShortestBoard = 9;
  const auto is_short = [&] {
    return lines->size() == 1 &&
           std::ranges::count_if(lines->front(), is_digit) < std::ptrdiff_t{kShortestBoard} - 1;
  };
  if (!lines || (!record.is_object() && (is_short() || !looks_like_board(*lines, notations))))
    return std::nullopt;
  Level level;
  level.rows = std::move(*lines);
  level.row_lines.assign(level.rows.size(), line);
  for (const char* key : {"id", "name", "title"}) {
    if (!field_of(record, key).is_null()) level.title = trim(text_of(record, key));
  }
  level.notes = notes_in(record, kLevelKeys);
  if (field_of(record, "estimated") == true) level.notes.push_back({"Estimated", "yes"});
  if (field_of(record, "lower_bound").is_number() && !field_of(record, "grader").is_null())
    level.notes.push_back({"Lower bound", text_of(record, "lower_bound")});
  std::ranges::move(listed_notes(field_of(record, "notes")), std::back_inserter(level.notes));
  read_moves(record, line, level);
  return level;
}

Notes header_in_record(const OrderedJson& record) {
  const OrderedJson& listed = field_of(record, "file_notes");
  if (!listed.is_null()) {
    const auto is_pair = [](const OrderedJson& note) {
      return is_list_of(note, &OrderedJson::is_string) && note.size() == 2;
    };
    if (!listed.is_array() || !std::all_of(listed.begin(), listed.end(), is_pair))
      throw InputError("\"file_notes\" is not a list of pairs of texts");
    return listed_notes(listed);
  }
  Notes header = notes_in(record, kHeaderKeys);
  if (find_note(header, "Grader")) header.insert(header.begin(), {"Format", std::string(kSuiteFormat)});
  return header;
}

}  // namespace levelsmith

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "levels/cell.h"

namespace levelsmith {

// A board in its game's plain symbols.
using Rows = std::vector<std::string>;

// Drops the spaces that open every row that is not blank.
void drop_shared_indent(Rows& rows);

// A `Key: value` line, or a line of prose under an empty key.
struct Note {
  std::string key;
  std::string value;

  std::string text() const;
  bool operator==(const Note&) const = default;
};
using Notes = std::vector<Note>;

// The first value under `key`, in any case.
std::optional<std::string> find_note(const Notes& notes, std::string_view key);
// The same, and removes it.
std::optional<std::string> take_note(Notes& notes, std::string_view key);

// Moves stored with a level: a solution, or a saved game that need not win.
struct MoveRecord {
  std::string moves;
  bool claims_to_solve = false;
  std::int64_t line = 0;
  std::string heading{};  // The line above them, if it says more than that they are a solution.
  Notes notes{};          // Those below them.
};

// Why a board is no level of its game. `row` counts from 0; it is 0 where the fault has no one place.
struct Defect {
  std::string cause;
  int row = 0;
  std::vector<Cell> cells{};  // Those that the cause names.
};

inline Defect defect_at(Cell cell, std::string cause) {
  return {std::move(cause), cell.row, {cell}};
}

struct Level {
  std::string title;
  Rows rows;
  Notes notes;
  std::vector<MoveRecord> records;

  // Where it was read.
  std::int64_t index = 0;
  std::vector<std::int64_t> row_lines;
  std::optional<Defect> damage;  // Found while reading, before the game's rules see the rows.

  // "line 12: cause"
  std::string locate(const Defect& defect) const;
};

}  // namespace levelsmith

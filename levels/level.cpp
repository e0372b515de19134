#include "levels/level.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/text.h"

namespace levelsmith {

namespace {

Notes::const_iterator place_of(const Notes& notes, std::string_view key) {
  return std::ranges::find_if(notes, [&](const Note& note) {
    return note.key.size() == key.size() && lower_case(note.key) == lower_case(key);
  });
}

}  // namespace

void drop_shared_indent(Rows& rows) {
  std::size_t indent = std::string::npos;
  for (const std::string& row : rows) indent = std::min(indent, row.find_first_not_of(' '));
  if (indent == std::string::npos) return;
  for (std::string& row : rows) row.erase(0, indent);
}

std::string Note::text() const {
  if (key.empty()) return value;
  return value.empty() ? key + ":" : fmt::format("{}: {}", key, value);
}

std::optional<std::string> find_note(const Notes& notes, std::string_view key) {
  const auto found = place_of(notes, key);
  return found == notes.end() ? std::nullopt : std::optional(found->value);
}

std::optional<std::string> take_note(Notes& notes, std::string_view key) {
  std::optional<std::string> value = find_note(notes, key);
  if (value) notes.erase(place_of(notes, key));
  return value;
}

std::string Level::locate(const Defect& defect) const {
  if (defect.row >= std::ssize(row_lines)) return defect.cause;
  return fmt::format("line {}: {}", row_lines[defect.row], defect.cause);
}

}  // namespace levelsmith

#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string_view>

#include "levels/files/line_reader.h"
#include "levels/notation/notation.h"

namespace levelsmith {

// What boards may be wrapped in within a text: mail quotes, comments, a ruled table, or source code.
struct Container {
  // Whether a line suggests it. One that none suggests is not tried.
  std::function<bool(std::string_view line)> shows;
  // Null for plain text.
  std::function<std::unique_ptr<LineFilter>()> unwrap;
  bool pads_rows = true;  // Not if it shows exactly where a row begins.

  // Drops the indent that the container adds to a board, unless that could be floor.
  void drop_indent(Rows& board, const Notation& notation) const;
};

// Plain text first.
std::span<const Container> containers();

}  // namespace levelsmith

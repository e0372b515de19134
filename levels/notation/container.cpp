#include "levels/notation/container.h"

#include <algorithm>

#include "levels/notation/source_code.h"
#include "support/text.h"

namespace levelsmith {
namespace {

using Rewrite = std::function<void(std::string_view text, const std::function<void(std::string_view)>& emit)>;

// For a container that needs to see only one line at a time.
class LineByLine : public LineFilter {
 public:
  explicit LineByLine(Rewrite rewrite) : rewrite_(std::move(rewrite)) {}

  void feed(const Line& line, const Emit& emit) override {
    rewrite_(line.text, [&](std::string_view text) { emit({std::string(text), line.number}); });
  }

 private:
  Rewrite rewrite_;
};

Container line_by_line(std::function<bool(std::string_view)> shows, const Rewrite& rewrite) {
  return {std::move(shows), [rewrite] { return std::make_unique<LineByLine>(rewrite); }};
}

// What follows a run of the mark. A mark that is also a symbol needs a space after it.
std::optional<std::string_view> after_mark(std::string_view line, std::string_view mark) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  if (!line.starts_with(mark)) return std::nullopt;
  const bool is_symbol = mark.size() == 1 && is_one_of(mark[0], "#%*");
  do {
    line.remove_prefix(line.starts_with(' ') ? 2 : 1);
  } while (!is_symbol && (line.starts_with(mark[0]) || (mark == ">" && line.starts_with(" >"))));
  if (is_symbol && !line.empty() && !line.starts_with(' ')) return std::nullopt;
  return line;
}

// Lines without the mark are no part of what is quoted.
Container marked_by(std::string_view mark) {
  return line_by_line(
      [mark](std::string_view line) { return after_mark(line, mark).has_value(); },
      [mark](std::string_view line, const auto& emit) { emit(after_mark(line, mark).value_or("")); });
}

// +---+---+ or |---|---|
bool is_rule(std::string_view line) {
  return consists_of(line, "+-=|: \t") &&
         (line.find("--") != std::string_view::npos || line.find("==") != std::string_view::npos);
}

Container ruled_table() {
  return line_by_line(is_rule, [](std::string_view line, const auto& emit) {
    if (!is_rule(line)) emit(line);
  });
}

// 1 2 3 / 4 0 6 / 7 5 8
Container rows_joined_by(char joint) {
  const auto shows = [joint](std::string_view line) {
    if (!is_one_of(joint, line)) return false;
    // A spreadsheet's words for a missing number would cut a damaged row off its board.
    const std::string lowered = lower_case(line);
    return lowered.find("n/a") == std::string::npos && lowered.find("#div/") == std::string::npos;
  };
  Container joined = line_by_line(shows, [=](std::string_view line, const auto& emit) {
    if (!shows(line)) return emit(line);
    for (const std::string_view row : split(line, joint)) emit(row);
    emit("");
  });
  joined.pads_rows = false;
  return joined;
}

Container source_code() {
  return {[](std::string_view line) { return line.find_first_of("\"'`[({") != std::string_view::npos; },
          unwrap_source_code, false};
}

}  // namespace

void Container::drop_indent(Rows& board, const Notation& notation) const {
  if (unwrap && (pads_rows || !notation.has_open_edges())) drop_shared_indent(board);
}

std::span<const Container> containers() {
  static const std::array all{
      Container{[](std::string_view) { return true; }, nullptr},
      source_code(),
      marked_by(">"),
      marked_by(";"),
      marked_by("//"),
      marked_by("--"),
      marked_by("#"),
      marked_by("%"),
      marked_by("*"),
      ruled_table(),
      rows_joined_by('/'),
      rows_joined_by('|'),
  };
  return all;
}

}  // namespace levelsmith

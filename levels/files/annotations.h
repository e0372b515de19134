#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "levels/files/line_reader.h"
#include "levels/level.h"
#include "levels/row_syntax.h"

namespace levelsmith {

// The text between two boards, sorted out: notes and moves belong to the board above, a title to the one
// below.
struct Annotations {
  struct Coming {
    std::string title;
    Notes notes;
  };
  struct Context {
    bool board_follows;
    bool titles_lead;  // Whether this file puts its `Title:` notes above the boards.
    bool opens_file = false;
  };

  Notes notes;
  std::vector<MoveRecord> records;
  Coming coming;
};

Annotations read_annotations(std::vector<Line> lines, const RowSyntax& syntax, Annotations::Context context);

// Whether a `Title:` note is in the paragraph that touches the board below.
bool has_leading_title(const std::vector<Line>& lines);

// A `Key: value` line.
std::optional<Note> parse_note(std::string_view line);

// The same, or else a line of prose.
Note note_in(std::string_view line);

// What the syntax makes of a line, unless it is a note or a remark.
RowFit fit_of(std::string_view line, const RowSyntax& syntax);

// Whether a line is plainly text about a level: a note, a remark, in quotes, or like "Level 3".
bool is_label(std::string_view line);

bool closes_comment(std::string_view line);
// The lines from `Comment:` to `Comment-End:`, or 0 if no such block starts at line 0. Null is the end.
std::size_t comment_length(const std::function<const std::string*(std::size_t)>& line_at);

}  // namespace levelsmith

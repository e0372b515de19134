#include "levels/files/annotations.h"

#include <algorithm>
#include <utility>

#include "support/text.h"

namespace levelsmith {
namespace {

bool is_blank(const Line& line) {
  return trim(line.text).empty();
}

bool is_remark(std::string_view text) {
  return text.starts_with(';') || text.starts_with("//");
}

bool is_quoted(std::string_view text) {
  return text.size() > 2 && is_one_of(text.front(), "'\"") && text.back() == text.front();
}

bool names_solution(std::string_view text) {
  const std::string lowered = lower_case(text);
  return lowered.find("solution") != std::string::npos && lowered.find("reverse") == std::string::npos;
}

bool heads_moves(std::string_view text) {
  const std::string lowered = lower_case(text);
  return names_solution(text) || lowered.starts_with("save") || lowered.starts_with("snapshot");
}

bool opens_comment(std::string_view line) {
  return lower_case(trim(line).substr(0, 8)) == "comment:";
}

// "Level 3", "Board #12a", "; 49"
bool is_numbered(std::string_view text) {
  text = trim(text, " \t;:");
  const auto word = static_cast<std::size_t>(std::ranges::find_if_not(text, is_letter) - text.begin());
  const std::string_view number = trim(text.substr(word), " #");
  return !number.empty() && is_digit(number[0]) && !is_one_of(' ', number) && (word > 2 || word == 0);
}

bool names_level(std::string_view text) {
  return lower_case(text.substr(0, 6)) == "level " && text.size() > 6 && is_digit(text[6]);
}

// What files say about a level or a set. Any other `Key: value` may be a title with a colon in it.
bool is_usual_note(std::string_view text) {
  constexpr std::string_view kKeys =
      " author authors boxes by collection comment comments copyright cost created creator date description "
      "designer difficulty dimensions e-mail email estimated format game goals grade grader height hint "
      "homepage id "
      "legend licence license modified moves name note notes optimal optimizer options points pushes rating "
      "remark rules "
      "seed set "
      "size solution solver source status tags time title url version website width ";
  const std::optional<Note> note = parse_note(text);
  if (!note) return false;
  const std::string key = lower_case(note->key);
  return note->value.empty() || key.starts_with("date ") || key == "lower bound" ||
         kKeys.find(" " + key + " ") != std::string_view::npos;
}

std::vector<Line>::const_iterator last_paragraph(const std::vector<Line>& lines) {
  return std::find_if(lines.rbegin(), lines.rend(), is_blank).base();
}

std::string clean_title(std::string_view text) {
  text = trim(text, " \t;:");
  return printable(is_quoted(text) ? trim(text.substr(1, text.size() - 2)) : text);
}

// Removes the next board's title from the end of the lines, and returns it.
std::string take_title(std::vector<Line>& lines, const RowSyntax& syntax, bool opens_file) {
  while (!lines.empty() && is_blank(lines.back())) lines.pop_back();
  if (lines.empty()) return "";
  const std::string text(trim(lines.back().text));
  const bool alone = lines.size() == 1;
  const bool set_apart =
      alone || is_blank(lines[lines.size() - 2]) || closes_comment(lines[lines.size() - 2].text);
  const bool numbered = names_level(text);
  if (closes_comment(text) || text.starts_with("//")) return "";
  if (parse_note(text) && (is_usual_note(text) || !(alone ? opens_file : set_apart))) return "";
  if (consists_of(text, "-=*_~; ")) return "";
  if (syntax.is_moves(text)) {
    const auto above = std::find_if_not(lines.rbegin() + 1, lines.rend(), is_blank);
    if (!set_apart || (above != lines.rend() && heads_moves(above->text))) return "";
  }
  if (!set_apart && !numbered && !text.starts_with(';') && !is_quoted(text)) return "";
  lines.pop_back();
  return clean_title(text);
}

// Removes the lines stacked above the title that was just taken, if they begin with the level's number.
Notes take_stack(std::vector<Line>& lines) {
  constexpr std::ptrdiff_t kTallest = 3;
  const auto top = last_paragraph(lines);
  if (top == lines.end() || lines.end() - top > kTallest) return {};
  const std::string_view label = trim(top->text);
  if (!names_level(label) && !(is_remark(label) && is_numbered(label))) return {};
  if (!std::all_of(top + 1, lines.cend(), [](const Line& line) { return is_remark(trim(line.text)); }))
    return {};
  Notes notes;
  for (auto line = top; line != lines.end(); ++line) notes.push_back(note_in(line->text));
  lines.erase(top, lines.end());
  return notes;
}

// Turns lines into notes and move records, from the top down.
class AnnotationScanner {
 public:
  AnnotationScanner(const RowSyntax& syntax, Annotations& found) : syntax_(syntax), found_(found) {}

  void scan(const Line& line) {
    const std::string_view text = trim(line.text);
    const bool continues = std::exchange(in_record_, false);
    const bool expects_moves = std::exchange(under_heading_, false);
    if (text.empty()) return;
    const std::optional<Note> note = parse_note(text);
    if (line.is_comment) {
      notes().push_back({"", printable(trim_right(line.text))});
    } else if (syntax_.is_moves(text) || (continues && is_one_move(text))) {
      if (continues) {
        found_.records.back().moves.append(" ").append(text);
        in_record_ = true;
      } else {
        open_record_under_heading(text, line.number);
      }
    } else if (note && lower_case(note->key) == "solution" &&
               (syntax_.is_moves(note->value) || is_one_move(note->value))) {
      open_record(note->value, line.number, true);
      below_moves_ = false;  // It is only one of the level's notes.
    } else if (expects_moves && !note && !is_remark(text)) {
      open_record_under_heading(text, line.number);  // Damaged moves must not pass for prose.
    } else {
      heading_owner_ = note && describes_level(*note) ? &found_.notes : &notes();
      heading_owner_->push_back(note_in(text));
      heading_ = text;
      under_heading_ = lower_case(trim(text, " :")) == "solution";
    }
  }

 private:
  // A lone word passes for a move only in company.
  bool is_one_move(std::string_view text) const {
    return syntax_.is_moves(std::string(text).append(" ").append(text));
  }

  // Notes below a saved game or a solution are about that.
  Notes& notes() { return below_moves_ ? found_.records.back().notes : found_.notes; }

  // A solution has no grade or title of its own, so such a note below a solution belongs to the level.
  bool describes_level(const Note& note) const {
    if (!below_moves_ || !found_.records.back().claims_to_solve) return false;
    const std::string key = lower_case(note.key);
    return (key == "title" || key == "grade" || key == "difficulty" || key == "game") &&
           !find_note(found_.notes, key);
  }

  void open_record_under_heading(std::string_view moves, std::int64_t line) {
    const std::string heading = heads_moves(heading_) ? printable(heading_) : "";
    if (!heading.empty()) heading_owner_->pop_back();
    open_record(moves, line, names_solution(heading));
    if (heading.empty()) return;
    if (heading != "Solution" && heading != "Saved game") found_.records.back().heading = heading;
  }

  void open_record(std::string_view moves, std::int64_t line, bool claims_to_solve) {
    // A record that opens with a jump is played in reverse, and claims nothing about pushes.
    found_.records.push_back({std::string(moves), claims_to_solve && !moves.starts_with('['), line});
    heading_.clear();
    in_record_ = below_moves_ = true;
  }

  const RowSyntax& syntax_;
  Annotations& found_;
  std::string heading_;
  bool under_heading_ = false;
  bool in_record_ = false;
  bool below_moves_ = false;
  Notes* heading_owner_ = nullptr;
};

}  // namespace

std::optional<Note> parse_note(std::string_view line) {
  constexpr std::size_t kLongestKey = 32;
  line = trim(line);
  const std::size_t colon = line.find(':');
  if (colon > kLongestKey || !is_letter(line.front())) return std::nullopt;
  const std::string_view key = trim(line.substr(0, colon));
  const std::string_view value = line.substr(colon + 1);
  const auto fits_key = [](char c) { return is_letter(c) || is_one_of(c, " -_/"); };
  if (!std::ranges::all_of(key, fits_key) || value.starts_with("//")) return std::nullopt;
  return Note{std::string(key), printable(trim(value))};
}

Note note_in(std::string_view line) {
  return parse_note(line).value_or(Note{"", printable(trim(line))});
}

RowFit fit_of(std::string_view line, const RowSyntax& syntax) {
  return is_remark(trim(line)) || parse_note(line) ? RowFit::kText : syntax.fit(line);
}

bool is_label(std::string_view line) {
  line = trim(line);
  return is_remark(line) || is_quoted(line) || parse_note(line) || names_level(line) ||
         (is_letter(line[0]) && is_numbered(line));
}

bool closes_comment(std::string_view line) {
  const std::string start = lower_case(trim(line).substr(0, 11));
  return start == "comment-end" || start == "comment_end";
}

// A `Comment:` of one line has no closer. If another `Comment:` comes before any closer, the first was one
// line.
std::size_t comment_length(const std::function<const std::string*(std::size_t)>& line_at) {
  constexpr std::size_t kLongestComment = 2000;
  if (!opens_comment(*line_at(0))) return 0;
  for (std::size_t at = 1; at < kLongestComment && line_at(at) && !opens_comment(*line_at(at)); ++at) {
    if (closes_comment(*line_at(at))) return at + 1;
  }
  return 0;
}

bool has_leading_title(const std::vector<Line>& lines) {
  return std::any_of(last_paragraph(lines), lines.end(), [](const Line& line) {
    return !line.is_comment && lower_case(note_in(line.text).key) == "title";
  });
}

Annotations read_annotations(std::vector<Line> lines, const RowSyntax& syntax, Annotations::Context context) {
  std::erase_if(lines,
                [](const Line& line) { return !line.is_comment && trim(line.text).starts_with("::"); });
  Annotations found;
  if (context.board_follows && context.titles_lead && has_leading_title(lines)) {
    for (auto line = last_paragraph(lines); line != lines.end(); ++line)
      found.coming.notes.push_back(note_in(line->text));
    lines.erase(last_paragraph(lines), lines.end());
  } else if (context.board_follows) {
    found.coming.title = take_title(lines, syntax, context.opens_file);
    if (!found.coming.title.empty()) found.coming.notes = take_stack(lines);
  }
  AnnotationScanner scanner(syntax, found);
  for (const Line& line : lines) scanner.scan(line);
  return found;
}

}  // namespace levelsmith

#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "levels/files/line_reader.h"

// The text of a game: its comments and its sections.
namespace levelsmith::puzzlescript {

// Lower case for Latin, Greek and Cyrillic letters, since the language ignores case.
std::string folded(std::string_view text);

// What stands between blanks, and between the `also` symbols, which are dropped.
std::vector<std::string> words_in(std::string_view text, std::string_view also = "");

struct CodeLine {
  std::int64_t number = 0;
  std::string text;                   // As it was written.
  std::string code;                   // Without its comments.
  std::string lead;                   // The same, as far as the first comment that follows code.
  std::vector<std::string> comments;  // The parts of comments that lie on this line.
  bool is_blank = false;              // A line with only a comment is not, unless a space follows that.
};

// By a heading that opens the file's first section, and one more sign.
bool is_puzzlescript(std::string_view opening);

class Source {
 public:
  enum class Part { kDeclarations, kRules, kLevels };

  explicit Source(LineReader lines) : lines_(std::move(lines)) {}

  // The part decides where a message begins, whose brackets are no comment.
  std::optional<CodeLine> next(Part part);

  const LineReader& lines() const { return lines_; }
  // Throws InputError.
  [[noreturn]] void refuse(std::optional<std::int64_t> line, std::string_view cause) const {
    lines_.refuse(line, cause);
  }
  void warn(std::int64_t line, std::string_view message) const { lines_.source().warn(line, message); }

 private:
  LineReader lines_;
  std::int64_t depth_ = 0;
  std::int64_t opened_at_ = 0;
};

// All that stands before the levels.
struct Sections {
  // Reads as far as the heading LEVELS, or to the end.
  explicit Sections(Source& source);

  bool has(std::string_view name) const { return by_name.contains(name); }
  const std::vector<CodeLine>& lines_of(std::string_view name) const;

  std::string text;
  std::map<std::string, std::vector<CodeLine>, std::less<>> by_name;  // The prelude's name is empty.
};

}  // namespace levelsmith::puzzlescript

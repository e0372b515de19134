#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "levels/files/text_source.h"

namespace levelsmith {

struct Line {
  std::string text;
  std::int64_t number = 0;
  bool is_comment = false;  // Inside a Comment block, and so nothing else.
};

// Turns lines into others, as they come.
class LineFilter {
 public:
  using Emit = std::function<void(Line)>;

  virtual ~LineFilter() = default;
  virtual void feed(const Line& line, const Emit& emit) = 0;
};

// The lines of a file, without holding it in memory.
class LineReader {
 public:
  explicit LineReader(TextSource source) : source_(std::move(source)) {}

  // Only these lines.
  explicit LineReader(std::deque<Line> lines);

  // Passes all lines that are not yet taken through the filter.
  void filter_by(std::unique_ptr<LineFilter> filter);

  std::optional<Line> next();
  // The line that next() gives after `ahead` others, or null. The pointer is valid until next() gives that
  // line.
  const Line* peek(std::size_t ahead = 0);

  // Throws InputError: "PATH:LINE: cause".
  [[noreturn]] void refuse(std::optional<std::int64_t> line, std::string_view cause) const {
    source_.refuse(line, cause);
  }

  const TextSource& source() const { return source_; }

 private:
  bool read_line();
  void admit(Line line);
  void keep(Line line);

  TextSource source_;
  std::unique_ptr<LineFilter> filter_;
  std::deque<Line> waiting_;
  std::size_t waiting_bytes_ = 0;
  std::int64_t lines_read_ = 0;
};

// Throws InputError once the lines that are held together, outside any board, are past the limit.
class TextAllowance {
 public:
  void count(const Line& line, const LineReader& lines);

 private:
  std::size_t bytes_ = 0;
};

}  // namespace levelsmith

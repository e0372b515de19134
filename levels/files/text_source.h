#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "levels/files/encoding.h"
#include "support/system/file.h"

namespace levelsmith {

struct ReadOptions {
  std::string encoding{};  // Detected if empty.
  std::function<void(const std::string&)> warn = [](const std::string&) {};
  std::function<void(const std::string&)> inform = [](const std::string&) {};
};

// A file's text piece by piece, however it was saved: in UTF-8, with "\n" for every line ending, plain spaces
// for non-breaking ones, and no byte-order marks.
class TextSource {
 public:
  // "-" is standard input.
  explicit TextSource(const std::string& path, ReadOptions options = {});
  static TextSource from_memory(std::string bytes, std::string name = "", ReadOptions options = {});

  const std::string& name() const { return name_; }

  // The text that is read and not yet taken. It lasts until the next call to read_more().
  std::string_view waiting() const { return std::string_view(text_).substr(taken_); }
  void take(std::size_t bytes) { taken_ += bytes; }
  // Returns false at the end.
  bool read_more();

  // Throws InputError: "PATH:LINE: cause", or without a line "PATH: cause".
  [[noreturn]] void refuse(std::optional<std::int64_t> line, std::string_view cause) const;
  // Says what the file was taken for, if there is something to say.
  void inform(std::string_view message) const;
  void warn(std::optional<std::int64_t> line, std::string_view message) const;

 private:
  TextSource() = default;

  std::string placed(std::optional<std::int64_t> line, std::string_view message) const;
  bool read_bytes();
  void choose_encoding();
  std::string decode_some(bool is_last);
  void guess_from(std::string_view bytes);
  std::string decode_lines(std::string_view bytes);
  void append_tidily(std::string_view text);

  std::string name_;
  ReadOptions options_;
  File file_;
  std::uintmax_t bytes_read_ = 0;
  std::string bytes_;
  std::optional<Decoder> known_;    // For the whole file.
  std::optional<Decoder> guessed_;  // For lines that are not UTF-8.
  bool trusts_utf8_ = true;
  std::string text_;
  std::size_t taken_ = 0;
  int carriage_returns_ = 0;  // Just before what comes next.
};

}  // namespace levelsmith

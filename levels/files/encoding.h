#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "support/system/charset.h"

namespace levelsmith {

// Turns bytes in one encoding into UTF-8.
class Decoder {
 public:
  // Nothing if the system does not know the encoding.
  static std::optional<Decoder> open(const std::string& encoding);

  // Takes all of `bytes` but an unfinished last character. What is malformed becomes U+FFFD; returns whether
  // nothing was.
  bool decode(std::string_view& bytes, std::string& text);
  // The same for bytes that are complete.
  bool decode_all(std::string_view bytes, std::string& text);

 private:
  Decoder(std::unique_ptr<Charset> charset, std::size_t unit) : charset_(std::move(charset)), unit_(unit) {}

  std::unique_ptr<Charset> charset_;
  std::size_t unit_;
};

// Latin-1, ASCII or Windows-1252, in any spelling.
bool is_western(std::string_view encoding);

bool is_utf8(std::string_view bytes);

// UTF-16 or UTF-32, if a byte-order mark or the zero bytes show it.
std::optional<std::string> wide_encoding(std::string_view opening);

// What an XML declaration names, unless that is a form of Unicode, which shows itself.
std::optional<std::string> declared_encoding(std::string_view opening);

struct Guess {
  std::string encoding;
  bool is_multibyte = false;
};
// For lines that are not UTF-8. The system knows the encoding.
Guess guess_encoding(std::string_view sample);

}  // namespace levelsmith

#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace levelsmith {

// The system's converter from one encoding to UTF-8.
class Charset {
 public:
  // Nothing if the system does not know the encoding.
  static std::unique_ptr<Charset> open(const std::string& encoding);
  virtual ~Charset() = default;

  // Takes from `bytes` until they end, or are an unfinished character. Returns false if it stops at a
  // malformed one.
  virtual bool convert(std::string_view& bytes, std::string& text) = 0;
  // Some code pages hold a letter back, in case an accent follows.
  virtual void finish(std::string& /*text*/) {}
};

}  // namespace levelsmith

#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "levels/files/formats.h"

namespace levelsmith {

// What a format has had no place for.
class Losses {
 public:
  explicit Losses(const Format& format) : format_(format) {}

  void add(const Notes& header);
  void add(const Level& level);

  // A warning, or nothing if all was kept.
  std::string text() const;

 private:
  Format format_;
  bool of_header_ = false;
  std::map<Format::Keeps, std::int64_t> levels_;
};

}  // namespace levelsmith

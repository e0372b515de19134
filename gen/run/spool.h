#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "support/system/file.h"

namespace levelsmith {

// Texts kept on disk until they can be put in order. Memory holds only a small entry for each.
class Spool {
 public:
  struct Place {
    std::int64_t offset;
    std::size_t length;
  };

  // In a file that vanishes with the process.
  Spool();
  // Goes on after the first `length` bytes of `file`, and drops the rest.
  Spool(File file, std::string name, std::int64_t length);

  // The text is with the operating system on return, so it survives a kill.
  Place append(std::string_view text);
  // Makes what was appended survive a power cut too.
  void sync();

  void keep(int rank, Place place) { kept_.push_back({rank, place}); }
  std::int64_t kept() const { return std::ssize(kept_); }
  // By rank; equals in the order of arrival.
  void for_each_kept(const std::function<void(std::string_view)>& visit);

 private:
  struct Kept {
    int rank;
    Place place;
  };

  File file_;
  std::string name_;
  std::int64_t end_ = 0;
  std::vector<Kept> kept_;
};

}  // namespace levelsmith

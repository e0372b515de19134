#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "support/file.h"

namespace levelsmith {

// A ZIP archive, written from front to back, so that no member is ever held whole and a pipe will do.
class ZipWriter {
 public:
  using Sink = std::function<void(std::string_view)>;

  explicit ZipWriter(OutputFile& file) : file_(file) {}

  // `produce` hands the member's bytes to a sink, piece by piece. Throws InputError past the format's 4 GiB.
  void add(std::string_view name, const std::function<void(const Sink&)>& produce);
  void finish();

 private:
  void put(std::string_view bytes);

  OutputFile& file_;
  std::uint64_t written_ = 0;
  std::string directory_;
  int members_ = 0;
};

// The lowest `size` bytes of a number, lowest first.
std::string little_endian(std::uint64_t number, int size);

}  // namespace levelsmith

#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "support/system/file.h"

namespace levelsmith {

// A ZIP archive, written from front to back, so that no member is ever held whole and a pipe will do.
class ZipWriter {
 public:
  using Sink = std::function<void(std::string_view)>;

  // Sizes and offsets from `zip64_from` up take the fields of ZIP64. The format needs them from 4 GiB.
  explicit ZipWriter(OutputFile& file, std::uint64_t zip64_from = 0xffffffff)
      : file_(file), zip64_from_(zip64_from) {}

  // `produce` hands the member's `size` bytes to a sink, piece by piece.
  void add(std::string_view name, std::uint64_t size, const std::function<void(const Sink&)>& produce);
  void finish();

 private:
  struct Packed {
    std::uint64_t checksum = 0;
    std::uint64_t size = 0;
    std::uint64_t unpacked_size = 0;
  };

  void put(std::string_view bytes);
  Packed put_deflated(const std::function<void(const Sink&)>& produce);

  OutputFile& file_;
  std::uint64_t zip64_from_;
  std::uint64_t written_ = 0;
  std::string directory_;
  std::uint64_t members_ = 0;
};

// The lowest `size` bytes of a number, lowest first.
std::string little_endian(std::uint64_t number, int size);

}  // namespace levelsmith

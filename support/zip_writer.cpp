#include "support/zip_writer.h"

#include <zlib.h>

#include <algorithm>
#include <memory>
#include <new>
#include <stdexcept>

namespace levelsmith {
namespace {

// A field of 32 bits with this value sends the reader to ZIP64's field of 64.
constexpr std::uint64_t kSeeZip64 = 0xffffffff;

std::string zip_version(bool is_zip64) {
  return little_endian(is_zip64 ? 45 : 20, 2);
}

std::string zip64_extra(const std::string& fields) {
  return fields.empty() ? "" : little_endian(1, 2) + little_endian(fields.size(), 2) + fields;
}

}  // namespace

std::string little_endian(std::uint64_t number, int size) {
  std::string bytes;
  for (; size > 0; --size, number >>= 8) bytes += static_cast<char>(number & 0xff);
  return bytes;
}

void ZipWriter::put(std::string_view bytes) {
  file_.write(bytes);
  written_ += bytes.size();
}

ZipWriter::Packed ZipWriter::put_deflated(const std::function<void(const Sink&)>& produce) {
  z_stream stream{};
  if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, -MAX_WBITS, MAX_MEM_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
    throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, deflateEnd);
  const std::uint64_t start = written_;
  std::uint64_t unpacked_size = 0;
  uLong checksum = 0;
  std::string packed(1 << 16, '\0');
  const auto pack = [&](std::string_view bytes, int flush) {
    const auto* data = reinterpret_cast<const Bytef*>(bytes.data());
    if (!bytes.empty()) checksum = crc32_z(checksum, data, bytes.size());
    unpacked_size += bytes.size();
    stream.next_in =
        const_cast<Bytef*>(data);  // NOLINT(cppcoreguidelines-pro-type-const-cast): zlib only reads it
    stream.avail_in = static_cast<uInt>(bytes.size());
    do {
      stream.next_out = reinterpret_cast<Bytef*>(packed.data());
      stream.avail_out = static_cast<uInt>(packed.size());
      deflate(&stream, flush);
      put({packed.data(), packed.size() - stream.avail_out});
    } while (stream.avail_out == 0);
  };
  produce([&](std::string_view bytes) { pack(bytes, Z_NO_FLUSH); });
  pack("", Z_FINISH);
  return {checksum, written_ - start, unpacked_size};
}

void ZipWriter::add(std::string_view name, std::uint64_t size,
                    const std::function<void(const Sink&)>& produce) {
  using namespace std::string_literals;
  const std::uint64_t start = written_;
  // The header must choose before the packed size is known, and deflating can add a little.
  const bool is_large = size + size / 256 + 64 >= zip64_from_;
  const bool is_far = start >= zip64_from_;
  const std::string version = zip_version(is_large || is_far);
  const auto header = [&](const Packed& packed, const std::string& extra) {
    // The sizes follow the data; deflated; dated 1980, so that equal content gives equal bytes.
    return version + "\x08\0\x08\0\0\0\x21\0"s + little_endian(packed.checksum, 4) +
           little_endian(is_large ? kSeeZip64 : packed.size, 4) +
           little_endian(is_large ? kSeeZip64 : packed.unpacked_size, 4) + little_endian(name.size(), 2) +
           little_endian(extra.size(), 2);
  };
  const std::string sizes_to_come = zip64_extra(std::string(is_large ? 16 : 0, '\0'));
  put("PK\3\4" + header({}, sizes_to_come) + std::string(name) + sizes_to_come);

  const Packed packed = put_deflated(produce);
  if (packed.unpacked_size != size)
    throw std::logic_error("a member of an archive has another size than it said");
  const int width = is_large ? 8 : 4;
  put("PK\7\x08" + little_endian(packed.checksum, 4) + little_endian(packed.size, width) +
      little_endian(size, width));

  const std::string extra =
      zip64_extra((is_large ? little_endian(size, 8) + little_endian(packed.size, 8) : "") +
                  (is_far ? little_endian(start, 8) : ""));
  directory_ += "PK\1\2" + version + header(packed, extra) + std::string(10, '\0') +
                little_endian(is_far ? kSeeZip64 : start, 4) + std::string(name) + extra;
  ++members_;
}

void ZipWriter::finish() {
  constexpr std::uint64_t kManyMembers = 0xffff;
  constexpr std::uint64_t kRestOfZip64End = 44;
  const std::uint64_t start = written_;
  put(directory_);
  const bool is_zip64 = written_ >= zip64_from_ || members_ >= kManyMembers;
  if (is_zip64) {
    const std::string locator =
        "PK\6\7" + little_endian(0, 4) + little_endian(written_, 8) + little_endian(1, 4);
    put("PK\6\6" + little_endian(kRestOfZip64End, 8) + zip_version(true) + zip_version(true) +
        std::string(8, '\0') + little_endian(members_, 8) + little_endian(members_, 8) +
        little_endian(directory_.size(), 8) + little_endian(start, 8) + locator);
  }
  const std::string count = little_endian(std::min(members_, kManyMembers), 2);
  put("PK\5\6" + std::string(4, '\0') + count + count +
      little_endian(std::min(kSeeZip64, std::uint64_t{directory_.size()}), 4) +
      little_endian(is_zip64 ? kSeeZip64 : start, 4) + std::string(2, '\0'));
}

}  // namespace levelsmith

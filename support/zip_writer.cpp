#include "support/zip_writer.h"

#include <zlib.h>

#include <memory>
#include <new>

#include "support/error.h"

namespace levelsmith {
namespace {

std::string zip_size(std::uint64_t size) {
  if (size >= 0xffffffff)
    throw InputError("the archive is past the limit of 4 GiB in one array; write it in parts");
  return little_endian(size, 4);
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

void ZipWriter::add(std::string_view name, const std::function<void(const Sink&)>& produce) {
  using namespace std::string_literals;
  // Version 2.0; the sizes follow the data; deflated; dated 1980, so that equal content gives equal bytes.
  const std::string method = "\x14\0\x08\0\x08\0\0\0\x21\0"s;
  const std::string name_sizes = little_endian(name.size(), 4);
  const std::uint64_t start = written_;
  put("PK\3\4" + method + std::string(12, '\0') + name_sizes + std::string(name));

  z_stream stream{};
  if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, -MAX_WBITS, MAX_MEM_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
    throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, deflateEnd);
  uLong checksum = 0;
  std::string packed(1 << 16, '\0');
  const auto pack = [&](std::string_view bytes, int flush) {
    const auto* data = reinterpret_cast<const Bytef*>(bytes.data());
    if (!bytes.empty()) checksum = crc32_z(checksum, data, bytes.size());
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

  const std::string sizes =
      little_endian(checksum, 4) + zip_size(stream.total_out) + zip_size(stream.total_in);
  put("PK\7\x08" + sizes);
  directory_ += "PK\1\2\x14\0"s + method + sizes + name_sizes + std::string(10, '\0') + zip_size(start) +
                std::string(name);
  ++members_;
}

void ZipWriter::finish() {
  const std::string count = little_endian(members_, 2);
  const std::string end = "PK\5\6" + std::string(4, '\0') + count + count + zip_size(directory_.size()) +
                          zip_size(written_) + std::string(2, '\0');
  put(directory_ + end);
}

}  // namespace levelsmith

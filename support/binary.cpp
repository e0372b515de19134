#include "support/binary.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/binary_from_base64.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <new>

#include "support/text.h"

namespace levelsmith {
namespace {

namespace iterators = boost::archive::iterators;

const Bytef* bytes_of(std::string_view text) {
  return reinterpret_cast<const Bytef*>(text.data());
}

std::string big_endian(std::size_t value) {
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16), static_cast<char>(value >> 8),
          static_cast<char>(value)};
}

std::string png_chunk(std::string_view kind, const std::string& data) {
  const std::string body = std::string(kind) + data;
  return big_endian(data.size()) + body + big_endian(crc32_z(0, bytes_of(body), body.size()));
}

}  // namespace

std::string to_base64(std::string_view bytes) {
  using Letters = iterators::base64_from_binary<iterators::transform_width<const char*, 6, 8>>;
  const std::size_t missing = (3 - bytes.size() % 3) % 3;
  const std::string padded = std::string(bytes).append(missing, '\0');
  std::string text(Letters(padded.data()), Letters(padded.data() + padded.size()));
  return text.replace(text.size() - missing, missing, missing, '=');
}

std::optional<std::string> from_base64(std::string_view text) {
  using Bytes = iterators::transform_width<iterators::binary_from_base64<const char*>, 8, 6>;
  std::string letters(trim_right(text, "= \t\n"));
  std::erase_if(letters, [](char c) { return is_one_of(c, " \t\n"); });
  if (!std::ranges::all_of(letters, [](char c) { return is_letter(c) || is_digit(c) || is_one_of(c, "+/"); }))
    return std::nullopt;
  const std::size_t size = letters.size() * 3 / 4;
  letters.append((4 - letters.size() % 4) % 4, 'A');
  return std::string(Bytes(letters.data()), Bytes(letters.data() + letters.size())).substr(0, size);
}

std::optional<std::string> inflated(std::string_view packed, std::size_t size) {
  constexpr int kEitherHeader = MAX_WBITS + 32;
  std::string bytes(size, '\0');
  z_stream stream{};
  stream.next_in = bytes_of(packed);
  stream.avail_in = static_cast<uInt>(packed.size());
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = static_cast<uInt>(size);
  if (inflateInit2(&stream, kEitherHeader) != Z_OK) throw std::bad_alloc();
  const bool is_whole = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_out == 0;
  inflateEnd(&stream);
  return is_whole ? std::optional(std::move(bytes)) : std::nullopt;
}

std::string to_png(std::span<const std::uint32_t> pixels, int width) {
  std::string rows;
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    if (i % width == 0) rows += '\0';  // No filter.
    rows += big_endian(pixels[i]).substr(1);
  }
  // Not compressed, since versions of zlib would give different bytes.
  const auto length = static_cast<uLong>(rows.size());
  uLongf size = compressBound(length);
  std::string packed(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(packed.data()), &size, bytes_of(rows), length, Z_NO_COMPRESSION) !=
      Z_OK)
    throw std::bad_alloc();
  const std::string eight_bit_colour{8, 2, 0, 0, 0};
  return "\x89PNG\r\n\x1a\n" +
         png_chunk("IHDR", big_endian(width) + big_endian(pixels.size() / width) + eight_bit_colour) +
         png_chunk("IDAT", packed.substr(0, size)) + png_chunk("IEND", "");
}

}  // namespace levelsmith

#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

// The binary encodings that text formats embed.
namespace levelsmith {

std::string to_base64(std::string_view bytes);
// White space is passed over. Nothing if it is malformed.
std::optional<std::string> from_base64(std::string_view text);

// For zlib or gzip. Nothing unless it is sound, and has exactly `size` bytes.
std::optional<std::string> inflated(std::string_view packed, std::size_t size);

// A PNG file of pixels that are 0xRRGGBB, row by row.
std::string to_png(std::span<const std::uint32_t> pixels, int width);

}  // namespace levelsmith

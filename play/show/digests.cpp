#include "play/show/digests.h"

#ifndef LEVELSMITH_WITHOUT_SODIUM
#include <sodium.h>
#endif

#include <fmt/format.h>

#include <array>

#include "support/binary.h"
#include "support/error.h"

namespace levelsmith::play {

#ifdef LEVELSMITH_WITHOUT_SODIUM

std::string digest(std::string_view) {
  throw InputError("the html format needs libsodium, which was missing when this was built");
}

std::string sha256_base64(std::string_view text) {
  return digest(text);
}

#else

std::string digest(std::string_view text) {
  if (sodium_init() < 0) throw std::runtime_error("libsodium cannot start");
  std::array<unsigned char, 16> hash{};
  crypto_generichash(hash.data(), hash.size(), reinterpret_cast<const unsigned char*>(text.data()),
                     text.size(), nullptr, 0);
  return fmt::format("{:02x}", fmt::join(hash, ""));
}

std::string sha256_base64(std::string_view text) {
  std::array<unsigned char, crypto_hash_sha256_BYTES> hash{};
  crypto_hash_sha256(hash.data(), reinterpret_cast<const unsigned char*>(text.data()), text.size());
  return to_base64(std::string(hash.begin(), hash.end()));
}

#endif

}  // namespace levelsmith::play

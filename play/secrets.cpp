#include "play/secrets.h"

#include <sodium.h>

#include <array>
#include <new>
#include <stdexcept>

namespace levelsmith::play {
namespace {

using Token = std::array<unsigned char, 16>;

void start_sodium() {
  static const bool started = sodium_init() >= 0;
  if (!started) throw std::runtime_error("libsodium cannot start");
}

std::string hexadecimal(const Token& token) {
  std::array<char, 2 * sizeof(Token) + 1> text{};
  return sodium_bin2hex(text.data(), text.size(), token.data(), token.size());
}

}  // namespace

std::string hash_password(std::string_view password) {
  start_sodium();
  std::array<char, crypto_pwhash_STRBYTES> hash{};
  if (crypto_pwhash_str_alg(hash.data(), password.data(), password.size(), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                            crypto_pwhash_MEMLIMIT_INTERACTIVE, crypto_pwhash_ALG_ARGON2ID13) != 0) {
    throw std::bad_alloc();
  }
  return hash.data();
}

bool password_matches(std::string_view password, const std::string& hash) {
  start_sodium();
  return crypto_pwhash_str_verify(hash.c_str(), password.data(), password.size()) == 0;
}

std::string random_token() {
  start_sodium();
  Token token{};
  randombytes_buf(token.data(), token.size());
  return hexadecimal(token);
}

}  // namespace levelsmith::play

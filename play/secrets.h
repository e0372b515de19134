#pragma once

#include <string>
#include <string_view>

namespace levelsmith::play {

// Argon2id, with its salt and settings.
std::string hash_password(std::string_view password);
bool password_matches(std::string_view password, const std::string& hash);

// 32 hexadecimal digits.
std::string random_token();

}  // namespace levelsmith::play

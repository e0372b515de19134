#pragma once

#include <string>
#include <string_view>

namespace levelsmith::play {

// 32 hexadecimal digits.
std::string digest(std::string_view text);

// As a Content-Security-Policy names a script.
std::string sha256_base64(std::string_view text);

}  // namespace levelsmith::play

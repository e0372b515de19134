// Before release 20, libc++ has no std::from_chars for real numbers.

#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <version>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "support/text.h"

namespace levelsmith {

template <>
std::optional<double> parse_number<double>(std::string_view text) {
#ifdef __cpp_lib_to_chars
  double value = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || stop != text.data() + text.size()) return std::nullopt;
#else
  // Unlike from_chars, strtod takes spaces, a plus sign and hexadecimal, and heeds the host's locale.
  if (text.empty() || is_one_of(text[0], "+ \t\n\v\f\r") ||
      text.find_first_of("xX") != std::string_view::npos)
    return std::nullopt;
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  const std::string terminated(text);
  char* stop = nullptr;
  errno = 0;
  const double value = strtod_l(terminated.c_str(), &stop, plain);
  const bool is_out_of_range = errno == ERANGE && (value == 0 || std::isinf(value));
  if (is_out_of_range || stop != terminated.c_str() + terminated.size()) return std::nullopt;
#endif
  return value;
}

}  // namespace levelsmith

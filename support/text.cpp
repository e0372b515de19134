#include "support/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace levelsmith {

namespace {

// For a handful of letters, a loop is faster than the call to memchr that find() makes.
bool is_among_few(char c, std::string_view few) {
  return std::ranges::any_of(few, [c](char one) { return one == c; });
}

}  // namespace

std::string_view trim_right(std::string_view text, std::string_view unwanted) {
  while (!text.empty() && is_among_few(text.back(), unwanted)) text.remove_suffix(1);
  return text;
}

std::string_view trim(std::string_view text, std::string_view unwanted) {
  text = trim_right(text, unwanted);
  while (!text.empty() && is_among_few(text.front(), unwanted)) text.remove_prefix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lowered(text);
  for (char& c : lowered) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lowered;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (;;) {
    const std::size_t end = text.find(separator);
    parts.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return parts;
    text.remove_prefix(end + 1);
  }
}

std::string counted(std::int64_t count, std::string_view noun) {
  if (count == 1) return fmt::format("1 {}", noun);
  return fmt::format("{} {}{}", count, noun, noun.ends_with('x') || noun.ends_with("sh") ? "es" : "s");
}

std::size_t utf8_length(std::string_view text) {
  if (text.empty()) return 0;
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  if (byte(0) < 0x80) return 1;
  if (byte(0) < 0xc2 || byte(0) > 0xf4) return 0;
  const std::size_t length = 2 + (byte(0) >= 0xe0) + (byte(0) >= 0xf0);
  if (text.size() < length) return 0;
  char32_t code = byte(0) & (0x7fU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if ((byte(i) & 0xc0) != 0x80) return 0;
    code = code << 6 | (byte(i) & 0x3fU);
  }
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  const bool surrogate = code >= 0xd800 && code <= 0xdfff;
  return overlong || surrogate || code > 0x10ffff ? 0 : length;
}

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  for (; !text.empty(); text.remove_prefix(characters.back().size()))
    characters.push_back(text.substr(0, std::max<std::size_t>(1, utf8_length(text))));
  return characters;
}

bool is_whole_number(std::string_view text) {
  const std::optional<int> number = parse_number<int>(text);
  return number && std::to_string(*number) == text;
}

std::string printable(std::string_view text) {
  if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) return std::string(text);
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const std::size_t length = utf8_length(text);
    const bool high_control = length == 2 && lead == 0xc2 && static_cast<unsigned char>(text[1]) < 0xa0;
    const bool barred_from_xml = text.starts_with("\xef\xbf\xbe") || text.starts_with("\xef\xbf\xbf");
    if (lead == '\t') {
      result += ' ';
    } else if (lead < 0x20 || lead == 0x7f || high_control || barred_from_xml ||
               (length == 0 && lead < 0xa0)) {
      result += "\ufffd";
    } else if (length == 0) {
      result += static_cast<char>(0xc0 | lead >> 6);
      result += static_cast<char>(0x80 | (lead & 0x3f));
    } else {
      result += text.substr(0, length);
    }
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return result;
}

std::string escape_markup(std::string_view text) {
  std::string safe;
  for (const char c : printable(text)) {
    if (is_one_of(c, "<>&\"'")) {
      safe += fmt::format("&#{};", static_cast<int>(c));
    } else {
      safe += c;
    }
  }
  return safe;
}

}  // namespace levelsmith

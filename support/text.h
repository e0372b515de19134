#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace levelsmith {

constexpr std::string_view kBlanks = " \t";

std::string_view trim(std::string_view text, std::string_view unwanted = kBlanks);
std::string_view trim_right(std::string_view text, std::string_view unwanted = kBlanks);
std::string lower_case(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

template <class Texts>
std::string join(const Texts& texts, std::string_view separator) {
  std::string joined;
  for (const auto& text : texts) joined.append(text).append(separator);
  joined.resize(joined.size() - (texts.empty() ? 0 : separator.size()));
  return joined;
}

constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
constexpr bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool is_one_of(char c, std::string_view set) {
  return set.find(c) != std::string_view::npos;
}
constexpr bool consists_of(std::string_view text, std::string_view set) {
  return text.find_first_not_of(set) == std::string_view::npos;
}

// "1 box", "2 boxes", "3 keys".
std::string counted(std::int64_t count, std::string_view noun);

// The whole text as a number, or nothing.
template <class Number>
std::optional<Number> parse_number(std::string_view text) {
  Number value{};
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return value;
}
template <>
std::optional<double> parse_number<double>(std::string_view text);

// The length of the well-formed UTF-8 character that `text` starts with, or 0.
std::size_t utf8_length(std::string_view text);

// Each character, or stray byte, by itself.
std::vector<std::string_view> characters_of(std::string_view text);

// Whether the text is a whole number, written as a program would: "12" or "-1", but not "012".
bool is_whole_number(std::string_view text);

// Valid UTF-8 without control characters: safe for a terminal and for JSON. Stray bytes are read as Latin-1.
std::string printable(std::string_view text);

// Text that stays text in HTML and XML, also inside quotes.
std::string escape_markup(std::string_view text);

}  // namespace levelsmith

#include "levels/data/loose_json.h"

#include <algorithm>

#include "levels/records/sources.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::string_view kJsonBlanks = " \t\r\n";

// Past the closing quote of the text that opens at `start`.
std::size_t end_of_quoted(std::string_view text, std::size_t start) {
  std::size_t at = start + 1;
  while (at < text.size() && text[at] != text[start]) at += text[at] == '\\' ? 2 : 1;
  return std::min(at + 1, text.size());
}

void append_quoted(std::string_view inside, std::string& json) {
  json += '"';
  for (std::size_t at = 0; at < inside.size(); ++at) {
    const char c = inside[at];
    if (c == '\\' && at + 1 < inside.size()) {
      const char escaped = inside[++at];
      if (escaped != '\'') json += is_one_of(escaped, "\"\\/nrtu") ? "\\" : "\\\\";
      json += escaped;
    } else if (c == '"' || c == '\n') {
      json += c == '"' ? "\\\"" : "\\n";
    } else {
      json += is_one_of(c, kJsonBlanks) ? ' ' : c;
    }
  }
  json += '"';
}

bool opens_object(std::string_view text) {
  if (!text.starts_with('{')) return false;
  const std::size_t next = text.find_first_not_of(kJsonBlanks, 1);
  return next != std::string_view::npos && is_one_of(text[next], "\"'");
}

}  // namespace

OrderedJson parse_loose_json(std::string_view text) {
  std::string json;
  for (std::size_t at = 0; at < text.size();) {
    if (is_one_of(text[at], "\"'")) {
      const std::size_t end = end_of_quoted(text, at);
      append_quoted(text.substr(at + 1, end - at - 2), json);
      at = end;
    } else if (lower_case(text.substr(at, 4)) == "none") {
      json += "null";
      at += 4;
    } else {
      if (is_one_of(text[at], "]}")) json.resize(trim_right(json, ", \t\r\n").size());
      json += lower_case(text.substr(at++, 1));
    }
  }
  try {
    return parse_json(json);
  } catch (const InputError&) {
    return OrderedJson::value_t::discarded;
  }
}

std::vector<std::string_view> json_spans_in(std::string_view text) {
  std::vector<std::string_view> spans;
  for (std::size_t at = 0; (at = text.find_first_of("[{", at)) != std::string_view::npos;) {
    const std::size_t start = at;
    const std::size_t object = text[at] == '{' ? at : text.find_first_not_of(kJsonBlanks, at + 1);
    if (!opens_object(text.substr(std::min(object, text.size())))) {
      ++at;
      continue;
    }
    for (int depth = 0; at < text.size() && (depth > 0 || at == start);) {
      depth += is_one_of(text[at], "[{") - is_one_of(text[at], "]}");
      at = is_one_of(text[at], "\"'") ? end_of_quoted(text, at) : at + 1;
    }
    spans.push_back(text.substr(start, at - start));
  }
  return spans;
}

}  // namespace levelsmith

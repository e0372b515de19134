#include "levels/puzzlescript/source.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

constexpr std::array<std::string_view, 7> kSectionNames{
    "objects", "legend", "sounds", "collisionlayers", "rules", "winconditions", "levels"};

// For a letter of two bytes.
unsigned small_letter(unsigned code) {
  const auto within = [code](unsigned first, unsigned last) { return code >= first && code <= last; };
  if ((within(0xc0, 0xde) && code != 0xd7) || within(0x391, 0x3ab) || within(0x410, 0x42f))
    return code + 0x20;
  if (within(0x400, 0x40f)) return code + 0x50;
  if (within(0x100, 0x12f) || within(0x132, 0x137) || within(0x14a, 0x177)) return code | 1;
  return within(0x139, 0x148) || within(0x179, 0x17e) ? code + code % 2 : code;
}

bool opens_message(std::string_view code, Source::Part part) {
  if (part == Source::Part::kLevels) return lower_case(trim(code)).starts_with("message");
  return part == Source::Part::kRules && std::ranges::count(words_in(lower_case(code), "]>"), "message") > 0;
}

}  // namespace

std::string folded(std::string_view text) {
  std::string lowered = lower_case(text);
  for (std::size_t i = 0; i + 1 < lowered.size(); ++i) {
    if (utf8_length(std::string_view(lowered).substr(i)) != 2) continue;
    const unsigned code = small_letter((lowered[i] & 0x1fU) << 6 | (lowered[i + 1] & 0x3fU));
    lowered[i] = static_cast<char>(0xc0 | code >> 6);
    lowered[++i] = static_cast<char>(0x80 | (code & 0x3f));
  }
  return lowered;
}

std::vector<std::string> words_in(std::string_view text, std::string_view also) {
  std::vector<std::string> words(1);
  for (const char c : text) {
    if (!is_one_of(c, kBlanks) && !is_one_of(c, also)) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

bool is_puzzlescript(std::string_view opening) {
  const std::vector<std::string_view> lines = split(opening, '\n');
  const auto has = [&](std::string_view heading) {
    return std::ranges::any_of(lines, [&](std::string_view line) {
      line = trim(line.substr(0, line.find('(')));
      return line.size() == heading.size() && lower_case(line) == heading;
    });
  };
  const auto mentions = [&](std::string_view word) {
    return lower_case(opening).find(word) != std::string::npos;
  };
  if (has("objects"))
    return has("legend") || mentions("background") || mentions("\n===") || mentions("\n.....\n");
  return has("legend") && has("levels") && mentions("= player");
}

std::optional<CodeLine> Source::next(Part part) {
  std::optional<Line> read = lines_.next();
  if (!read && depth_ > 0) warn(opened_at_, "this comment is never closed, so it hides the rest of the file");
  if (!read) return std::nullopt;
  CodeLine line{read->number, std::move(read->text), "", "", {}};
  std::optional<std::size_t> lead_end;
  if (depth_ > 0) line.comments.emplace_back();
  bool is_message = false;
  for (const char c : line.text) {
    if (depth_ == 0 && is_one_of(c, "()") && !lead_end && !is_message)
      is_message = opens_message(line.code, part);
    if (is_message || (depth_ == 0 && !is_one_of(c, "()"))) {
      line.code += c;
    } else if (depth_ == 0 && c == ')') {
      warn(line.number, "this bracket closes no comment");
    } else if (depth_ == 0) {
      if (!lead_end && !trim(line.code).empty()) lead_end = line.code.size();
      line.code += ' ';
      line.comments.emplace_back();
      depth_ = 1;
      opened_at_ = line.number;
    } else {
      depth_ += (c == '(') - (c == ')');
      if (depth_ > 0) line.comments.back() += c;
    }
  }
  line.lead = trim(line.code.substr(0, lead_end.value_or(line.code.size())));
  line.code = std::string(trim(line.code));
  line.is_blank = depth_ == 0 && line.code.empty() && !line.text.ends_with(')');
  return line;
}

Sections::Sections(Source& source) {
  std::string section;
  for (TextAllowance allowance; section != "levels";) {
    std::optional<CodeLine> line =
        source.next(section == "rules" ? Source::Part::kRules : Source::Part::kDeclarations);
    if (!line) break;
    allowance.count({line->text, line->number}, source.lines());
    text.append(line->text).append("\n");
    const std::string name = lower_case(line->code);
    if (std::ranges::count(kSectionNames, name) > 0) {
      if (has(name)) source.refuse(line->number, fmt::format("there is a second section {}", line->code));
      by_name[section = name];
    } else if (line->is_blank || !consists_of(line->code, "=")) {
      by_name[section].push_back(std::move(*line));
    }
  }
}

const std::vector<CodeLine>& Sections::lines_of(std::string_view name) const {
  static const std::vector<CodeLine> none;
  const auto found = by_name.find(name);
  return found == by_name.end() ? none : found->second;
}

}  // namespace levelsmith::puzzlescript

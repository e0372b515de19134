#include "levels/data/answer.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "levels/data/answer_text.h"
#include "levels/run_length.h"
#include "levels/walk.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::size_t kMostAnswerMoves = 1'000'000;
constexpr std::string_view kUnclear = "the text holds no clear answer";

// In the order of "lurd".
constexpr std::array<std::string_view, 12> kWayWords{"left", "up",    "right",  "down",   "west",   "north",
                                                     "east", "south", "\u2190", "\u2191", "\u2192", "\u2193"};
constexpr std::array<std::string_view, 6> kFillers{"then", "and", "move", "push", "go", "step"};

// "2. Left" and "Step 2: left" count their moves, and do not repeat them.
std::string_view without_numbering(std::string_view line) {
  std::string_view rest = trim(line);
  if (rest.starts_with("step ")) rest.remove_prefix(5);
  const std::size_t digits = std::min(rest.find_first_not_of("0123456789"), rest.size());
  const bool is_numbered =
      digits > 0 && digits + 1 < rest.size() && is_one_of(rest[digits], ".):") && rest[digits + 1] == ' ';
  return is_numbered ? rest.substr(digits + 1) : line;
}

std::vector<std::string> words_of_passage(std::string_view passage) {
  constexpr std::string_view kSeparators = " \t\r,;|>[]\"'.*`!";
  // An arrow among letters leads from one move to the next.
  const bool arrows_join = std::ranges::any_of(passage, is_letter);
  std::vector<std::string> words;
  for (const std::string_view line : split(passage, '\n')) {
    words.emplace_back();
    std::string_view rest = without_numbering(line);
    while (!rest.empty()) {
      const std::string_view character = rest.substr(0, std::max<std::size_t>(1, utf8_length(rest)));
      rest.remove_prefix(character.size());
      const bool is_dash = character == "-" && (rest.empty() || !is_digit(rest[0]));
      if (is_dash || is_one_of(character[0], kSeparators) || (arrows_join && character == kWayWords[10])) {
        words.emplace_back();
      } else if (character.size() > 1) {
        words.insert(words.end(), {std::string(character), ""});
      } else {
        words.back() += character;
      }
    }
  }
  std::erase_if(
      words, [](const std::string& word) { return word.empty() || std::ranges::count(kFillers, word) > 0; });
  return words;
}

Answer from_numbers(const std::vector<std::string>& words, const Rules& rules, const Rows& rows,
                    const ActionScheme* scheme) {
  if (scheme == nullptr) return {{}, "the answer is action numbers, but no scheme is named for them"};
  std::vector<std::string_view> numbers(words.begin(), words.end());
  // Where no action has two digits, they need no separators.
  if (words.size() == 1 && moves_by_letters(rules)) numbers = characters_of(words[0]);
  Answer answer;
  for (const std::string_view number : numbers) {
    const std::optional<Action> action =
        scheme->action(rules, rows, parse_number<std::int64_t>(number).value_or(-1));
    if (!action)
      return {{}, fmt::format("the scheme {} has no action {}", scheme->name, number.substr(0, 20))};
    answer.actions.push_back(*action);
  }
  return answer;
}

std::optional<std::string> letters_in(const std::string& word, std::string_view letters) {
  const std::string_view bare = trim(word, "()");
  if (const auto* way = std::ranges::find(kWayWords, bare); way != kWayWords.end())
    return std::string{kStepLetters[(way - kWayWords.begin()) % 4]};
  if (!bare.empty() && consists_of(bare, letters)) return std::string(bare);
  if (!consists_of(word, std::string(letters) + "0123456789()") ||
      word.find_first_of(letters) == std::string::npos)
    return std::nullopt;
  return expand_runs(word, kMostAnswerMoves, "");
}

Answer from_passage(std::string_view passage, const Rules& rules, const Rows& rows,
                    const ActionScheme* scheme) {
  const std::vector<std::string> words = words_of_passage(passage);
  if (words.empty()) return {{}, std::string(kUnclear)};
  if (std::ranges::all_of(words, [](const std::string& word) { return consists_of(word, "-0123456789"); }))
    return from_numbers(words, rules, rows, scheme);
  const std::string_view letters = rules.is_moves("qezc") ? kWalkLetters : kStepLetters;
  const bool by_letters = moves_by_letters(rules);
  Answer answer;
  for (const std::string& word : words) {
    if (!by_letters && !rules.is_moves(word)) return {{}, std::string(kUnclear)};
    const std::optional<std::string> moves = by_letters ? letters_in(word, letters) : word;
    if (!moves) return {{}, std::string(kUnclear)};
    for (const std::string_view move : rules.split_moves(*moves))
      answer.actions.push_back({std::string(move)});
    if (answer.actions.size() > kMostAnswerMoves) throw InputError("");
  }
  return answer;
}

std::string text_of_answer(const OrderedJson& given) {
  if (given.is_string()) return given.get<std::string>();
  if (given.is_number_integer()) return given.dump();
  if (!given.is_array()) return "";
  std::string text;
  for (const OrderedJson& part : given)
    text += (part.is_string() || part.is_number_integer() ? text_of_answer(part) : "?") + ", ";
  return text;
}

}  // namespace

Answer read_answer(const OrderedJson& given, const Rules& rules, const Rows& rows,
                   const ActionScheme* scheme) {
  try {
    for (const std::string& passage : answer_passages(text_of_answer(given))) {
      if (Answer answer = from_passage(passage, rules, rows, scheme); answer.fault != kUnclear) return answer;
    }
  } catch (const InputError&) {
    return {{}, fmt::format("the answer is past the limit of {} moves", kMostAnswerMoves)};
  }
  return {{}, std::string(kUnclear)};
}

}  // namespace levelsmith

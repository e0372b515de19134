#include "levels/data/move_words.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "levels/run_length.h"
#include "levels/walk.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// In the order of "lurd".
constexpr std::array<std::string_view, 12> kWayWords{"left", "up",    "right",  "down",   "west",   "north",
                                                     "east", "south", "\u2190", "\u2191", "\u2192", "\u2193"};
constexpr std::array<std::string_view, 6> kFillers{"then", "and", "move", "push", "go", "step"};

std::vector<std::string> words_of_passage(std::string_view passage) {
  constexpr std::string_view kSeparators = " \t\r,;|>[]\"'.*`!$";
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
      } else if (character == "\u00d7") {
        words.emplace_back("x");
      } else if (character.size() > 1) {
        words.insert(words.end(), {std::string(character), ""});
      } else {
        words.back() += character;
      }
    }
  }
  std::erase_if(words, [](const std::string& word) {
    return word.empty() || std::ranges::count(kFillers, trim(word, "()")) > 0;
  });
  return words;
}

Answer from_numbers(const std::vector<std::string>& words, const Rules& rules, const Rows& rows,
                    const ActionScheme* scheme) {
  if (scheme == nullptr || scheme->letters.empty())
    return Answer::unreadable("the answer is action numbers, but no scheme is named for them");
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

// `keys` are the letters of the answer for "lurd", and for the diagonals or the action key if the game has
// them.
std::optional<std::string> letters_in(const std::string& word, std::string_view keys) {
  std::string_view bare = trim(word, "()");
  if (bare.starts_with("move_") || bare.starts_with("push_")) bare.remove_prefix(5);
  if (const auto* way = std::ranges::find(kWayWords, bare); way != kWayWords.end())
    return std::string{kStepLetters[(way - kWayWords.begin()) % 4]};
  if (bare == "action" && is_one_of('x', keys)) return "x";
  if (!consists_of(word, std::string(keys) + "0123456789()") || word.find_first_of(keys) == std::string::npos)
    return std::nullopt;
  std::optional<std::string> letters =
      consists_of(bare, keys) ? std::string(bare) : expand_runs(word, kMostAnswerMoves, "");
  if (letters)
    std::ranges::transform(*letters, letters->begin(),
                           [&](char key) { return key == 'x' ? key : kWalkLetters[keys.find(key)]; });
  return letters;
}

// Of "x3" after a move.
std::optional<std::size_t> repeats_in(std::string_view word) {
  word = trim(word, "()");
  return word.starts_with('x') ? parse_number<std::size_t>(word.substr(1)) : std::nullopt;
}

// TextArena's [d] is right. Among the letters "lurd" it would be down.
bool may_be_keys(std::string_view passage, const std::vector<std::string>& words) {
  const auto is_of = [](std::string_view letters) {
    return [letters](const std::string& word) { return consists_of(word, letters); };
  };
  const auto is_no_key = [&](const std::string& word) {
    return is_of(kStepLetters)(word) && !is_of("d")(word);
  };
  if (passage.find("[d]") != std::string_view::npos) return std::ranges::none_of(words, is_no_key);
  return std::ranges::all_of(words, is_of(kKeyboardLetters)) && !std::ranges::all_of(words, is_of("d"));
}

}  // namespace

bool is_one_move(std::string_view word) {
  return word.size() == 1 ? is_one_of(word[0], kStepLetters) || is_one_of(word[0], kKeyboardLetters)
                          : std::ranges::count(kWayWords, word) > 0;
}

std::string_view without_numbering(std::string_view line) {
  std::string_view rest = trim(line, " \t*");
  if (rest.starts_with("step ") || rest.starts_with("move ")) rest.remove_prefix(5);
  const std::size_t digits = std::min(rest.find_first_not_of("0123456789"), rest.size());
  const bool is_numbered = digits > 0 && digits + 1 < rest.size() && is_one_of(rest[digits], ".):") &&
                           is_one_of(rest[digits + 1], " *");
  return is_numbered ? rest.substr(digits + 1) : line;
}

Answer read_moves(std::string_view passage, const Rules& rules, const Rows& rows,
                  const ActionScheme* scheme) {
  // A long reply need not be cut into words to see that it has markup.
  if (passage.find_first_of("<{") != std::string_view::npos) return Answer::unclear();
  const std::vector<std::string> words = words_of_passage(passage);
  if (words.empty()) return Answer::unclear();
  if (std::ranges::all_of(words, [](const std::string& word) { return consists_of(word, "-0123456789"); }))
    return from_numbers(words, rules, rows, scheme);
  const bool by_letters = moves_by_letters(rules);
  const bool by_keys = scheme != nullptr && !scheme->keys.empty();
  if (by_letters && !by_keys && may_be_keys(passage, words))
    return Answer::unreadable(
        "the letters may be the keys w a s d, where d is right; if so, give --actions wasd");
  std::string keys(by_keys ? scheme->keys : rules.is_moves("qezc") ? kWalkLetters : kStepLetters);
  if (is_one_of('x', letters_of(rules))) keys += 'x';
  Answer answer;
  std::size_t last_word_moves = 0;
  for (const std::string& word : words) {
    const std::size_t before = answer.actions.size();
    if (const std::optional<std::size_t> repeats = repeats_in(word); repeats > 0U && last_word_moves == 1) {
      answer.actions.resize(before + std::min(*repeats - 1, kMostAnswerMoves), Action(answer.actions.back()));
      last_word_moves = 0;
    } else {
      const std::optional<std::string> moves = by_letters ? letters_in(word, keys) : word;
      if (!moves || (!by_letters && !rules.is_moves(word))) return Answer::unclear();
      for (const std::string_view move : rules.split_moves(*moves))
        answer.actions.push_back({std::string(move)});
      last_word_moves = answer.actions.size() - before;
    }
    if (answer.actions.size() > kMostAnswerMoves) throw InputError("");
  }
  return answer;
}

}  // namespace levelsmith

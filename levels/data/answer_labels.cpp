#include "levels/data/answer_labels.h"

#include <algorithm>
#include <map>

#include "levels/data/move_words.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::string_view first_line_of(std::string_view text) {
  return text.substr(0, text.find('\n'));
}

bool are_of_one_list(std::string_view line, std::string_view next) {
  const auto are_both = [&](std::string_view bullet) {
    return trim(line).starts_with(bullet) && trim(next).starts_with(bullet);
  };
  return are_both("- ") || are_both("* ") ||
         (without_numbering(line) != line && without_numbering(next) != next);
}

// Whether the moves may go on after `end`, in words that cannot be read. Their first part is then no answer.
bool goes_on_after(std::string_view passage, std::size_t end) {
  const std::string_view kept = trim(passage.substr(0, end), " \t\r");
  const std::string_view next = first_line_of(trim(passage.substr(end), " \t\r\n"));
  const std::string_view word = next.substr(0, next.find_first_of(" ,.|("));
  const bool is_adjacent = !trim(first_line_of(passage.substr(end + 1)), " \t\r").empty();
  return kept.ends_with(',') || kept.ends_with('|') || word == "then" ||
         are_of_one_list(kept.substr(kept.rfind('\n') + 1), next) ||
         ((is_adjacent || word == trim(next, " .\r")) && word != "a" && !word.empty() &&
          (is_one_move(word) || consists_of(word, "lurd")));
}

// All that follows a label, its first paragraph, its first line, or the last block of code in it.
Marking::Mark passages_after_label(std::string_view rest) {
  rest = trim(rest, " \t\r\n:*");
  Marking::Mark passages{std::string(rest)};
  for (const std::size_t end : {rest.find("\n\n"), rest.find("\r\n\r\n"), rest.find('\n')}) {
    if (end != kNowhere && !goes_on_after(rest, end)) passages.emplace_back(rest.substr(0, end));
  }
  if (const Marking blocks = code_blocks_in(rest); !blocks.marks.empty())
    passages.push_back(blocks.marks.back()[0]);
  return passages;
}

// "Total moves: 12" and "Available moves: up, down" give no answer.
bool is_about_moves(std::string_view before, std::string_view after, bool follows_a_label) {
  constexpr std::array kQualifiers{"total", "number of", "available", "possible",
                                   "valid", "legal",     "allowed"};
  constexpr std::size_t kEnough = 40;
  before = trim_right(before.substr(before.size() - std::min(before.size(), kEnough)), " *_");
  const std::string_view value = trim(first_line_of(after.substr(0, kEnough)), " \r*.");
  return std::ranges::any_of(kQualifiers, [&](std::string_view word) { return before.ends_with(word); }) ||
         (follows_a_label && is_whole_number(value));
}

}  // namespace

Marking answer_labels_in(std::string_view text, bool conclusive) {
  std::map<std::size_t, std::size_t> labels;  // Their starts and ends.
  const auto find_all = [&](std::initializer_list<std::string_view> spellings, bool may_be_about_moves) {
    for (const std::string_view label : spellings) {
      for (std::size_t at = text.find(label); at != kNowhere; at = text.find(label, at + 1)) {
        const bool follows_a_label = !labels.empty() && labels.begin()->first < at;
        if (!may_be_about_moves ||
            !is_about_moves(text.substr(0, at), text.substr(at + label.size()), follows_a_label))
          labels[at] = at + label.size();
      }
    }
  };
  find_all({"answer:", "answer**:", "answer\":", "answer is", "solution:", "solution**:", "solution is"},
           false);
  if (!conclusive) find_all({"moves:", "moves**:", "actions:", "actions**:"}, true);
  Marking marking;
  for (auto label = labels.begin(); label != labels.end(); ++label) {
    const std::size_t end = std::next(label) == labels.end() ? text.size() : std::next(label)->first;
    const std::string_view rest = text.substr(label->second, std::max(end, label->second) - label->second);
    // "Solution:" right above "Moves:" is one mark.
    if (end == text.size() || !trim(rest, " \t\r\n:*").empty())
      marking.marks.push_back(passages_after_label(rest));
  }
  return marking;
}

Marking step_labels_in(std::string_view text) {
  Marking steps{{}, true};
  for (const std::string_view line : split(text, '\n')) {
    const std::size_t colon = line.find(':');
    const std::string_view label = trim(line.substr(0, colon), " \t*#-");
    if (colon != kNowhere && (label == "action" || label == "move"))
      steps.marks.push_back({std::string(line.substr(colon + 1))});
  }
  return steps;
}

Marking closing_label_in(std::string_view text) {
  std::size_t heading_end = kNowhere;
  for (const std::string_view line : split(text, '\n')) {
    const std::string_view words = trim(line, " \t\r*#");
    if (words == "answer" || words == "final answer" || words == "solution")
      heading_end = line.data() + line.size() - text.data();
  }
  Marking::Mark passages;
  if (heading_end != kNowhere) passages = passages_after_label(text.substr(heading_end));
  for (const std::string_view label : {"sequence:", "sequence is", "sequence of moves is"}) {
    if (const std::size_t at = text.rfind(label); at != kNowhere)
      passages.emplace_back(trim(text.substr(at + label.size()), " \t\r\n:*"));
  }
  return passages.empty() ? Marking{} : Marking{{passages}};
}

Marking code_blocks_in(std::string_view text) {
  constexpr std::string_view kFence = "```";
  constexpr std::array kLanguages{"text",   "txt",  "plaintext", "plain",   "json",
                                  "python", "bash", "sh",        "markdown"};
  Marking blocks;
  for (std::size_t at = text.find(kFence); at != kNowhere; at = text.find(kFence, at)) {
    const std::size_t start = at + kFence.size();
    const std::size_t end = text.find(kFence, start);
    if (end == kNowhere) break;
    std::string_view block = text.substr(start, end - start);
    if (std::ranges::count(kLanguages, trim(first_line_of(block), " \r")) > 0)
      block.remove_prefix(first_line_of(block).size());
    blocks.marks.push_back({std::string(block)});
    at = end + kFence.size();
  }
  return blocks;
}

}  // namespace levelsmith

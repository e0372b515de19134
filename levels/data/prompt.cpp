#include "levels/data/prompt.h"

#include <algorithm>
#include <array>

#include "levels/data/chat.h"
#include "levels/notation/cut_boards.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// More are no use: a second board is already one too many.
constexpr std::size_t kMostPromptBoards = 2;

// A line of the legend, such as "# : wall", may open as a row does.
bool has_a_word(std::string_view line) {
  constexpr int kShortestWord = 3;
  int letters = 0;
  return std::ranges::any_of(
      line, [&](char c) { return (letters = c >= 'a' && c <= 'z' ? letters + 1 : 0) == kShortestWord; });
}

bool is_row_in_prose(std::string_view line, std::span<const NotationPtr> notations) {
  if (consists_of(trim(line), "-=") || trim(line).starts_with("```")) return false;
  return !is_prose(line) && std::ranges::any_of(notations, [&](const NotationPtr& notation) {
    return notation->syntax().fit(line) >= (has_a_word(line) ? RowFit::kCertain : RowFit::kInner);
  });
}

void add_boards(std::string_view text, std::span<const NotationPtr> notations, std::vector<Rows>& boards) {
  Rows run;
  const auto end_run = [&] {
    // "1." and "2." are an empty list.
    const bool is_wide =
        std::ranges::any_of(run, [](const std::string& row) { return trim(row).size() > 2; });
    if (run.size() > 1 && is_wide && boards.size() < kMostPromptBoards &&
        std::ranges::count(boards, run) == 0 && looks_like_board(run, notations))
      boards.push_back(run);
    run.clear();
  };
  for (const std::string_view line : split(text, '\n')) {
    if (is_row_in_prose(trim_right(line, " \t\r"), notations)) {
      run.emplace_back(trim_right(line, " \t\r"));
    } else {
      end_run();
    }
  }
  end_run();
}

}  // namespace

bool is_prompt_key(std::string_view key) {
  constexpr std::array kKeys{"prompt",      "question",     "input",         "problem", "query",
                             "instruction", "observation",  "task",          "user",    "user_prompt",
                             "messages",    "conversation", "conversations", "chat"};
  return std::ranges::count(kKeys, lower_case(key)) > 0;
}

bool is_prose(std::string_view line) {
  return has_a_word(line) && line.find_first_of(" :") != std::string_view::npos;
}

std::vector<Rows> boards_in_prose(std::string_view text, std::span<const NotationPtr> notations) {
  std::vector<Rows> boards;
  add_boards(text, notations, boards);
  return boards;
}

std::vector<Rows> boards_in_prompts(const OrderedJson& record, const OrderedJson* answer, bool joins_turns,
                                    std::span<const NotationPtr> notations) {
  std::vector<Rows> boards;
  for (const auto& field : record.items()) {
    const OrderedJson& value = field.value();
    const bool is_answer = &value == answer;
    if (!is_answer && !is_prompt_key(field.key())) continue;
    std::optional<std::vector<ChatTurn>> chat = turns_of_chat(value);
    if (!chat && !is_answer && value.is_string())
      add_boards(value.get_ref<const std::string&>(), notations, boards);
    if (!chat) continue;
    if (is_answer && joins_turns)
      chat->erase(std::ranges::find_if(*chat, &ChatTurn::is_assistant), chat->end());
    const bool is_answered = std::ranges::any_of(*chat, &ChatTurn::is_assistant);
    while (is_answer && is_answered && !chat->back().is_assistant) chat->pop_back();
    for (const ChatTurn& turn : *chat) {
      if (!turn.is_assistant) add_boards(turn.text, notations, boards);
    }
  }
  return boards;
}

}  // namespace levelsmith

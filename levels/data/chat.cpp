#include "levels/data/chat.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "levels/data/loose_json.h"
#include "levels/records/record_notation.h"
#include "support/text.h"

namespace levelsmith {
namespace {

using ChatTurns = std::vector<ChatTurn>;

constexpr std::string_view kToolCall = "the assistant calls a tool, and moves in a tool call are not read";
constexpr std::array<std::string_view, 4> kContentKeys{"content", "parts", "value", "text"};

bool is_assistant_role(std::string_view role) {
  return std::ranges::count(std::array{"assistant", "model", "gpt", "ai", "bot", "agent"},
                            lower_case(trim(role))) > 0;
}

// Empty unless it is a message.
std::string role_of(const OrderedJson& message) {
  if (std::string role = string_at(message, "role"); !role.empty()) return role;
  const auto has = [&](std::string_view key) { return !field_of(message, key).is_null(); };
  const std::string type = string_at(message, "type");
  if (std::ranges::none_of(kContentKeys, has)) return "";
  return type == "ai" || type == "human" ? type : string_at(message, "from");
}

bool is_text_part(const OrderedJson& part) {
  return string_at(part, "type").ends_with("text") && field_of(part, "text").is_string();
}

void add_content(const OrderedJson& content, ChatTurn& turn) {
  const std::string type = string_at(content, "type");
  const auto type_has = [&](std::string_view word) { return type.find(word) != std::string::npos; };
  if (content.is_null() || type_has("thinking") || type_has("reasoning") ||
      field_of(content, "thought") == true)
    return;
  if (content.is_array()) {
    for (const OrderedJson& part : content) add_content(part, turn);
  } else if (type_has("tool") || type_has("function") || !field_of(content, "functioncall").is_null()) {
    turn.fault = kToolCall;
  } else {
    const OrderedJson& text = field_of(content, "text").is_string() ? field_of(content, "text") : content;
    turn.text += (turn.text.empty() ? "" : "\n") +
                 (text.is_string() ? text.get<std::string>()
                                   : text.dump(-1, ' ', false, OrderedJson::error_handler_t::replace));
  }
}

ChatTurn turn_of_message(const OrderedJson& message) {
  const std::string role = role_of(message);
  // Among messages, an item without a role is the assistant's thinking or tool call, or a tool's output.
  ChatTurn turn{role.empty() ? !string_at(message, "type").ends_with("output") : is_assistant_role(role), ""};
  if (role.empty()) {
    add_content(message, turn);
    return turn;
  }
  for (const std::string_view key : kContentKeys) {
    if (turn.text.empty()) add_content(field_of(message, key), turn);
  }
  if (!field_of(message, "tool_calls").empty() || !field_of(message, "function_call").empty())
    turn.fault = kToolCall;
  return turn;
}

// The roles stand between `opening` and `closing`. What comes before the first is the assistant's, going on
// from a prompt that is not there.
ChatTurns split_at_roles(std::string_view text, std::string_view opening, std::string_view closing) {
  ChatTurns turns;
  for (bool is_assistant = true;;) {
    const std::size_t end = text.find(opening);
    if (!trim(text.substr(0, end), " \t\n").empty())
      turns.push_back({is_assistant, std::string(text.substr(0, end))});
    const std::size_t role_end = end == std::string_view::npos ? end : text.find(closing, end);
    if (role_end == std::string_view::npos) return turns;
    is_assistant = is_assistant_role(text.substr(end + opening.size(), role_end - end - opening.size()));
    text.remove_prefix(role_end + closing.size());
  }
}

// "User: ...", "Assistant: ...", each at the start of a line.
std::optional<ChatTurns> split_at_speakers(std::string_view text) {
  ChatTurns turns;
  for (std::string_view line : split(trim(text, " \t\n"), '\n')) {
    const std::string speaker = lower_case(line.substr(0, line.find(':')));
    if (line.size() > speaker.size() &&
        std::ranges::count(std::array{"system", "user", "human", "assistant"}, speaker) > 0) {
      turns.push_back({is_assistant_role(speaker), ""});
      line.remove_prefix(speaker.size() + 1);
    }
    if (turns.empty()) return std::nullopt;
    turns.back().text.append(line).append("\n");
  }
  return turns.empty() ? std::nullopt : std::optional(turns);
}

std::optional<ChatTurns> turns_of_transcript(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 3> kRoleMarks{
      {{"<|im_start|>", "\n"}, {"<|start_header_id|>", "<|end_header_id|>"}, {"<start_of_turn>", "\n"}}};
  if (const std::vector<std::string_view> spans = json_spans_in(text);
      spans.size() == 1 && spans[0] == trim(text, " \t\n"))
    return turns_of_chat(parse_loose_json(spans[0]));
  for (const auto& [opening, closing] : kRoleMarks) {
    if (text.find(opening) != std::string_view::npos) return split_at_roles(text, opening, closing);
  }
  return split_at_speakers(text);
}

std::optional<ChatTurns> turns_of_response(const OrderedJson& response) {
  for (const char* key : {"choices", "candidates"}) {
    const OrderedJson& choices = field_of(response, key);
    if (!choices.is_array() || choices.empty() || !choices[0].is_object()) continue;
    if (choices.size() > 1)
      return ChatTurns{
          {true, "", fmt::format("there are {} {}; name one with --answer-field", choices.size(), key)}};
    if (field_of(choices[0], "text").is_string()) return ChatTurns{{true, string_at(choices[0], "text")}};
    return turns_of_chat(choices[0]);
  }
  for (const char* key : {"messages", "message", "output", "content", "body"}) {
    const OrderedJson& inner = field_of(response, key);
    if (std::optional<ChatTurns> turns = inner.is_structured() ? turns_of_chat(inner) : std::nullopt)
      return turns;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::vector<ChatTurn>> turns_of_chat(const OrderedJson& value) {
  if (value.is_string()) return turns_of_transcript(value.get_ref<const std::string&>());
  if (value.is_object())
    return role_of(value).empty() ? turns_of_response(value) : ChatTurns{turn_of_message(value)};
  if (!value.is_array()) return std::nullopt;
  ChatTurns turns;
  if (std::any_of(value.begin(), value.end(), [](const OrderedJson& one) { return !role_of(one).empty(); })) {
    std::transform(value.begin(), value.end(), std::back_inserter(turns), turn_of_message);
  } else if (std::any_of(value.begin(), value.end(), is_text_part)) {
    add_content(value, turns.emplace_back(ChatTurn{true, ""}));
  }
  return turns.empty() ? std::nullopt : std::optional(turns);
}

}  // namespace levelsmith

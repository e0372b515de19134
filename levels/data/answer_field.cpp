#include "levels/data/answer_field.h"

#include <algorithm>
#include <array>

#include "levels/data/chat.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::array<std::string_view, 4> kChatKeys{"messages", "conversation", "conversations", "chat"};

// "response", "model_outputs", "Generated Text", "llm_answer"; but not "response_time" or "expected_output".
bool is_reply_key(std::string_view key) {
  constexpr std::array kReplies{"response", "completion", "output", "prediction",
                                "pred",     "generation", "reply",  "resp"};
  constexpr std::array kReferences{"expected", "gold", "reference", "target",
                                   "correct",  "true", "num",       "max"};
  constexpr std::array kSpeakers{"model",     "llm",    "predicted", "generated",
                                 "extracted", "parsed", "assistant"};
  std::string name = lower_case(key);
  std::ranges::replace_if(
      name, [](char c) { return is_one_of(c, " -."); }, '_');
  std::vector<std::string_view> words = split(name, '_');
  if (words.size() > 1 && (words.back() == "text" || words.back() == "raw" || is_whole_number(words.back())))
    words.pop_back();
  const std::string_view last = trim_right(words.back(), "s");
  const bool is_spoken = std::ranges::count(kSpeakers, words.front()) > 0;
  return std::ranges::count(kReferences, words.front()) == 0 &&
         (std::ranges::count(kReplies, last) > 0 || last == "generated" || last == "assistant" ||
          (is_spoken && (last == "answer" || last == "solution" || last == "move" || last == "action")));
}

bool holds_a_reply(std::string_view key, const OrderedJson& value) {
  if (is_reply_key(key)) return !value.is_boolean() && !value.is_number_float();
  if (!value.is_structured() && std::ranges::count(kChatKeys, lower_case(key)) == 0) return false;
  const std::optional<std::vector<ChatTurn>> chat = turns_of_chat(value);
  // A prompt may have the assistant's turns too, as examples, but ends with the user's.
  const bool is_log = std::ranges::count(kChatKeys, lower_case(key)) > 0;
  return chat && !chat->empty() &&
         (is_log ? std::ranges::any_of(*chat, &ChatTurn::is_assistant)
                 : chat->back().is_assistant && lower_case(key) != "prompt");
}

// A key may have dots of its own, as where pandas has flattened a record.
const OrderedJson* value_at_path(const OrderedJson& value, std::string_view path) {
  for (std::size_t end = path.size(); end != std::string_view::npos && end > 0;
       end = path.rfind('.', end - 1)) {
    const std::string key(path.substr(0, end));
    const OrderedJson* inner = nullptr;
    if (const std::optional<int> place = parse_number<int>(key); place && value.is_array()) {
      const std::int64_t index = *place < 0 ? std::ssize(value) + *place : *place;
      if (index >= 0 && index < std::ssize(value)) inner = &value[index];
    } else if (value.contains(key)) {
      inner = &value[key];
    } else if (value.contains(lower_case(key)) || !field_of(value, lower_case(key)).is_null()) {
      inner = &field_of(value, lower_case(key));
    }
    if (inner != nullptr && end < path.size()) inner = value_at_path(*inner, path.substr(end + 1));
    if (inner != nullptr) return inner;
  }
  return nullptr;
}

}  // namespace

AnswerField find_answer(const OrderedJson& record, std::string_view named) {
  AnswerField field{nullptr, std::string(named.empty() ? "answer" : named), {}};
  field.value = value_at_path(record, field.name);
  if (!named.empty() || !record.is_object()) return field;
  for (const auto& other : record.items()) {
    if (lower_case(other.key()) != "answer" && holds_a_reply(other.key(), other.value()))
      field.rivals.push_back(other.key());
  }
  if (field.value == nullptr && field.rivals.size() == 1)
    return {&record[field.rivals[0]], field.rivals[0], {}};
  return field;
}

bool is_answer_key(std::string_view key, std::string_view named) {
  return key == "answer" || key == lower_case(named) || is_reply_key(key) ||
         std::ranges::count(kChatKeys, key) > 0;
}

}  // namespace levelsmith

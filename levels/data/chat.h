#pragma once

#include <optional>
#include <string>
#include <vector>

#include "levels/records/fields.h"

namespace levelsmith {

struct ChatTurn {
  bool is_assistant = false;
  std::string text;     // Without the parts that are thinking.
  std::string fault{};  // Why the text may not be all that the assistant did.
};

// The turns of a list of messages, one message, a list of its parts, a chat API's response, or a transcript
// with a chat template's marks. Nothing for any other value.
std::optional<std::vector<ChatTurn>> turns_of_chat(const OrderedJson& value);

}  // namespace levelsmith

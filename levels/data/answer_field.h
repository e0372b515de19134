#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "levels/records/fields.h"

// Which field of a record is the answer to judge.
namespace levelsmith {

struct AnswerField {
  const OrderedJson* value = nullptr;  // Within the record. Null if it has no answer.
  std::string name;
  std::vector<std::string> rivals;  // Other fields that look like a model's reply, unless the user named one.
};

// The one that is `named`, where dots go into objects and lists. Without a name it is "answer", or else the
// only field that looks like a reply.
AnswerField find_answer(const OrderedJson& record, std::string_view named);

// Whether a column of this name may hold the answers.
bool is_answer_key(std::string_view key, std::string_view named);

}  // namespace levelsmith

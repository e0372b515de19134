#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "levels/records/fields.h"

// The board in what a model was asked.
namespace levelsmith {

bool is_prompt_key(std::string_view key);

// Whether a line has words, and so is no row.
bool is_prose(std::string_view line);

// The different boards that stand on lines of their own in a text.
std::vector<Rows> boards_in_prose(std::string_view text, std::span<const NotationPtr> notations);

// The same for a record's prompt, and for what the assistant is told in its chat: before its last turn, or
// before its first if the answer `joins_turns`.
std::vector<Rows> boards_in_prompts(const OrderedJson& record, const OrderedJson* answer, bool joins_turns,
                                    std::span<const NotationPtr> notations);

}  // namespace levelsmith

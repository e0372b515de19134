#pragma once

#include "levels/data/move_words.h"
#include "levels/records/fields.h"

namespace levelsmith {

// From text, a list, an object or a chat: moves, or prose that marks them as its answer. Nothing is picked
// out of other prose, since a wrong guess would be a wrong verdict. Of several marked answers the last
// counts, unless it `joins_turns`.
Answer read_answer(const OrderedJson& given, const Rules& rules, const Rows& rows, const ActionScheme* scheme,
                   bool joins_turns = false);

}  // namespace levelsmith

#pragma once

#include <string>
#include <vector>

#include "levels/data/actions.h"
#include "levels/records/fields.h"

namespace levelsmith {

// The moves that somebody gave for a level, or why none can be made out.
struct Answer {
  std::vector<Action> actions;
  std::string fault;
};

// From text or a list: letters, words, action numbers under `scheme` if there is one, or prose that marks
// those as its answer. Nothing is picked out of other prose, since a wrong guess would be a wrong verdict.
Answer read_answer(const OrderedJson& given, const Rules& rules, const Rows& rows,
                   const ActionScheme* scheme);

}  // namespace levelsmith

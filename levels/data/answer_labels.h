#pragma once

#include "levels/data/answer_text.h"

// Marks that are part of a reply's prose, which is in lower case.
namespace levelsmith {

// "Answer:", "the solution is"; and unless they have to be `conclusive`, "Moves:" and "Actions:".
Marking answer_labels_in(std::string_view text, bool conclusive);

// Lines that open with "Action:" or "Move:".
Marking step_labels_in(std::string_view text);

// A heading "Answer", or "the sequence is" with nothing after its moves.
Marking closing_label_in(std::string_view text);

Marking code_blocks_in(std::string_view text);

}  // namespace levelsmith

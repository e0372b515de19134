#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace levelsmith {

// The parts of a reply that may be its answer, in lower case and the likeliest first. Its thinking is left
// out. If it has an answer tag, only the last of those counts; else the last boxed formula, label or block of
// code, or the whole.
std::vector<std::string> answer_passages(std::string_view reply);

}  // namespace levelsmith

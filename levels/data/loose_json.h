#pragma once

#include <string_view>
#include <vector>

#include "levels/records/fields.h"

// JSON as it turns up inside a reply or a table's cell.
namespace levelsmith {

// Also as Python prints it, with line breaks in its texts, or with a comma too many. Discarded if it is
// malformed all the same.
OrderedJson parse_loose_json(std::string_view text);

// The outermost parts of a text that open as a JSON object does, or a list of them. They may be malformed.
std::vector<std::string_view> json_spans_in(std::string_view text);

}  // namespace levelsmith

#pragma once

#include <string>
#include <string_view>

#include "gen/design/unit.h"

namespace levelsmith {

// A graded level as one line of fields between tabs, without its newline.
std::string to_record(const GradedLevel& level);
GradedLevel from_record(std::string_view record);

// The same for a board alone.
std::string one_line_of(const Rows& rows);
Rows rows_in_line(std::string_view line);

}  // namespace levelsmith

#pragma once

#include <optional>
#include <string_view>

#include "levels/rules.h"

namespace levelsmith::sokoban {

// Rows as the XSB and SOK formats write them.
RowFit fit_row(std::string_view line);
Rows decode_rows(std::string_view line);
// The board with the counts expanded that stand among plain spaces, where each could also be a slip of the
// hand. Nothing if there are none.
std::optional<Rows> with_doubtful_runs_expanded(const Rows& rows);

// One row that is not run-length encoded, with each alias replaced.
std::string plain_row(std::string_view drawn);

}  // namespace levelsmith::sokoban

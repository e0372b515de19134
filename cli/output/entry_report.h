#pragma once

#include "cli/input/level_source.h"
#include "cli/output/report.h"

namespace levelsmith::cli {

// "FILE: level 3 (TITLE): verdict", with a line for each remark and problem.
std::string describe_entry(const Entry& entry, const Verdict& verdict);

// That with the solution below it, or the same in JSON.
std::string solved_text(const Entry& entry, const Verdict& verdict);
Json solved_json(const Entry& entry, const Verdict& verdict, const std::optional<SokobanNotation>& notation);

}  // namespace levelsmith::cli

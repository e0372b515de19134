#pragma once

#include "studio/jobs.h"
#include "studio/keep/verdicts.h"

// The searches that the page can start, and the news that they report. Each reads its request at once, and
// throws InputError for a bad one. The workshop and the verdicts must outlive the work.
namespace levelsmith::studio {

// Whether it is "valid"; the "verdict", ever more complete; "settled"; and each of the "overlays" that is
// asked for.
Work check_task(const Workshop& workshop, Verdicts& verdicts, const Json& request);
// For each of the "boards" in turn, its "verdict" and its "prints", which near-twins share.
Work rate_task(const Workshop& workshop, Verdicts& verdicts, const Json& request);
// For a "wish": each "offer", a "stopgap", a "conflict", or the number of "changes" that a repair takes.
Work ask_task(const Workshop& workshop, Verdicts& verdicts, const Json& request);
// The "command", a "conflict" or how many are "made", and at the end each "level".
Work suite_task(const Workshop& workshop, Verdicts& verdicts, const Json& request);

// Each of those has a lane, by whose name a request picks it.
constexpr std::size_t kLaneCount = 4;
Work task_for(const Workshop& workshop, Verdicts& verdicts, const Json& request);

}  // namespace levelsmith::studio

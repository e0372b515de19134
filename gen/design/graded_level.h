#pragma once

#include "gen/run/variety.h"
#include "verify/verdict.h"

namespace levelsmith {

// A level that is proved, graded and as the request asks.
struct GradedLevel {
  Rows rows;
  Verdict verdict;
  Fingerprints fingerprints;
};

}  // namespace levelsmith

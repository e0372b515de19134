#pragma once

#include "gen/run/variety.h"
#include "verify/verdict.h"

namespace levelsmith {

// A level that is proved, graded and as the request asks.
struct GradedLevel {
  enum class Standing {
    kNew,
    kDull,     // It has nothing to find, so it is kept only for want of better.
    kSettled,  // An earlier run has kept it, so only a duplicate turns it away.
    kStandIn,  // It has missed its grade, and is kept only if several more do.
  };

  Rows rows;
  Verdict verdict;
  Fingerprints fingerprints;
  Standing standing = Standing::kNew;
};

}  // namespace levelsmith

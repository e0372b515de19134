#pragma once

#include "core/compare.h"
#include "core/convert.h"
#include "core/fit.h"
#include "core/generate/generate.h"
#include "core/judge.h"
#include "core/merge.h"
#include "core/options/options.h"
#include "core/place.h"
#include "core/score.h"

// The options of each request.
namespace levelsmith::core {

Options options_for(GenerateRequest& request);
Options options_for(PlacingRequest& request);
// Those of its task.
Options options_for(JudgeRequest& request);
Options options_for(CompareRequest& request);
Options options_for(ScoreRequest& request);
Options options_for(ConvertRequest& request);
Options options_for(MergeRequest& request);
Options options_for(FitRequest& request);

}  // namespace levelsmith::core

#include "verify/sokoban/fess/advisors.h"

namespace levelsmith::sokoban {

void advise(std::span<Candidate> candidates, const Features& now,
            const std::function<bool(const MacroMove&)>& is_useless) {
  constexpr int kMostTries = 8;
  const auto suggest = [&](int Features::*feature, auto acceptable) {
    for (int tries = 0; tries < kMostTries; ++tries) {
      Candidate* best = nullptr;
      for (Candidate& candidate : candidates) {
        if (candidate.features.*feature >= now.*feature || candidate.useless ||
            !acceptable(candidate.features))
          continue;
        if (best == nullptr || candidate.option.merit < best->option.merit) best = &candidate;
      }
      if (best == nullptr || best->option.advised) return;
      best->useless = is_useless(best->option.macro());
      best->option.advised = !best->useless;
      if (best->option.advised) return;
    }
  };
  const auto keeps_packing = [&](const Features& next) { return next.unpacked <= now.unpacked; };
  const auto is_harmless = [&](const Features& next) {
    return keeps_packing(next) && next.regions <= now.regions && next.out_of_plan <= now.out_of_plan;
  };
  suggest(&Features::unpacked, keeps_packing);
  suggest(&Features::regions, keeps_packing);
  for (const auto feature :
       {&Features::shut_doors, &Features::out_of_plan, &Features::hotspots, &Features::unreached}) {
    suggest(feature, is_harmless);
  }
}

}  // namespace levelsmith::sokoban

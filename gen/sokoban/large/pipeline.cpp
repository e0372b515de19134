#include "gen/sokoban/large/pipeline.h"

#include <algorithm>

#include "gen/design/checks.h"
#include "gen/design/tuning.h"
#include "gen/sokoban/flaws.h"
#include "gen/sokoban/idea.h"
#include "gen/sokoban/large/easing.h"
#include "gen/sokoban/large/tuning.h"
#include "levels/sokoban/rules.h"

namespace levelsmith::sokoban {
namespace {

std::optional<Rejection> examine_start(const UnitContext& unit, LargeDesigner& designer, Start start,
                                       GradedLevel& level) {
  const Request& request = unit.request;
  if (designer.snakes() > 0) {
    const std::optional<Start> whole = designer.add_last_snakes(start);
    if (!whole) return Rejection{kIdleSnakeCause};
    start = *whole;
    start.level = eased(unit, designer, start);
  }
  if (!designer.admits(start.level)) return kNoModel;
  const std::int64_t pushes = rules().replay(start.level, start.solution, {}).pushes;
  const bool is_too_long = pushes - pushes / tuning::large::kPushesPerSavedOne > request.pushes.high;
  if (is_too_long || pushes < request.pushes.low)
    return Rejection{.cause = "pushes out of range", .too_large = is_too_long};
  Verdict graded;
  if (const auto rejection = check_grade(unit, start.level, false, graded)) return rejection;

  const std::int64_t ticks = tuning::large::kTicksForProof * designer.boxes();
  Verdict& verdict = level.verdict = prove(unit.game.engine(), start.level,
                                           {.aim = Question::Aim::kShortest,
                                            .metric = {},
                                            .variant = request.variant,
                                            .known = start.solution,
                                            .most_ticks = ticks},
                                           unit.budget);
  verdict.difficulty = graded.difficulty;
  designer.spend(ticks / tuning::kTicksPerPosition);
  // An exact grade shows that the optimum is within reach.
  if (!verdict.optimal && !(request.keeps_unproved && graded.difficulty->estimated)) return kTooLargeToProve;
  const auto flaw =
      FlawFinder(designer.drawn(), designer, unit.budget)
          .find_idle_snake(start.level, static_cast<int>(verdict.solution->pushes),
                           snake_role_for(graded.difficulty->score.grade()), Question::Aim::kAuto);
  if (flaw) return Rejection{*flaw};
  if (const auto rejection = choose_solution(unit, start.level, kUsualExpansions, verdict)) return rejection;

  level.rows = start.level;
  if (request.is_polished() && !has_a_twist(level.rows, *verdict.solution, unit.budget))
    level.standing = GradedLevel::Standing::kDull;
  level.fingerprints = unit.game.fingerprints(level.rows, {});
  return std::nullopt;
}

// Tries a few starts in one layout, each aimed by the verdict on the last. Returns how near it came to a
// level.
double search_layout(const UnitContext& unit, LargeDesigner& designer, const Board& layout) {
  const double wanted_score = unit.first_target().score;
  double score = wanted_score;
  // Most layouts have no start in which every snake matters, however good the request.
  double least_shortfall = Candidate::kUseless;
  if (designer.snakes() > 0) least_shortfall = 0;
  Rows refused;
  for (int starts = 0; starts < tuning::large::kStartsPerLayout; ++starts) {
    const LargeTarget target = designer.target_for(score);
    std::int64_t& layouts = ++unit.result.tally.layouts;
    const std::optional<Start> start = target.wants_hardest ? designer.hardest_start(layout, target, layouts)
                                                            : designer.start_in(layout, target);
    if (!start || start->level == refused) break;
    GradedLevel level;
    const std::optional<Rejection> rejection = unit.count(examine_start(unit, designer, *start, level));
    if (!rejection) {
      unit.result.levels.push_back(std::move(level));
      return 0;
    }
    const double miss = rejection->score
                            ? std::max(unit.band.low - *rejection->score, *rejection->score - unit.band.high)
                            : 0;
    least_shortfall = std::min(least_shortfall, tuning::large::kLeastShortfall + miss);
    if (target.wants_hardest || (!rejection->score && !rejection->too_large)) break;
    score += rejection->score ? (wanted_score - *rejection->score) * tuning::kCorrection : -tuning::kRetreat;
    refused = start->level;
  }
  unit.count(kNoStart);
  return least_shortfall;
}

}  // namespace

void make_large_levels(const UnitContext& unit, LargeDesigner& designer) {
  unit.run([&] {
    const std::optional<Board> layout = designer.propose();
    if (!layout) unit.count(kNoLayout);
    return layout ? search_layout(unit, designer, *layout) : Candidate::kUseless;
  });
}

}  // namespace levelsmith::sokoban

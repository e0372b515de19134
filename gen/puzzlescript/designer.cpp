#include "gen/puzzlescript/designer.h"

#include "gen/puzzlescript/changes.h"
#include "gen/puzzlescript/tuning.h"
#include "search/annealing.h"

namespace levelsmith::puzzlescript {

ScriptDesigner::ScriptDesigner(const Request& request, std::optional<Grade> grade, Random& random,
                               Budget& budget)
    : request_(request),
      brief_(*request.brief),
      script_(*brief_.script),
      grade_(grade.value_or(request.maximize ? Grade::kExpert : Grade::kMedium)),
      random_(random),
      model_(choose_model()),
      formula_(request.brief,
               brief_.site_of(request.size.value_or(Size{model_.sketch.width, model_.sketch.height}))),
      solver_(formula_.cnf(), budget),
      rater_(brief_, request.grading, *this, budget) {}

// The best of a few: one that a short search solves, and for a higher grade a longer one.
const Habits::Model& ScriptDesigner::choose_model() {
  const auto rank = [&](const Habits::Model* model) {
    return std::pair(model->moves > 0, model->moves == 0        ? -model->sketch.area()
                                       : grade_ >= Grade::kHard ? model->moves
                                                                : 0);
  };
  const Habits::Model* best = nullptr;
  for (int tries = 0; tries < 3; ++tries) {
    const Habits::Model* other = &brief_.models[random_.below(brief_.models.size())];
    if (best == nullptr || rank(other) > rank(best)) best = other;
  }
  return *best;
}

std::optional<Rows> ScriptDesigner::propose() {
  constexpr int kMostRefusals = 200;
  constexpr int kMostConflicts = 5000;
  constexpr double kShareFromTheModel = 0.25;
  const Site& site = formula_.site();
  Sketch sketch = model_.sketch;
  // Some games are solvable only by design. The climb then has to lead away from the designer's level.
  const bool fits = sketch.width == site.drawn.width && sketch.height == site.drawn.height && !brief_.pattern;
  if (!fits || model_.moves == 0 || !random_.chance(kShareFromTheModel)) {
    const auto own_pieces = static_cast<int>(
        std::ranges::count_if(sketch.slots, [&](int symbol) { return brief_.is_piece(symbol); }));
    const int pieces = std::min(own_pieces + (grade_ >= Grade::kHard ? 4 : 0),
                                random_.between(3 + static_cast<int>(grade_), 5 + static_cast<int>(grade_)));
    int least = 0;
    for (const Quota& quota : brief_.quotas) least += quota.objects.size() == 1 ? quota.range.low : 0;
    sketch = dig_room(brief_, site,
                      3 * std::max(pieces, least) / 2 + random_.between(8, 14 + 2 * static_cast<int>(grade_)),
                      random_);
    scatter_pieces(brief_, site, model_.sketch, pieces, sketch, random_);
  }
  sat::Literals wishes = formula_.literals_of(sketch);
  const std::int64_t wished = std::ssize(wishes);
  const auto tie_breaks = [&](const sat::Literals& held) { return formula_.tie_breaks(held, random_); };
  const sat::Answer answer =
      solver_.solve_nearest({}, wishes, kMostRefusals, tie_breaks, kMostRefusals, kMostConflicts);
  spend(answer == sat::Answer::kSatisfiable
            ? (wished - std::ssize(wishes) + 1) * formula_.cnf().variables() / 4
            : tuning::kUnitEffort[0] / 100);
  return answer == sat::Answer::kSatisfiable ? std::optional(formula_.read(solver_)) : std::nullopt;
}

// From 0, new enough, to 1.
double ScriptDesigner::likeness_of(const Sketch& sketch) const {
  double likeness = 0;
  for (const Habits::Model& model : brief_.models) {
    const Sketch& own = model.sketch;
    if (own.width != sketch.width || own.height != sketch.height || brief_.pattern) continue;
    double pieces = 0;
    double moved = 0;
    double open = 0;
    double changed = 0;
    for (int index = 0; index < own.area(); ++index) {
      if (sketch[index] == brief_.wall || formula_.site().freedoms[index] == Site::Freedom::kNone) continue;
      ++open;
      changed += sketch[index] != own[index];
      pieces += brief_.is_piece(sketch[index]);
      moved += brief_.is_piece(sketch[index]) && sketch[index] != own[index];
    }
    if (pieces == 0) continue;
    const double enough = std::min(1.0, moved / pieces / tuning::kLeastPiecesMoved) +
                          std::min(1.0, changed / open / tuning::kLeastCellsChanged);
    likeness = std::max(likeness, 1 - enough / 2);
  }
  return likeness;
}

Foothold ScriptDesigner::foothold_at(Sketch sketch, const Goal& goal, const Interest& interest,
                                     const std::function<double()>& bar) {
  ++layouts_;
  Rating rating = rater_.rate(sketch, interest);
  const int changes = goal.origin == nullptr ? 0 : goal.origin->count_differing(sketch);
  const std::int64_t cost = rating.positions + tuning::kEffortOfALayout / tuning::kTicksPerPosition;
  double burden = goal.origin != nullptr
                      ? tuning::kPerChangedCell * changes
                      : tuning::kPerLogOfPositions * portable::log(static_cast<double>(cost));
  // Of two that are too large, the one with more wall may be the smaller.
  const double looseness =
      rating.is_whole ? 0
                      : static_cast<double>(sketch.area() - std::ranges::count(sketch.slots, brief_.wall));
  if (rating.moves() < std::max(1, interest.least_moves)) {
    const double shortfall = (rating.is_whole ? tuning::kUnsolvable : tuning::kTooLarge) + rating.nearest;
    return {-shortfall - looseness - tuning::kPerChangedCell * changes, std::move(sketch), std::move(rating),
            shortfall, false};
  }
  if (goal.origin == nullptr) burden += tuning::kPerLooseCell * looseness;
  const double moves = rating.moves();
  const double likeness = likeness_of(sketch);
  double shortfall = std::max({0.0, goal.least_points - rating.points, rating.points - goal.most_points}) +
                     tuning::kForACopy * likeness +
                     tuning::kPerLogOfMoves *
                         portable::log(std::max({1.0, goal.moves.low / moves, moves / goal.moves.high}));
  shortfall += 2 * tuning::kPerChangedCell * std::max(0, goal.least_changes - changes);
  if (goal.is_for_moves)
    shortfall += 2 * tuning::kPerLogOfMoves * portable::log(std::max(1.0, tuning::kUnsolvable / moves));
  const bool uses_mechanic =
      (bar && -shortfall - burden <= bar()) || brief_.uses_mechanic(sketch.rows(script_), rating.solution);
  if (!uses_mechanic) shortfall += tuning::kWithoutMechanic;
  // Traps in floor that no solution needs would be walled up in the end.
  if (goal.origin == nullptr && brief_.wall != kNothing && !(bar && -shortfall - burden <= bar()))
    burden += tuning::kPerIdleCell * rater_.count_untouched(sketch, rating.solution);
  return {-shortfall - burden, std::move(sketch), std::move(rating), shortfall,
          uses_mechanic && likeness == 0};
}

std::optional<Foothold> ScriptDesigner::step_from(const Foothold& here, const Goal& goal,
                                                  const std::function<double()>& bar) {
  spend(here.sketch.area() / 4);
  std::optional<Sketch> changed = changed_sketch(brief_, formula_.site(), here.sketch, random_);
  if (!changed) return std::nullopt;
  const Rating& own = here.rating;
  const std::int64_t room = own.solution.empty() ? 0 : tuning::kGrowthOfPositions * own.positions;
  Interest interest{own.is_whole || room == 0
                        ? std::clamp(room, tuning::kFirstPositions, tuning::kMostPositions)
                        : own.positions};
  const bool rises = own.points < goal.least_points || own.moves() < goal.moves.low || goal.is_for_moves;
  if (rises && here.is_sound)
    interest.least_moves =
        static_cast<int>(tuning::kShareOfMovesKept * std::min(own.moves(), goal.moves.high));
  return foothold_at(std::move(*changed), goal, interest, bar);
}

Foothold ScriptDesigner::climb(Foothold start, const Goal& goal, std::int64_t last_effort, Sketch* end) {
  Foothold best = start;
  int stalled = 0;
  const auto goes_on = [&](const Foothold&) {
    return best.shortfall > 0 && stalled++ < tuning::kStalledSteps && effort() < last_effort;
  };
  const auto step = [&](const Foothold& here, search::MeritBar& bar) {
    return step_from(here, goal, std::ref(bar));
  };
  const auto keep_if_best = [&](const Foothold& here) {
    if (here.shortfall >= best.shortfall) return;
    best = here;
    stalled = 0;
  };
  const Foothold last =
      search::anneal(std::move(start), tuning::kTemperature, random_, goes_on, step, keep_if_best);
  if (end != nullptr) *end = last.sketch;
  return best;
}

std::optional<Rows> ScriptDesigner::mutate(const Rows& layout) {
  const std::optional<Sketch> changed =
      changed_sketch(brief_, formula_.site(), Sketch(script_, layout), random_);
  return changed ? std::optional(changed->rows(script_)) : std::nullopt;
}

Candidate ScriptDesigner::find_candidate(const Rows& layout, const Target& target) {
  const Foothold found = foothold_at(Sketch(script_, layout), {.moves = target.moves});
  return {layout, found.rating.points, found.shortfall, found.rating.is_whole && found.is_sound};
}

std::optional<Annealed> ScriptDesigner::anneal(const Rows& layout, const AnnealingPlan& plan) {
  constexpr double kBeyondAnyLevel = 200;
  Goal goal{.moves = request_.moves, .is_for_moves = plan.measure == Measure::kMoves};
  if (!goal.is_for_moves) goal.least_points = kBeyondAnyLevel;
  Sketch end;
  const std::int64_t layouts_before = layouts_;
  const Foothold best =
      climb(foothold_at(Sketch(script_, layout), goal), goal, effort() + plan.effort / 4, &end);
  Annealed annealed{std::nullopt, best.sketch.rows(script_), end.rows(script_), layouts_ - layouts_before};
  if (best.is_sound)
    annealed.best = {tightened(best.sketch).rows(script_),
                     goal.is_for_moves ? best.rating.moves() : best.rating.points, 0};
  return annealed;
}

bool ScriptDesigner::admits(const Rows& level) {
  return solver_.solve(formula_.literals_of(Sketch(script_, level))) == sat::Answer::kSatisfiable;
}

std::optional<std::string_view> ScriptDesigner::find_flaw(const Rows& level, const Verdict& verdict) {
  if (!brief_.uses_mechanic(level, verdict.solution->moves_played)) return "won by walking and pushing alone";
  const bool may_idle = !request_.is_polished() || verdict.difficulty->score.grade() == Grade::kBeginner;
  if (!may_idle && rater_.find_idle_piece(formula_.site(), Sketch(script_, level))) return "a piece is idle";
  return std::nullopt;
}

}  // namespace levelsmith::puzzlescript

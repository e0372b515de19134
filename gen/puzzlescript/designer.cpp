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
      budget_(budget),
      model_(choose_model(brief_, grade_, random)),
      formula_(request.brief, brief_.site_of(model_, request.size)),
      solver_(formula_.cnf(), budget),
      rater_(brief_, request.grading, *this, budget) {}

std::optional<Rows> ScriptDesigner::propose() {
  constexpr int kMostRefusals = 200;
  constexpr int kMostConflicts = 5000;
  constexpr double kShareFromTheModel = 0.2;
  constexpr double kShareIfItTakesDesign = 0.7;
  const Site& site = formula_.site();
  Sketch sketch = model_.sketch;
  // Some games are solvable only by design. The climb then has to lead away from the designer's level.
  const bool fits = sketch.width == site.drawn.width && sketch.height == site.drawn.height && !brief_.pattern;
  if (!fits || model_.moves == 0 ||
      !random_.chance(has_failed_ || !brief_.contacts.empty() ? kShareIfItTakesDesign : kShareFromTheModel)) {
    const int pieces = tuning::kFirstPieces[static_cast<int>(grade_)] + random_.below(2);
    sketch = random_sketch(brief_, site, model_, pieces, random_);
  } else {
    if (!tight_model_) tight_model_ = rater_.roughly_tightened(site, sketch);
    sketch = *tight_model_;
  }
  sat::Literals wishes = formula_.literals_of(sketch);
  const std::int64_t wished = std::ssize(wishes);
  const auto tie_breaks = [&](const sat::Literals& held) { return formula_.tie_breaks(held, random_); };
  const sat::Answer answer =
      solver_.solve_nearest({}, wishes, kMostRefusals, tie_breaks, kMostRefusals, kMostConflicts);
  spend(answer == sat::Answer::kSatisfiable
            ? (wished - std::ssize(wishes) + 1) * formula_.cnf().variables() / 4
            : tuning::kUnitEffort[0] / 100);
  if (answer != sat::Answer::kSatisfiable) return std::nullopt;
  // The formula knows nothing of rooms.
  sketch = formula_.sketch_in(solver_);
  return brief_.allows(site, sketch) ? std::optional(sketch.rows(script_)) : std::nullopt;
}

double ScriptDesigner::expected_loss(const Sketch& sketch, const Rating& rating) const {
  int idle = 0;
  for (int index = 0; index < sketch.area() && brief_.wall != kNothing; ++index) {
    const bool is_decoy = sketch[index] != brief_.floor && brief_.is_decoy[sketch[index]];
    idle += !rating.needed.has(index) && sketch[index] != brief_.wall && !is_decoy &&
            formula_.site().freedoms[index] == Site::Freedom::kAny;
  }
  return tuning::kPerIdleCell * idle;
}

Foothold ScriptDesigner::foothold_at(Sketch sketch, const Goal& goal, const Interest& interest,
                                     const std::function<double()>& bar) {
  ++layouts_;
  Rating rating = rater_.rate(sketch, interest);
  const int changes = goal.origin == nullptr ? 0 : goal.origin->count_differing(sketch);
  const auto cost = static_cast<double>(rating.ticks + tuning::kEffortOfALayout);
  double burden = goal.origin != nullptr
                      ? tuning::kPerChangedCell * changes
                      : tuning::kPerLogOfEffort * portable::log(cost) + cost / tuning::kEffortForAPoint;
  // Of two that are too large, the one with more wall may be the smaller.
  const double looseness =
      rating.is_whole ? 0
                      : static_cast<double>(sketch.area() - std::ranges::count(sketch.slots, brief_.wall));
  if (rating.solution.empty()) {
    const double shortfall = (rating.is_whole ? tuning::kUnsolvable : tuning::kTooLarge) + rating.nearest;
    return {-shortfall - looseness - tuning::kPerChangedCell * changes, std::move(sketch), std::move(rating),
            shortfall, false};
  }
  if (goal.origin == nullptr) burden += tuning::kPerLooseCell * looseness;
  const double moves = rating.moves();
  const double likeness = likeness_to_models(brief_, formula_.site(), sketch);
  const double loss = goal.expects_tightening ? expected_loss(sketch, rating) : 0;
  const double kept_points = goal.least_points > 0 ? rating.points - loss : rating.points;
  burden += loss - (rating.points - kept_points);
  double shortfall = std::max({0.0, goal.least_points - kept_points, rating.points - goal.most_points}) +
                     tuning::kForACopy * likeness +
                     tuning::kPerLogOfMoves *
                         portable::log(std::max({1.0, goal.moves.low / moves, moves / goal.moves.high}));
  shortfall += 2 * tuning::kPerChangedCell * std::max(0, goal.least_changes - changes);
  if (goal.is_for_moves)
    shortfall += 2 * tuning::kPerLogOfMoves * portable::log(std::max(1.0, tuning::kUnsolvable / moves));
  const bool uses_mechanic =
      (bar && -shortfall - burden <= bar()) || brief_.uses_mechanic(sketch.rows(script_), rating.solution);
  if (!uses_mechanic) shortfall += tuning::kWithoutMechanic;
  return {-shortfall - burden, std::move(sketch), std::move(rating), shortfall,
          uses_mechanic && likeness == 0};
}

std::optional<Foothold> ScriptDesigner::step_from(const Foothold& here, const Goal& goal,
                                                  const std::function<double()>& bar) {
  spend(here.sketch.area() / 4);
  std::optional<Sketch> changed = changed_sketch(brief_, formula_.site(), here.sketch, random_);
  if (!changed) return std::nullopt;
  const Rating& own = here.rating;
  const bool rises = own.points < goal.least_points || own.moves() < goal.moves.low || goal.is_for_moves;
  if (!brief_.marks.empty() && goal.origin == nullptr && rises && random_.chance(tuning::kShareOfRemarking)) {
    changed = rater_.remarked(formula_.site(), *changed,
                              std::clamp<std::int64_t>(tuning::kGrowthWithoutMarks * own.positions,
                                                       tuning::kFirstPositions, tuning::kMostPositions),
                              random_);
    if (!changed || *changed == here.sketch) return std::nullopt;
  }
  const std::uint64_t hash = changed->hash();
  if (const auto known = merits_.find(hash); known != merits_.end() && known->second <= bar())
    return std::nullopt;
  const std::int64_t room = own.solution.empty() ? 0 : tuning::kGrowthOfPositions * own.positions;
  Interest interest{own.is_whole || room == 0
                        ? std::clamp(room, tuning::kFirstPositions, tuning::kMostPositions)
                        : own.positions};
  if (own.is_whole || room == 0) interest.most_ticks = std::max(tuning::kEffortOfARating, own.ticks * 5 / 4);
  if (rises && here.is_sound)
    interest.least_moves =
        static_cast<int>(tuning::kShareOfMovesKept * std::min(own.moves(), goal.moves.high));
  Foothold next = foothold_at(std::move(*changed), goal, interest, bar);
  merits_[hash] = next.merit;
  return next;
}

Foothold ScriptDesigner::climb(Foothold start, const Goal& goal, std::int64_t last_effort, Sketch* end) {
  Foothold best = start;
  int stalled = 0;
  merits_.clear();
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
      search::anneal(std::move(start), goal.temperature, random_, goes_on, step, keep_if_best);
  has_failed_ = best.rating.solution.empty();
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
  goal.expects_tightening = true;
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
  const Sketch sketch(script_, level);
  const SymbolFormula formula(request_.brief, site_for(sketch));
  return sat::Solver(formula.cnf(), budget_).solve(formula.literals_of(sketch)) == sat::Answer::kSatisfiable;
}

std::optional<std::string_view> ScriptDesigner::find_flaw(const Rows& level, const Verdict& verdict) {
  if (!brief_.uses_mechanic(level, verdict.solution->moves_played)) return "won by walking and pushing alone";
  const bool may_idle = !request_.is_polished() || verdict.difficulty->score.grade() == Grade::kBeginner;
  const Sketch sketch(script_, level);
  if (!may_idle && rater_.find_idle_piece(site_for(sketch), sketch)) return "a piece is idle";
  return std::nullopt;
}

}  // namespace levelsmith::puzzlescript

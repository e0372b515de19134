#include "studio/ask/script_bench.h"

#include "gen/puzzlescript/tuning.h"
#include "support/text.h"

#include <map>

namespace levelsmith::studio {
namespace {

using puzzlescript::Sketch;

constexpr std::int64_t kEffortOfAWalk = 400'000;  // Some tenths of a second.
constexpr int kMostWalksForOffers = 24;
constexpr double kSecondsForAChange = 0.2;

// With a space for each cell that does not stay.
template <class Stays>
Rows pattern_of(const Drawing& drawing, Stays stays) {
  Rows pattern(drawing.rows.size());
  for (int row = 0; row < std::ssize(pattern); ++row) {
    const std::vector<std::string_view> letters = characters_of(drawing.rows[row]);
    for (int column = 0; column < std::ssize(letters); ++column)
      pattern[row] += stays(Cell{row, column}) ? letters[column] : " ";
  }
  return pattern;
}

}  // namespace

Request script_request_for(const Workshop& workshop, const Drawing& drawing, Request wishes) {
  const puzzlescript::Script& script = *workshop.variant().script;
  const Sketch drawn(script, drawing.rows);
  const auto is_player = [&](int symbol) {
    return symbol != puzzlescript::kNothing &&
           std::ranges::find_first_of(script.legend[symbol].objects, script.player.objects) !=
               script.legend[symbol].objects.end();
  };
  // A drawing without a player is unfinished. Of that, all stays but its commonest symbol inside the frame.
  std::map<int, int> counts;
  for (int index = 0; index < drawn.area(); ++index) counts[drawn[index]] += !drawn.is_on_border(index);
  const int ground = std::ranges::max_element(counts, {}, [](const auto& one) { return one.second; })->first;
  const bool is_unfinished = drawing.locks.empty() && std::ranges::none_of(drawn.slots, is_player);
  const bool is_sketch = workshop.is_sketch(drawing.rows);
  wishes.pattern = pattern_of(drawing, [&](Cell cell) {
    return is_sketch || drawing.locks.contains(cell) ||
           (is_unfinished && drawn.contains(cell) && drawn[drawn.index(cell)] != ground);
  });
  wishes.bare = {drawing.locks.begin(), drawing.locks.end()};
  wishes.count = 1;
  wishes.variant = workshop.variant();
  return wishes;
}

ScriptBench::ScriptBench(const Workshop& workshop, const Drawing& drawing, Budget& budget)
    : workshop_(workshop),
      script_(*workshop.variant().script),
      budget_(budget),
      origin_(script_, drawing.rows),
      offered_{origin_} {
  request_.variant = workshop.variant();
  request_.pattern = pattern_of(drawing, [&](Cell cell) { return drawing.locks.contains(cell); });
  request_.brief = brief_ =
      std::make_shared<puzzlescript::Brief>(puzzlescript::Habits(workshop.variant().script, budget, false),
                                            Ranges{}, request_.pattern, RoomStyle::Symmetry::kNone);
  brief_->bare = {drawing.locks.begin(), drawing.locks.end()};
  brief_->admit(origin_);
}

void ScriptBench::keep_mechanic_of(const Verdict& verdict) {
  if (!brief_->uses_mechanic(origin_.rows(script_), verdict.solution->moves_played))
    brief_->plain_twin.reset();
}

bool ScriptBench::try_offering(const Sketch& sketch, const Offer& offer) {
  if (std::ranges::count(offered_, sketch) > 0) return false;
  const Rows rows = sketch.rows(script_);
  const std::optional<Replay> solution =
      workshop_.solve(rows, Question::Aim::kAny, kSecondsForAChange, budget_).solution;
  if (!solution) return false;
  offered_.push_back(sketch);
  offer(rows, workshop_.assess(rows, kPatienceForAnOffer, budget_, solution));
  return true;
}

void ScriptBench::vary(const Verdict& verdict, Heading heading, Random& random, const Offer& offer) {
  constexpr double kLeastGain = 3;
  constexpr double kGainPerOffer = 6;
  constexpr int kCellsOfALikeness = 3;
  keep_mechanic_of(verdict);
  puzzlescript::ScriptDesigner designer(request_, std::nullopt, random, budget_);
  const double points = verdict.difficulty->points();
  const double way = heading == Heading::kEasier ? -1 : 1;
  for (int walks = 0; walks < kMostWalksForOffers && offered_.size() <= kMostOffers; ++walks) {
    const auto offers = static_cast<int>(offered_.size());
    const double aim = points + (heading == Heading::kAlike ? 0 : way * kGainPerOffer * offers);
    // Or the easiest level would be one that is over at once.
    const puzzlescript::Goal goal{aim - kLeastGain,
                                  aim + kLeastGain,
                                  {static_cast<int>(verdict.solution->moves / 3) + 1},
                                  false,
                                  &origin_,
                                  heading == Heading::kAlike ? kCellsOfALikeness + offers : 1};
    const puzzlescript::Foothold end =
        designer.climb(designer.foothold_at(origin_, goal), goal, designer.effort() + kEffortOfAWalk);
    const bool is_fit =
        heading == Heading::kAlike ? end.shortfall == 0 : way * (end.rating.points - points) >= kLeastGain;
    if (end.is_sound && is_fit) try_offering(end.sketch, offer);
  }
}

void ScriptBench::tighten(const Verdict& verdict, Random& random, const Offer& offer) {
  keep_mechanic_of(verdict);
  try_offering(puzzlescript::ScriptDesigner(request_, std::nullopt, random, budget_).tightened(origin_),
               offer);
}

// A single change opens a wall, or moves a piece. If none helps, the climb looks for several.
std::optional<int> ScriptBench::repair(Random& random, const Offer& offer) {
  brief_->plain_twin.reset();
  const puzzlescript::Site site = brief_->drawn_site();
  std::vector<std::pair<int, Sketch>> changes;
  for (int from = 0; from < origin_.area(); ++from) {
    for (int to = 0; to < origin_.area() && origin_[from] != brief_->floor; ++to) {
      if (origin_[from] == brief_->wall ? to != from : origin_[to] != brief_->floor) continue;
      budget_.tick(origin_.area());
      Sketch changed = origin_;
      changed.set(to, origin_[from]);
      changed.set(from, brief_->floor);
      const int distance = std::abs(origin_.cell(from).row - origin_.cell(to).row) +
                           std::abs(origin_.cell(from).column - origin_.cell(to).column);
      if (distance <= 2 && brief_->allows(site, changed)) changes.emplace_back(distance, std::move(changed));
    }
  }
  std::ranges::stable_sort(changes, {}, [](const auto& change) { return change.first; });
  for (const auto& [distance, changed] : changes) {
    if (offered_.size() <= kMostOffers) try_offering(changed, offer);
  }
  if (offered_.size() > 1) return 1;
  puzzlescript::ScriptDesigner designer(request_, std::nullopt, random, budget_);
  const puzzlescript::Goal goal{.origin = &origin_};
  for (int walks = 0; walks < kMostWalksForOffers && offered_.size() <= kMostOffers; ++walks) {
    const puzzlescript::Foothold end =
        designer.climb(designer.foothold_at(origin_, goal, {puzzlescript::tuning::kFirstPositions}), goal,
                       designer.effort() + kEffortOfAWalk);
    if (end.is_sound) try_offering(end.sketch, offer);
  }
  return std::nullopt;
}

std::set<Cell> ScriptBench::idle_floor(const Verdict& verdict) {
  std::set<Cell> idle;
  for (int index = 0; index < origin_.area() && verdict.optimal && brief_->wall != puzzlescript::kNothing;
       ++index) {
    if (origin_[index] != brief_->floor) continue;
    Sketch walled = origin_;
    walled.set(index, brief_->wall);
    const Verdict other =
        workshop_.solve(walled.rows(script_), Question::Aim::kOptimum, kSecondsForAChange, budget_);
    if (other.optimal && other.lower_bound == verdict.lower_bound) idle.insert(origin_.cell(index));
  }
  return idle;
}

}  // namespace levelsmith::studio

#include "gen/run/maximizer.h"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "gen/design/tuning.h"
#include "gen/run/admission.h"
#include "gen/run/unit_attempt.h"
#include "support/in_order.h"

namespace levelsmith {

Maximizer::Maximizer(const Game& game, const Request& request, Journal& journal)
    : game_(game), request_(request), journal_(journal) {
  while (planned_.size() < tuning::kStretchesAtOnce) planned_.push_back(plan());
  journal.replay([&](const Journal::Entry& entry) {
    commit(entry.result);
    planned_.pop_front();
  });
}

double Maximizer::Runner::promise() const {
  return trail.height -
         std::abs(trail.height) * (1 - std::pow(1 + stretches_in_vain, -tuning::kFadingOfPromise));
}

bool Maximizer::is_done() const {
  if (is_full()) return request_.effort && tally_.layouts >= *request_.effort;
  return static_cast<double>(fruitless_) > tuning::kMostFruitlessStretches * request_.patience;
}

Stretch Maximizer::plan() {
  const std::uint64_t number = next_turn_++ * request_.shard.count + request_.shard.index;
  Random random(combine(~request_.seed, number));
  Stretch stretch{number, number, {}, tuning::kHastyStretchEffort};
  if (is_full()) stretch = {number, number, {}, tuning::kFirstStretchEffort, leaders_.back().merit};
  if (runners_.empty() ||
      random.chance(is_full() ? tuning::kShareOfNewLineages : 1 - tuning::kShareOfNewLineages))
    return stretch;
  std::ranges::stable_sort(runners_, std::greater{}, &Runner::promise);
  Runner& runner = runners_[random.chance(tuning::kShareForTheRecord)
                                ? 0
                                : random.below(std::min<std::size_t>(runners_.size(), request_.share()))];
  ++runner.stretches_in_vain;
  const Trail& trail = runner.trail;
  stretch.lineage = trail.lineage;
  stretch.effort = is_full() ? tuning::kStretchEffort : tuning::kFirstStretchEffort;
  stretch.layout = random.chance(tuning::kShareFromThePeak) ? trail.peak : trail.end;
  const auto leader = std::ranges::find(leaders_, trail.lineage, &Leader::lineage);
  if (leader != leaders_.end()) stretch.bar = leader->merit;
  return stretch;
}

void Maximizer::follow(const Trail& trail) {
  const auto known =
      std::ranges::find(runners_, trail.lineage, [](const Runner& runner) { return runner.trail.lineage; });
  if (known == runners_.end()) {
    runners_.push_back({trail});
  } else if (trail.height >= known->trail.height) {
    *known = {trail, trail.height > known->trail.height ? 0 : known->stretches_in_vain};
  } else {
    known->trail.end = trail.end;
  }
  if (std::ssize(runners_) > tuning::kSpareLineages + request_.share())
    runners_.erase(
        std::ranges::min_element(runners_, {}, [](const Runner& runner) { return runner.trail.height; }));
}

bool Maximizer::offer(Leader leader) {
  leader.prints = distinguishing_prints(request_, leader.level);
  const auto is_rival = [&](const Leader& other) {
    return other.lineage == leader.lineage ||
           std::ranges::find_first_of(leader.prints, other.prints) != leader.prints.end();
  };
  const auto is_no_worse = [&](const Leader& other) { return other.merit >= leader.merit; };
  const auto is_unbeaten = [&](const Leader& other) { return is_no_worse(other) && is_rival(other); };
  if (find_exclusion(request_, leader.level) || std::ranges::any_of(leaders_, is_unbeaten) ||
      (is_full() && is_no_worse(leaders_.back())))
    return false;
  std::erase_if(leaders_, is_rival);
  if (is_full()) leaders_.pop_back();
  leaders_.insert(std::ranges::find_if_not(leaders_, is_no_worse), leader);
  return true;
}

bool Maximizer::commit(const UnitResult& result) {
  tally_ += result.tally;
  if (result.trail) follow(*result.trail);
  const bool gains =
      !result.levels.empty() && offer({result.trail->lineage, result.trail->merit, result.levels[0]});
  fruitless_ = gains || is_full() ? 0 : fruitless_ + 1;
  planned_.push_back(plan());
  return gains;
}

std::optional<Limit> Maximizer::run(int jobs, std::size_t bytes, const Budget& budget,
                                    const std::function<void()>& on_gain) {
  SharedMemory memory(bytes);
  std::optional<Limit> limit;
  std::atomic<bool> is_over = is_done();
  const auto next = [&]() -> std::optional<Stretch> {
    if (is_over) return std::nullopt;
    const Stretch stretch = planned_.front();
    planned_.pop_front();
    return stretch;
  };
  const auto work = [&](const Stretch& stretch) {
    return attempt_unit(stretch.number, memory, budget, is_over,
                        [&](Budget& own) { return run_stretch(game_, request_, stretch, own); });
  };
  run_in_order(jobs, tuning::kStretchesAtOnce, next, work, [&](UnitAttempt done) {
    if (is_over) return;
    limit = done.limit;
    if (!limit && commit(journal_.append(done.number, std::move(done.result)).result)) on_gain();
    is_over = limit || is_done();
  });
  return limit;
}

}  // namespace levelsmith

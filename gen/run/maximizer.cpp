#include "gen/run/maximizer.h"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "gen/design/tuning.h"
#include "gen/run/admission.h"
#include "gen/run/unit_attempt.h"
#include "support/in_order.h"
#include "support/portable_math.h"

namespace levelsmith {

Maximizer::Maximizer(const Game& game, const Request& request, Journal& journal)
    : game_(game), request_(request), journal_(journal) {
  while (planned_.size() < tuning::kSlicesAtOnce) planned_.push_back(plan());
  journal.replay([&](const Journal::Entry& entry) {
    commit(entry.result);
    planned_.pop_front();
  });
}

double Maximizer::Contender::promise() const {
  return slice_end.height -
         std::abs(slice_end.height) * (1 - portable::pow(1 + slices_in_vain, -tuning::kFadingOfPromise));
}

bool Maximizer::is_done() const {
  if (is_full()) return request_.effort && tally_.layouts >= *request_.effort;
  return static_cast<double>(fruitless_) > tuning::kMostFruitlessSlices * request_.patience;
}

Slice Maximizer::plan() {
  const std::uint64_t number = next_turn_++ * request_.shard.count + request_.shard.index;
  Random random(combine(~request_.seed, number));
  Slice slice{number, number, {}, tuning::kHastySliceEffort};
  if (is_full()) slice = {number, number, {}, tuning::kFirstSliceEffort, leaders_.back().merit};
  if (contenders_.empty() ||
      random.chance(is_full() ? tuning::kShareOfNewLineages : 1 - tuning::kShareOfNewLineages))
    return slice;
  std::ranges::stable_sort(contenders_, std::greater{}, &Contender::promise);
  Contender& contender =
      contenders_[random.chance(tuning::kShareForTheRecord)
                      ? 0
                      : random.below(std::min<std::size_t>(contenders_.size(), request_.share()))];
  ++contender.slices_in_vain;
  const SliceEnd& slice_end = contender.slice_end;
  slice.lineage = slice_end.lineage;
  slice.effort = is_full() ? tuning::kSliceEffort : tuning::kFirstSliceEffort;
  slice.layout = random.chance(tuning::kShareFromThePeak) ? slice_end.peak : slice_end.end;
  const auto leader = std::ranges::find(leaders_, slice_end.lineage, &Leader::lineage);
  if (leader != leaders_.end()) slice.bar = leader->merit;
  return slice;
}

void Maximizer::follow(const SliceEnd& slice_end) {
  const auto known = std::ranges::find(
      contenders_, slice_end.lineage, [](const Contender& contender) { return contender.slice_end.lineage; });
  if (known == contenders_.end()) {
    contenders_.push_back({slice_end});
  } else if (slice_end.height >= known->slice_end.height) {
    *known = {slice_end, slice_end.height > known->slice_end.height ? 0 : known->slices_in_vain};
  } else {
    known->slice_end.end = slice_end.end;
  }
  if (std::ssize(contenders_) > tuning::kSpareLineages + request_.share())
    contenders_.erase(std::ranges::min_element(
        contenders_, {}, [](const Contender& contender) { return contender.slice_end.height; }));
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
  if (result.slice_end) follow(*result.slice_end);
  const bool gains =
      !result.levels.empty() && offer({result.slice_end->lineage, result.slice_end->merit, result.levels[0]});
  fruitless_ = gains || is_full() ? 0 : fruitless_ + 1;
  planned_.push_back(plan());
  return gains;
}

std::optional<Limit> Maximizer::run(int jobs, std::size_t bytes, const Budget& budget,
                                    const std::function<void()>& on_gain) {
  SharedMemory memory(bytes);
  std::optional<Limit> limit;
  std::atomic<bool> is_over = is_done();
  const auto next = [&]() -> std::optional<Slice> {
    if (is_over) return std::nullopt;
    const Slice slice = planned_.front();
    planned_.pop_front();
    return slice;
  };
  const auto work = [&](const Slice& slice) {
    return attempt_unit(slice.number, memory, budget, is_over,
                        [&](Budget& own) { return run_slice(game_, request_, slice, own); });
  };
  run_in_order(jobs, tuning::kSlicesAtOnce, next, work, [&](UnitAttempt done) {
    if (is_over) return;
    limit = done.limit;
    if (!limit && commit(journal_.append(done.number, std::move(done.result)).result)) on_gain();
    is_over = limit || is_done();
  });
  return limit;
}

}  // namespace levelsmith

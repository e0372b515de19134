#include "verify/sokoban/team/team.h"

#include <algorithm>
#include "support/system/machine.h"
#include "support/system/thread.h"

namespace levelsmith::sokoban {
namespace {

// In effort, of which a thread does some 400 million a second. Rounds grow, so that exchanging stays cheap,
// but each is played to its end, so they stay a small part of the whole.
constexpr std::int64_t kShortestRound = 200'000;
constexpr std::int64_t kLongestRound = 60'000'000;
constexpr std::int64_t kRoundsInWhole = 12;
constexpr std::int64_t kWorthAThread = 2'000'000;

bool is_working(const Team::Member& member) {
  return member.outcome == search::Outcome::kUnfinished && !member.lacks_memory;
}

// A search that runs out of memory makes room for the others. Any other failure waits for the end of the
// round.
template <class Work>
void guard(Team::Member& member, Work work) {
  try {
    work();
  } catch (const LimitReached& reached) {
    member.lacks_memory = reached.limit() == Limit::kMemory;
    if (member.lacks_memory) member.searcher.reset();
    if (!member.lacks_memory) member.failure = std::current_exception();
  } catch (...) {
    member.failure = std::current_exception();
  }
}

}  // namespace

Team::Member::Member(Recruit terms, const Budget& shared, std::int64_t now)
    : recruit(std::move(terms)),
      share(100 * recruit.share),
      joins_at(now + recruit.wait),
      budget(shared),
      allowance(budget.spent()) {
  if (shared.memory() != nullptr) budget.with_memory(&memory.emplace(shared.memory()));
}

void Team::dismiss(Role role) {
  members_.remove_if([&](const Member& member) {
    if (member.recruit.role != role) return false;
    effort_of_dismissed_ += member.effort;
    return true;
  });
}

void Team::scale_shares(Role role, int percent) {
  for (Member& member : members_) {
    if (member.recruit.role == role) member.share = member.recruit.share * percent;
  }
}

void Team::limit_to(double seconds) {
  budget_.with_seconds(seconds);
  for (Member& member : members_) member.budget.with_seconds(seconds);
}

bool Team::has(Role role) const {
  return std::ranges::any_of(members_, [&](const Member& member) { return member.recruit.role == role; });
}

bool Team::has_working(Role role) const {
  return std::ranges::any_of(members_, [&](const Member& member) {
    return member.recruit.role == role && member.share > 0 && is_working(member);
  });
}

search::Effort Team::effort() const {
  search::Effort total = effort_of_dismissed_;
  for (const Member& member : members_) total += member.effort;
  return total;
}

// Shares out the next round.
std::vector<Team::Member*> Team::share_out_round() {
  std::vector<Member*> called;
  for (Member& member : members_) {
    if (is_working(member) && member.share > 0) called.push_back(&member);
  }
  if (called.empty()) return called;
  given_out_ = std::max(given_out_, std::ranges::min(called, {}, &Member::joins_at)->joins_at);
  std::erase_if(called, [&](const Member* member) { return member->joins_at > given_out_; });
  std::int64_t shares = 0;
  for (const Member* member : called) shares += member->share;
  round_ = std::clamp(given_out_ / kRoundsInWhole, kShortestRound, kLongestRound);
  given_out_ += round_;
  for (Member* member : called) member->allowance += round_ * member->share / shares;
  return called;
}

// Which search runs out of memory first would depend on the threads. So they work at the same time only while
// there is plenty. Returns whether there is.
bool Team::make_room() {
  if (budget_.memory() == nullptr) return true;
  const std::size_t plenty = budget_.memory()->capacity() / 3;
  const auto used = [&] {
    std::size_t bytes = 0;
    for (const Member& member : members_) bytes += member.memory->used();
    return bytes;
  };
  if (used() <= plenty || steady_) return used() <= plenty;
  std::vector<Member*> largest_first;
  for (Member& member : members_) {
    if (member.searcher && member.memory->used() > plenty / members_.size()) largest_first.push_back(&member);
  }
  std::ranges::stable_sort(largest_first, std::greater{},
                           [](const Member* member) { return member->memory->used(); });
  for (Member* member : largest_first) {
    if (used() > plenty) guard(*member, [&] { member->searcher->start_over(); });
  }
  release_freed_memory();  // Many small tables that grow leave holes in the heap, which no pool counts.
  return used() <= plenty;
}

void Team::take_turn(Member& member) {
  constexpr std::int64_t kSlice = 32;
  while (member.outcome == search::Outcome::kUnfinished && member.budget.spent() < member.allowance) {
    member.budget.tick(kSlice);
    member.outcome = member.searcher->run(kSlice);
  }
  if (member.outcome == search::Outcome::kFound) member.solution = member.searcher->solution();
}

bool Team::play_round(Blackboard& blackboard, const std::function<void(Member&)>& report) {
  const bool has_room = make_room();
  const std::vector<Member*> called = share_out_round();
  for (Member* member : called) {
    guard(*member, [&] {
      if (!member->searcher) member->searcher = member->recruit.make(member->budget, member->effort);
      member->searcher->exchange(blackboard);
    });
  }

  std::vector<Member*> queue = called;
  std::erase_if(queue, [](const Member* member) { return !member->searcher || member->failure; });
  std::ranges::stable_sort(queue, std::greater{},
                           [](const Member* member) { return member->allowance - member->budget.spent(); });
  std::atomic<std::size_t> taken = 0;
  const auto serve = [&] {
    for (std::size_t at = taken++; at < queue.size(); at = taken++)
      guard(*queue[at], [&] { take_turn(*queue[at]); });
  };
  {
    const bool wants_help = has_room && round_ >= kWorthAThread && queue.size() > 1;
    const SpareThreads::Loan loan =
        budget_.borrow_threads(wants_help ? static_cast<int>(queue.size()) - 1 : 0);
    run_on_threads(1 + loan.threads(), serve);
  }

  for (Member* member : called) {
    if (member->searcher) guard(*member, [&] { member->searcher->exchange(blackboard); });
    report(*member);
    member->solution.reset();
    if (!is_working(*member)) member->searcher.reset();
  }
  for (const Member* member : called) {
    if (member->failure) std::rethrow_exception(member->failure);
  }
  return !called.empty();
}

}  // namespace levelsmith::sokoban

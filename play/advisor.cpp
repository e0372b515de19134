#include "play/advisor.h"

#include <stdexcept>

#include "verify/verdict.h"

namespace levelsmith::play {
namespace {

constexpr double kShortSeconds = 0.4;
constexpr double kLongSeconds = 8;
constexpr double kShorteningSeconds = 1;
constexpr std::size_t kSearchBytes = std::size_t{256} << 20;
constexpr std::chrono::seconds kLongestWait{10};

}  // namespace

Advice Advisor::advise(const Rows& start, const std::string& moves, const std::string& caller) {
  const Replay so_far = engine_.rules().replay(start, moves, variant_);
  if (so_far.wins()) return {Status::kSolvable};
  Advice advice = decide(so_far.position, caller);
  if (advice.status == Status::kUnsolvable) find_way_back(start, so_far.moves_played, advice);
  return advice;
}

Advice Advisor::look_up(const Rows& position, const SolutionCache::Known& known) const {
  if (!known.solution) return {Status::kUnsolvable};
  Replay replay = engine_.rules().replay(position, *known.solution, variant_);
  if (!replay.wins()) throw std::logic_error("a cached solution does not replay: " + replay.fault);
  return {Status::kSolvable, std::move(replay)};
}

Advice Advisor::decide(const Rows& position, const std::string& caller) {
  const std::optional<SolutionCache::Known> before = cache_.find(position);
  if (before && before->from_solver) return look_up(position, *before);
  if (!searches_.allows(caller))
    throw Refusal(Refusal::kTooOften, "That is a lot of questions. Wait a moment.");
  Status status = Status::kUnknown;
  {
    const Slots::Hold hold(short_searches_, kLongestWait);
    status = search(position, Question::Aim::kShortest, kShortSeconds);
  }
  if (status == Status::kUnknown && !before) {
    const Slots::Hold hold(long_searches_, std::chrono::seconds(0));
    if (search(position, Question::Aim::kAny, kLongSeconds) == Status::kSolvable)
      search(position, Question::Aim::kShortest, kShorteningSeconds);
  }
  const std::optional<SolutionCache::Known> known = cache_.find(position);
  return known ? look_up(position, *known) : Advice{};
}

Status Advisor::search(const Rows& position, Question::Aim aim, double seconds) {
  MemoryPool memory(kSearchBytes);
  Level level;
  level.rows = position;
  Question question{aim, {}, variant_};
  if (const auto known = cache_.find(position); known && known->solution)
    question.known = look_up(position, *known).solution.moves_played;
  const Verdict verdict = solve_level(
      engine_, level, question, Budget().with_seconds(seconds).with_memory(&memory).with_cancel(&cancelled_));
  if (verdict.solution) cache_.add(position, {verdict.solution->moves_played});
  if (verdict.status == Status::kUnsolvable) cache_.add(position, {});
  return verdict.status;
}

// What is lost stays lost, so the first lost position can be found by halving.
void Advisor::find_way_back(const Rows& start, const std::string& moves, Advice& advice) {
  const Slots::Hold hold(short_searches_, kLongestWait);
  const std::vector<std::string_view> steps = engine_.rules().split_moves(moves);
  std::int64_t open = -1;
  std::int64_t lost = std::ssize(steps);
  while (lost - open > 1) {
    const std::int64_t middle = (open + lost) / 2;
    const std::string_view kept(moves.data(), steps[middle].data());
    const Rows position = engine_.rules().replay(start, kept, variant_).position;
    const std::optional<SolutionCache::Known> known = cache_.find(position);
    const Status status =
        known ? look_up(position, *known).status : search(position, Question::Aim::kAny, kShortSeconds);
    if (status == Status::kUnsolvable) {
      lost = middle;
    } else {
      open = middle;
      advice.certain = status == Status::kSolvable;
    }
  }
  if (open >= 0) advice.undo_to = open;
}

}  // namespace levelsmith::play

#include "verify/sokoban/solver.h"

#include <algorithm>
#include <stdexcept>

#include "verify/astar_answer.h"
#include "verify/sokoban/fixed_search.h"
#include "verify/sokoban/optimal/fewest_moves.h"
#include "verify/sokoban/regroup.h"
#include "verify/sokoban/team/line_up.h"

namespace levelsmith::sokoban {
namespace {

using Aim = Question::Aim;

// Positions that A* has to itself in a level where a proof is feasible. Most small levels end within them.
constexpr std::int64_t kHeadStartForAny = 2000;
constexpr std::int64_t kHeadStartForOptimum = 20'000;

// In percent of the shares in line_up.cpp.
constexpr int kFullShare = 100;
constexpr int kLeadingProver = 15 * kFullShare;  // Where A* is the likeliest to prove the fewest pushes.
constexpr int kFindersBesideProof = 30;          // For the optimum, any solution is only an upper bound.
constexpr int kProverBesideFinders = 30;         // For any solution, A* helps where a proof is feasible,
constexpr int kHopelessProver = 10;              // and seldom elsewhere.
constexpr int kBoundersBesideFinders = 8;
constexpr int kProofBesideShortening = 50;  // Where a proof is not feasible.

// Parts of the time that is left once there is a solution. The rest is for grading.
constexpr double kTimeForFeasibleProof = 0.8;
constexpr double kTimeForUnlikelyProof = 0.1;

// The effort for naming the culprits, beyond as much again as the refutation took.
constexpr std::int64_t kEffortToNameFew = 1'000'000;
constexpr std::int64_t kEffortToNameMany = 20'000'000;

class Solver {
 public:
  Solver(const Room& room, const Question& question, Budget& budget, Finding& finding, const Keep& keep)
      : room_(room),
        question_(question),
        budget_(budget),
        finding_(finding),
        keep_(keep),
        team_(budget, question.most_ticks != Question{}.most_ticks) {
    blackboard_.metric = question.aim == Aim::kAny ? Metric::kPushes : *question.metric;
    // On a vast level, setting up a search can use up a limit.
    finding.lower_bound = blackboard_.lower_bound = room.least_pushes;
  }

  void run(const std::optional<std::vector<Push>>& known) {
    if (known) blackboard_.offer({room_, *known, budget_});
    publish();
    open_with_astar();
    if (!blackboard_.best) find();
    finding_.ticks_to_solve = team_.given_out();
    if (finding_.status == Status::kUnsolvable) return name_culprits();
    if (blackboard_.best && question_.aim != Aim::kOptimum) polish();
    if (blackboard_.best && question_.aim == Aim::kAny) return;
    if (blackboard_.best && question_.aim == Aim::kShortest) return shorten();
    // Now that there is a solution, some time is left for grading, and an unlikely proof is not waited for.
    if (const auto left = budget_.seconds_left();
        left && question_.aim == Aim::kAuto && !question_.is_counted())
      team_.limit_to(*left * (room_.is_proof_feasible() ? kTimeForFeasibleProof : kTimeForUnlikelyProof));
    prove();
    if (is_open()) throw LimitReached(Limit::kMemory);
  }

 private:
  bool is_within_limit() const {
    return finding_.effort.expanded < question_.most_expansions && team_.given_out() < question_.most_ticks;
  }
  bool is_proved() const {
    return blackboard_.best && blackboard_.best->length(blackboard_.metric).first <= blackboard_.lower_bound;
  }
  bool is_open() const {
    return finding_.status != Status::kUnsolvable && !is_proved() && is_within_limit() &&
           blackboard_.lower_bound < question_.enough_bound;
  }

  int prover_share() const {
    return room_.is_proof_feasible() && blackboard_.metric == Metric::kPushes ? kLeadingProver : kFullShare;
  }

  template <class GoesOn>
  void play_while(GoesOn goes_on) {
    while (goes_on() && team_.play_round(blackboard_, [&](Team::Member& member) { take_results(member); })) {
    }
  }

  void add(const std::vector<Recruit>& recruits) {
    for (const Recruit& recruit : recruits) team_.add(recruit);
  }

  // Most small levels end here, before any other search is set up.
  void open_with_astar() {
    const std::int64_t head_start = question_.aim == Aim::kAny ? kHeadStartForAny : kHeadStartForOptimum;
    const std::int64_t most = room_.is_proof_feasible() ? head_start : 1;
    add(provers_for(room_, blackboard_.metric));
    play_while([&] { return is_open() && finding_.effort.expanded < most; });
  }

  void find() {
    if (!is_open()) return;
    const bool wants_proof = question_.aim == Aim::kOptimum;
    add(helpers_for(room_));
    if (!wants_proof || blackboard_.metric == Metric::kPushes) add(finders_for(room_));
    add(bounders_for(room_, blackboard_.metric));
    if (wants_proof) {
      team_.scale_shares(Role::kProver, prover_share());
      team_.scale_shares(Role::kFinder, kFindersBesideProof);
    } else {
      team_.scale_shares(Role::kProver, room_.is_proof_feasible() ? kProverBesideFinders : kHopelessProver);
      team_.scale_shares(Role::kBounder, kBoundersBesideFinders);
    }
    play_while([&] { return is_open() && !blackboard_.best; });
    team_.dismiss(Role::kFinder);
  }

  // A designer needs to know where the trouble is, and the search that refuted the level may not say.
  void name_culprits() {
    const std::int64_t end =
        2 * team_.given_out() + (room_.is_proof_feasible() ? kEffortToNameFew : kEffortToNameMany);
    if (question_.is_counted() || blackboard_.culprits) return;
    dismiss_all();
    add(helpers_for(room_));
    play_while([&] { return !blackboard_.culprits && team_.given_out() < end; });
  }

  void dismiss_all() {
    for (const Role role : {Role::kProver, Role::kBounder, Role::kHelper, Role::kShortener})
      team_.dismiss(role);
  }

  // A greedy search wanders. A little more effort takes most of that out.
  void polish() {
    constexpr std::int64_t kLeastEffort = 12'000'000;
    if (is_proved()) return;
    const std::int64_t end = team_.given_out() + kLeastEffort + team_.given_out() / 8;
    for (const Role role : {Role::kProver, Role::kBounder, Role::kHelper}) team_.scale_shares(role, 0);
    add(shorteners_for(room_, blackboard_.metric, false, Thoroughness::kQuick));
    play_while([&] { return team_.given_out() < end; });
    team_.dismiss(Role::kShortener);
  }

  // The provers go on from where they are.
  void resume_proof(int percent) {
    if (!team_.has(Role::kBounder)) add(bounders_for(room_, blackboard_.metric));
    const bool counts_pushes = blackboard_.metric == Metric::kPushes;
    team_.scale_shares(Role::kProver, prover_share() * percent / kFullShare);
    team_.scale_shares(Role::kBounder, percent);
    if (counts_pushes) team_.dismiss(Role::kHelper);
    if (!counts_pushes && !team_.has(Role::kHelper)) add(helpers_for(room_));
    team_.scale_shares(Role::kHelper, percent);
  }

  bool can_prove() const { return team_.has_working(Role::kProver) || team_.has_working(Role::kBounder); }

  void prove() {
    if (!is_open()) return;
    resume_proof(kFullShare);
    if (blackboard_.best) add(shorteners_for(room_, blackboard_.metric, false, Thoroughness::kForProof));
    play_while([&] { return is_open() && (can_prove() || team_.has_working(Role::kShortener)); });
  }

  // Shortens the solution in the metric, with a proof if that is cheap, and then in the other measure.
  void shorten() {
    constexpr double kShareOfFirst = 0.8;
    const std::optional<double> seconds = question_.is_counted() ? std::nullopt : budget_.seconds_left();
    const auto has_time = [&] {
      return static_cast<double>(team_.given_out()) <
                 static_cast<double>(question_.most_ticks) * kShareOfFirst &&
             (!seconds || budget_.seconds_left() > *seconds * (1 - kShareOfFirst));
    };
    if (is_open()) {
      resume_proof(room_.is_proof_feasible() ? kFullShare : kProofBesideShortening);
      add(shorteners_for(room_, blackboard_.metric, false, Thoroughness::kThorough));
      play_while([&] {
        return is_open() && team_.has_working(Role::kShortener) &&
               (blackboard_.metric != Metric::kPushes || has_time());
      });
      play_while([&] { return is_open() && room_.is_proof_feasible() && can_prove() && has_time(); });
    }
    dismiss_all();
    if (is_proved() && blackboard_.metric == Metric::kPushes && room_.is_proof_feasible()) {
      const Shortened found = fewest_moves(room_, blackboard_.best->pushes, budget_);
      blackboard_.offer({room_, found.pushes, budget_});
      publish();
      if (found.is_proved) return;
    }
    add(shorteners_for(room_, blackboard_.metric, true, Thoroughness::kThorough));
    play_while([&] { return is_within_limit(); });
  }

  void take_results(Team::Member& member) {
    finding_.effort = team_.effort();
    if (member.lacks_memory) finding_.limit = Limit::kMemory;
    if (member.outcome == search::Outcome::kExhausted && member.recruit.is_complete) return refute();
    if (!member.searcher) return;
    blackboard_.lower_bound = std::max(blackboard_.lower_bound, member.searcher->lower_bound());
    // A bounder may have solved only the relaxation.
    if (member.solution && (member.recruit.role != Role::kBounder || can_be_played(room_, *member.solution)))
      offer(*member.solution);
    if (member.recruit.role == Role::kProver && !blackboard_.best && !member.failure) {
      if (const auto unproved = member.searcher->solution()) offer(*unproved);
    }
    publish();
  }

  void refute() {
    if (blackboard_.best) throw std::logic_error("one search refutes a level that another has solved");
    if (finding_.status != Status::kUnsolvable) record_exhaustion(finding_);
    if (blackboard_.culprits) finding_.refute(*blackboard_.culprits);
  }

  // Regrouping and counting moves get no limit, so that a solution is never lost to one.
  void offer(const std::vector<Push>& pushes) {
    if (finding_.status == Status::kUnsolvable)
      throw std::logic_error("one search solves a level that another has refuted");
    Budget unlimited;
    blackboard_.offer({room_,
                       blackboard_.metric == Metric::kPushes ? regroup(room_, pushes, unlimited) : pushes,
                       unlimited});
    publish();
  }

  void publish() {
    finding_.lower_bound = blackboard_.lower_bound;
    if (!blackboard_.best || (question_.aim == Aim::kOptimum && !is_proved())) return;
    if (published_ != blackboard_.improvements) keep_(blackboard_.best->pushes);
    published_ = blackboard_.improvements;
    finding_.status = Status::kSolvable;
    finding_.optimal = is_proved() && blackboard_.metric == question_.metric;
  }

  const Room& room_;
  const Question& question_;
  Budget& budget_;
  Finding& finding_;
  const Keep& keep_;
  Blackboard blackboard_;
  Team team_;
  int published_ = 0;
};

}  // namespace

void search_room(const Room& room, const Question& question, const std::optional<std::vector<Push>>& known,
                 Budget& budget, Finding& finding, const Keep& keep) {
  const bool counts_positions = question.most_expansions != Question{}.most_expansions;
  if (question.aim != Aim::kOptimum || !counts_positions || !room.is_proof_feasible())
    return Solver(room, question, budget, finding, keep).run(known);
  // The generator proves small levels by the million, and its limits are tuned to the positions of A* alone.
  finding.lower_bound = room.least_pushes;
  if (const auto pushes = search_optimum(room, *question.metric, question.most_expansions, budget, finding)) {
    keep(*pushes);
    finding.status = Status::kSolvable;
    finding.optimal = true;
  }
}

}  // namespace levelsmith::sokoban

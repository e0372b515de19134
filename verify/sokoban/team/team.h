#pragma once

#include <exception>
#include <functional>
#include <list>
#include <memory>

#include "verify/sokoban/searcher.h"

namespace levelsmith::sokoban {

enum class Role {
  kProver,    // Proves the optimum in the metric that is asked for.
  kBounder,   // Proves lower bounds in that metric, and may find a solution.
  kFinder,    // Finds any solution.
  kHelper,    // Finds deadlocks.
  kShortener  // Shortens the best solution.
};

// A search that is yet to be set up, and its terms.
struct Recruit {
  Role role;
  std::function<std::unique_ptr<Searcher>(Budget&, search::Effort&)> make;
  int share;                // Of each round's effort, against the others' shares.
  std::int64_t wait = 0;    // It joins once the team has spent so much more effort.
  bool is_complete = true;  // Whether its exhaustion proves that there is no solution.
};

// Searches that work side by side in rounds, and exchange what they know between rounds. A round is measured
// in effort, not time, and nothing passes between the searches during one. So they can have a thread each, or
// all share one, and the results are the same.
class Team {
 public:
  struct Member {
    Member(Recruit terms, const Budget& shared, std::int64_t now);

    Recruit recruit;
    int share;
    std::int64_t joins_at;
    std::optional<MemoryPool> memory;
    Budget budget;
    std::int64_t allowance;  // What its budget may have spent by the end of the round.
    search::Effort effort;
    std::unique_ptr<Searcher> searcher;
    search::Outcome outcome = search::Outcome::kUnfinished;
    std::optional<std::vector<Push>> solution;  // Found in this round.
    bool lacks_memory = false;
    std::exception_ptr failure;
  };

  // A `steady` team never starts a search over to save memory, so its results do not depend on how much there
  // is.
  explicit Team(Budget budget, bool steady = false) : budget_(std::move(budget)), steady_(steady) {}

  void add(Recruit recruit) { members_.emplace_back(std::move(recruit), budget_, given_out_); }
  void dismiss(Role role);
  // Gives each member in the role this much of the share that it was recruited with.
  void scale_shares(Role role, int percent);
  void limit_to(double seconds);

  bool has(Role role) const;
  // Whether a member in this role has work left.
  bool has_working(Role role) const;
  std::int64_t given_out() const { return given_out_; }
  search::Effort effort() const;

  // Calls `report` for each member that has had a turn. Only then does it throw, if a limit of time was
  // reached. Returns false if none had anything to do.
  bool play_round(Blackboard& blackboard, const std::function<void(Member&)>& report);

 private:
  std::vector<Member*> share_out_round();
  bool make_room();
  static void take_turn(Member& member);

  Budget budget_;
  bool steady_;
  std::list<Member> members_;
  search::Effort effort_of_dismissed_;
  std::int64_t given_out_ = 0;
  std::int64_t round_ = 0;  // The effort of the latest round.
};

}  // namespace levelsmith::sokoban

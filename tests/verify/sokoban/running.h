#pragma once

#include "tests/verify/asking.h"
#include "verify/grid/walker.h"
#include "verify/sokoban/team/team.h"

namespace levelsmith::testing {

// Through the plain rules.
inline Replay replay_of(const Rows& rows, const sokoban::Room& room,
                        const std::vector<sokoban::Push>& pushes) {
  Budget budget;
  Walker walker(room.board, {}, budget);
  for (const sokoban::Push push : pushes) walker.push(room.plan.cell(push.from), push.direction);
  return sokoban::engine().rules().replay(rows, walker.moves(), {});
}

// What some searches find with no others to help, or to cover for them.
struct Attempt {
  Attempt(const std::vector<sokoban::Recruit>& recruits, std::int64_t effort, sokoban::Blackboard news = {})
      : board(std::move(news)) {
    sokoban::Team team{Budget()};
    for (sokoban::Recruit recruit : recruits) {
      recruit.wait = 0;
      team.add(recruit);
    }
    const auto take_results = [&](sokoban::Team::Member& member) {
      is_refuted =
          is_refuted || (member.outcome == search::Outcome::kExhausted && member.recruit.is_complete);
      lower_bound = std::max(lower_bound, member.searcher->lower_bound());
      if (member.solution) solution = member.solution;
    };
    while (!is_refuted && !solution && team.given_out() < effort && team.play_round(board, take_results)) {
    }
  }

  sokoban::Blackboard board;
  bool is_refuted = false;
  search::Cost lower_bound = 0;
  std::optional<std::vector<sokoban::Push>> solution;
};

constexpr std::int64_t kAmpleEffort = 2'000'000'000;

// A goal room of sixteen.
constexpr const char* kWarehouse =
    "####################|#....  #   #       #|#....  # $ #   $   #|#....      #  $ $  #|"
    "#....  # $   $ # $ #|######## $ ## ##$  #|#     $  $ #   $   #|#  $       $   $ $@#|"
    "#      #   #       #|####################";

}  // namespace levelsmith::testing

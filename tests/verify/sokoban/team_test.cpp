#include <mutex>
#include <set>
#include <thread>

#include "tests/verify/sokoban/running.h"

namespace levelsmith::testing {

// Does nothing but spend its budget, and note the threads that it is run on.
class Idler : public sokoban::Searcher {
 public:
  Idler(Budget& budget, std::set<std::thread::id>& threads)
      : budget_(budget), threads_(threads), hoard_(budget) {}

  search::Outcome run(std::int64_t) override {
    threads_.insert(std::this_thread::get_id());
    std::this_thread::sleep_for(std::chrono::microseconds(100));
    hoard_.resize(hoard_.size() + 1000);
    budget_.tick(1'000'000);
    return search::Outcome::kUnfinished;
  }

 private:
  Budget& budget_;
  std::set<std::thread::id>& threads_;
  MeteredVector<char> hoard_;
};

sokoban::Recruit idler(std::set<std::thread::id>& threads) {
  return {sokoban::Role::kFinder,
          [&threads](Budget& budget, search::Effort&) { return std::make_unique<Idler>(budget, threads); },
          1};
}

TEST(SokobanTeam, BorrowsSpareThreadsAndGivesThemBack) {
  for (const int spare : {0, 1}) {
    SpareThreads lender(spare);
    sokoban::Team team(Budget().with_helpers(&lender));
    std::array<std::set<std::thread::id>, 3> threads;
    for (auto& own : threads) team.add(idler(own));
    sokoban::Blackboard board;
    while (team.given_out() < 500'000'000) team.play_round(board, [](sokoban::Team::Member&) {});
    threads[0].merge(threads[1]);
    threads[0].merge(threads[2]);
    EXPECT_EQ(threads[0].size() > 1, spare > 0);
    EXPECT_EQ(lender.borrow(9).threads(), spare);
  }
}

TEST(SokobanTeam, ASearchThatRunsOutOfMemoryMakesRoomForTheRest) {
  MemoryPool memory(100'000);
  sokoban::Team team(Budget().with_memory(&memory));
  std::set<std::thread::id> threads;
  team.add(idler(threads));
  team.add(idler(threads));
  sokoban::Blackboard board;
  std::vector<std::int64_t> ends;
  const auto note_end = [&](sokoban::Team::Member& member) {
    if (member.lacks_memory) ends.push_back(member.budget.spent());
  };
  while (team.play_round(board, note_end)) {
  }
  ASSERT_EQ(ends.size(), 2U);
  EXPECT_LT(ends[0], ends[1]);
  EXPECT_EQ(memory.used(), 0U);
}

TEST(SokobanTeam, ThreadsChangeNoResult) {
  for (const Question::Aim aim : {Question::Aim::kAny, Question::Aim::kAuto}) {
    const auto solve = [&](int spare) {
      SpareThreads lender(spare);
      const Verdict verdict = solve_level(sokoban::engine(), level_of(rows_of(kWarehouse)),
                                          {aim, {}, {}, 60'000}, Budget().with_helpers(&lender));
      return std::tuple(verdict.solution.value().moves_played, verdict.lower_bound, verdict.effort.expanded,
                        verdict.effort.generated);
    };
    EXPECT_EQ(solve(0), solve(3));
  }
}

TEST(SokobanTeam, ProvesTheOptimumOfAGoalRoomOfSixteen) {
  const Verdict verdict =
      ask(sokoban::engine(), rows_of(kWarehouse), {Question::Aim::kOptimum, {}, {}, 2'000'000});
  EXPECT_TRUE(verdict.optimal) << verdict.reason;
}

}  // namespace levelsmith::testing

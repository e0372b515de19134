#include "levels/files/level_reader.h"
#include "levels/walk.h"
#include "tests/verify/sokoban/running.h"
#include "verify/sokoban/deadlocks/deadlock_learner.h"
#include "verify/sokoban/greedy/quick_matching.h"
#include "verify/sokoban/team/line_up.h"

namespace levelsmith::testing {

// Lets all the searches learn for a while, and then holds what they know against each position of a solution.
void expect_solution_survives(const Rows& rows, const Replay& solution) {
  using Bits = Bitboard<6>;
  const sokoban::Room room(rows);
  if (needs_wide_bitboard(room.plan) || room.boxes.empty()) return;
  std::vector<sokoban::Recruit> recruits = sokoban::helpers_for(room);
  std::ranges::copy(sokoban::bounders_for(room, Metric::kPushes), std::back_inserter(recruits));
  std::ranges::copy_n(sokoban::finders_for(room).begin() + 2, 2, std::back_inserter(recruits));
  Attempt attempt(recruits, 6'000'000);
  ASSERT_FALSE(attempt.is_refuted);
  ASSERT_LE(attempt.lower_bound, solution.pushes);

  const sokoban::BitRoom<Bits> bit_room(room);
  Budget budget;
  for (const sokoban::PlayMode mode : {sokoban::PlayMode::kForward, sokoban::PlayMode::kBackward}) {
    sokoban::DeadlockLearner<Bits> side(bit_room, mode, budget);
    side.exchange(attempt.board);
    sokoban::QuickMatching matching(room, mode, budget);
    Bits boxes = bit_room.start;
    Square player = room.player;
    for (const char letter : solution.moves_played) {
      const bool is_push = is_one_of(letter, kPushLetters);
      const auto way = static_cast<Direction>((is_push ? kPushLetters : kStepLetters).find(letter));
      player = room.plan.next(player, way);
      if (!is_push) continue;
      const sokoban::Move move{player, room.plan.next(player, way), player, way};
      boxes = boxes.moved(move.from, move.to);
      ASSERT_FALSE(side.loses(boxes, move) || side.deadlocks().any(boxes, player) ||
                   side.spot_check(boxes, player, move.to, 100));
      ASSERT_TRUE(matching.set(squares_of(boxes), player));
    }
  }
}

TEST(KnownSolutions, NoPruningCutsOneOfTheCorpus) {
  const char* corpus =
      std::getenv("LEVELSMITH_CORPUS");  // NOLINT(concurrency-mt-unsafe): tests have one thread
  if (corpus == nullptr || *corpus == 0) GTEST_SKIP() << "LEVELSMITH_CORPUS is not set";
  const std::array games{&sokoban::engine().rules()};
  const auto ignore = [](const std::string&) {};
  int solutions = 0;
  for (const char* file : {"original-and-extra.sok", "extremely-easy.sok", "jsoko-parsing.sok"}) {
    const auto reader =
        open_levels(TextSource(std::string(corpus) + "/real-files/" + file, {"", ignore, ignore}), games);
    while (const std::optional<Level> level = reader->next()) {
      SCOPED_TRACE(std::string(file) + ": " + level->title);
      if (games[0]->defect_of(*level)) continue;
      for (const Replay& replay : replay_records(*games[0], *level, {})) {
        if (replay.wins()) expect_solution_survives(level->rows, replay);
        solutions += replay.wins();
      }
    }
  }
  EXPECT_GE(solutions, 100);
}

}  // namespace levelsmith::testing

#include "gen/design/changes.h"
#include "studio/ask/fill.h"
#include "studio/ask/repair.h"
#include "studio/ask/variations.h"
#include "studio/review/overlays.h"
#include "tests/studio/designing.h"

namespace levelsmith::testing {
namespace {

const studio::Drawing locked_level{rows_of("########|##  .  #|# $ #$ #|# .@   #|##   ###|########"),
                                   {{2, 2}, {1, 4}, {3, 5}, {2, 4}, {4, 5}}};

void expect_locks_kept(const studio::Drawing& drawing, const Rows& offered) {
  for (const Cell cell : drawing.locks)
    EXPECT_EQ(offered[cell.row][cell.column], drawing.rows[cell.row][cell.column]) << join(offered, "\n");
}

// Tries every change, with no regard to why the level is lost.
bool is_mended_within(const Board& board, int changes) {
  const Rows rows = workshop_for().rows_of(board);
  if (workshop_for().rules().find_defect(rows)) return false;
  if (brute_force_sokoban(rows, Counted::kPushes)) return true;
  return changes > 0 &&
         std::ranges::any_of(changes_of(workshop_for().rules(), board, {}), [&](const Change& change) {
           return is_mended_within(changed(board, change), changes - 1);
         });
}

Request wishes_for(std::vector<Grade> grades) {
  Request request;
  request.grades = std::move(grades);
  return request;
}

}  // namespace

TEST(Repair, TakesAsFewChangesAsBruteForce) {
  Random random(8);
  std::map<int, int> levels_by_changes;
  for (int i = 0; i < 150; ++i) {
    Board board = workshop_for().board_of(random_sokoban(random, 4, 4, 2, i % 5 == 0));
    for (int spoiled = 0; spoiled < 4; ++spoiled)
      board = changed(board, random.pick(changes_of(workshop_for().rules(), board, {})));
    const Rows rows = workshop_for().rows_of(board);
    if (assessed(rows).status != Status::kUnsolvable) continue;
    Budget budget;
    Offers offers;
    const int changes =
        studio::repair(workshop_for(), {rows}, budget, offers.take).value_or(studio::kMostRepairChanges + 1);
    ++levels_by_changes[changes];
    EXPECT_FALSE(is_mended_within(board, std::min(changes - 1, 2))) << join(rows, "\n");
    for (const auto& [mended, verdict] : offers.all)
      EXPECT_EQ(brute_force_sokoban(mended, Counted::kPushes), verdict.solution->pushes);
  }
  EXPECT_GT(std::min(levels_by_changes[1], levels_by_changes[2]), 5);
}

TEST(Fill, KeepsTheFloorOnlyOnceARoomIsDrawn) {
  const auto pattern_for = [](const char* drawn) {
    return join(*studio::request_for(workshop_for(), {rows_of(drawn)}, {}).pattern, "|");
  };
  EXPECT_EQ(pattern_for("#####|#   #|# . #|#####"), "#####|#???#|#?.?#|#####");
  EXPECT_EQ(pattern_for("#####|#  ##|# . #|#####"), "#####|#  ##|# . #|#####");
}

TEST(Repair, KeepsTheLocksInAMaze) {
  const studio::Drawing drawing{rows_of("%%%%%%%|%A %K %|%  %  E|%%%%%%%"), {{1, 3}, {1, 4}, {1, 1}}};
  Budget budget;
  Offers offers;
  EXPECT_EQ(studio::repair(workshop_for("maze"), drawing, budget, offers.take), 1);
  ASSERT_EQ(offers.all.size(), 1U);
  EXPECT_EQ(offers.all[0].first[2], "%     E");
}

TEST(Variations, GoTheirWayAndKeepTheLocks) {
  const Verdict verdict = assessed(locked_level.rows);
  for (const studio::Heading heading :
       {studio::Heading::kHarder, studio::Heading::kEasier, studio::Heading::kAlike}) {
    Budget budget;
    Random random(1);
    Offers offers;
    studio::vary(workshop_for(), locked_level, verdict, heading, random, budget, offers.take);
    EXPECT_GT(offers.all.size(), 1U);
    for (const auto& [rows, offered] : offers.all) {
      const double gain = assessed(rows).difficulty->points() - verdict.difficulty->points();
      EXPECT_TRUE(heading == studio::Heading::kHarder   ? gain >= 3
                  : heading == studio::Heading::kEasier ? gain <= -3
                                                        : std::abs(gain) <= 8)
          << gain;
      expect_locks_kept(locked_level, rows);
    }
  }
}

TEST(Variations, TighteningLeavesNoIdleFloorButTheLocked) {
  Budget budget;
  Random random(1);
  Offers offers;
  studio::tighten(workshop_for(), locked_level, assessed(locked_level.rows), random, budget, offers.take);
  ASSERT_FALSE(offers.all.empty());
  for (const auto& [rows, verdict] : offers.all) {
    expect_locks_kept(locked_level, rows);
    EXPECT_EQ(brute_force_sokoban(rows, Counted::kPushes),
              brute_force_sokoban(locked_level.rows, Counted::kPushes));
    EXPECT_TRUE(
        std::ranges::includes(locked_level.locks, studio::idle_floor(workshop_for(), rows, verdict, budget)))
        << join(rows, "\n");
  }
}

TEST(Fill, KeepsLockedCellsAsTheyAreEvenEmptyOnes) {
  const studio::Drawing maze{rows_of("%%%%%%%%|%A     %|%  O   %|%S  K  E|%      %|%%%%%%%%"),
                             {{1, 1}, {2, 2}, {2, 4}, {3, 7}}};
  for (const auto& [game, drawing] : {std::pair{"sokoban", locked_level}, {"maze", maze}}) {
    Budget budget;
    Offers offers;
    Request request = studio::request_for(workshop_for(game), drawing, wishes_for({Grade::kEasy}));
    ASSERT_FALSE(studio::prepare_or_explain(workshop_for(game), request, budget));
    studio::fill(workshop_for(game), request, budget, offers.take, Offers().take);
    EXPECT_EQ(offers.all.size(), studio::kMostOffers);
    for (const auto& [rows, verdict] : offers.all) {
      expect_locks_kept(drawing, rows);
      EXPECT_EQ(assessed(rows, workshop_for(game)).difficulty->score.grade(), Grade::kEasy);
    }
  }
}

TEST(Fill, NarrowsAConflictToItsCells) {
  const auto conflict_in = [](const std::string& board) {
    Budget budget;
    Request request = studio::request_for(workshop_for(), {rows_of(board)}, wishes_for({}));
    const studio::Conflict conflict = studio::prepare_or_explain(workshop_for(), request, budget).value();
    return marked(rows_of(board), conflict.cells) + " " + conflict.words;
  };
  const std::string snakes = conflict_in("########|#?S??S?#|#??????#|#??.???#|#??????#|########");
  EXPECT_CONTAINS(snakes, "########|#?x??x?#|#??????#|#??.???#|#??????#|########");
  EXPECT_CONTAINS(snakes, "at most one snake in a row");
  EXPECT_CONTAINS(conflict_in("########|#??????#|#??#???#|#?#$???#|#??????#|#??????#|########"),
                  "|#??x???#|#?xx???#|");
}

}  // namespace levelsmith::testing

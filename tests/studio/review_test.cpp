#include "gen/design/changes.h"
#include "studio/review/blame.h"
#include "studio/review/overlays.h"
#include "tests/studio/designing.h"

namespace levelsmith::testing {
namespace {

std::string blamed(const std::string& board, std::string_view game = "sokoban") {
  Budget budget;
  const Rows rows = rows_of(board);
  return marked(rows,
                studio::cells_to_blame(workshop_for(game), rows, assessed(rows, workshop_for(game)), budget));
}

}  // namespace

TEST(Blame, MarksTheCellsThatAreAtFault) {
  EXPECT_EQ(blamed("######|#@$.@#|######"), "######|#x$.x#|######");
  EXPECT_EQ(blamed("#######|#@$$ .#|#######"), "#######|#@xx .#|#######");
  EXPECT_EQ(blamed("       | ## ## | #@$.# | ##### "), "       | ##x## | #@$.# | ##### ");
  EXPECT_EQ(blamed("#######|#@$.#.#|#$#####|#######"), "#######|#@$.#x#|#$#####|#######");
  EXPECT_EQ(blamed("######|#$@$.#|#.   #|######"), "######|#x@$.#|#.   #|######");
  EXPECT_EQ(blamed("#######|#.$$ .#|#  @  #|#######"), "#######|#.xx .#|#  @  #|#######");
  EXPECT_EQ(blamed("%%%%%%|%A %K%|%E%%%%", "maze"), "%%%%%%|%A %x%|%E%%%%");
}

TEST(Overlays, AgreeWithBruteForce) {
  Random random(3);
  std::array<std::size_t, 3> marks{};
  for (int i = 0; i < 120; ++i) {
    const Rows rows = random_sokoban(random, 5, 4, 1 + i % 2, i % 4 == 0);
    const std::optional<int> pushes = brute_force_sokoban(rows, Counted::kPushes);
    if (pushes.value_or(0) == 0) continue;
    SCOPED_TRACE(join(rows, "\n"));
    Budget budget;
    const studio::Workshop& workshop = workshop_for();
    std::set<Cell> idle;
    for (const Cell cell : bare_floor(workshop.rules(), workshop.board_of(rows))) {
      Rows walled = rows;
      walled[cell.row][cell.column] = '#';
      if (!workshop.rules().find_defect(walled) && brute_force_sokoban(walled, Counted::kPushes) == pushes)
        idle.insert(cell);
    }
    EXPECT_EQ(studio::idle_floor(workshop, rows, assessed(rows), budget), idle);

    const std::set<studio::FirstPush> losing = studio::losing_pushes(workshop, rows, budget);
    const std::set<Cell> dead = studio::dead_cells(workshop, rows);
    Rows here = rows;
    for (int step = 0; step < 200; ++step) {
      const Direction way = random.pick(kDirections);
      const Replay next = workshop.rules().replay(here, std::string{"lurd"[way]}, {});
      if (next.is_legal() && next.pushes == 0) here = next.position;
      if (next.pushes == 0 || !next.is_legal()) continue;
      const Cell box = workshop.board_of(next.position).find(Piece::kPlayer)[0];
      const bool is_lost = !brute_force_sokoban(next.position, Counted::kPushes);
      EXPECT_EQ(losing.contains({box, way}), is_lost);
      EXPECT_TRUE(is_lost || !dead.contains(box.step(way)));
    }
    marks = {marks[0] + idle.size(), marks[1] + losing.size(), marks[2] + dead.size()};
  }
  EXPECT_GT(std::ranges::min(marks), 20U);
}

TEST(Overlays, DeadCellsNeedNoValidBoard) {
  const Rows rows = rows_of("######|#    #|#  . #|#    #|######");
  EXPECT_EQ(marked(rows, studio::dead_cells(workshop_for(), rows)), "######|#xxxx#|#x .x#|#xxxx#|######");
}

}  // namespace levelsmith::testing

#include <set>

#include "levels/snakes.h"
#include "levels/sokoban/rules.h"
#include "levels/walk.h"
#include "tests/verify/asking.h"
#include "verify/sokoban/moves/directed_room.h"
#include "verify/sokoban/team/line_up.h"

// Each property is put to the plain rules, one step at a time, on random positions.

namespace levelsmith::testing {
namespace {

using sokoban::Property;

Board board_of(const Rows& rows) {
  return {rows, sokoban::kLegend};
}

// The position after one move, if the plain rules allow it.
std::optional<Rows> after_move(const Rows& rows, Direction way) {
  const Replay replay = sokoban::rules().replay(rows, kStepLetters.substr(way, 1), {});
  return replay.is_legal() ? std::optional(replay.position) : std::nullopt;
}

Rows with_snakes_as_walls(Rows rows) {
  for (std::string& row : rows) std::ranges::replace(row, 'S', '#');
  return rows;
}

bool is_push(const Rows& rows, Direction way) {
  const Board board = board_of(rows);
  return board.has(board.find(Piece::kPlayer)[0].step(way), Piece::kBox);
}

// The positions that the searches' moves lead to in one direction, with the player standing still first.
std::set<Rows> box_moves(const Rows& rows, sokoban::PlayMode mode, Direction way) {
  using Bits = Bitboard<1>;
  const sokoban::Room room(rows);
  const sokoban::BitRoom<Bits> bits(room);
  const bool pulls = mode == sokoban::PlayMode::kBackward;
  const auto position = [&](Square from, Square to, Square player) {
    Board board = board_of(rows);
    board.move(Piece::kBox, room.plan.cell(from), room.plan.cell(to));
    board.move(Piece::kPlayer, room.plan.cell(room.player), room.plan.cell(player));
    return board.rows(sokoban::kLegend);
  };
  const Bits here = bits.only(room.player);
  std::set<Rows> directed;
  sokoban::DirectedRoom<Bits>(bits, mode)
      .for_each_move(bits.start, here, bits.floor(), way, [&](const sokoban::Move& move) {
        directed.insert(position(move.from, move.to, move.player));
      });
  std::set<Rows> undirected;
  const auto note = [&](Square from, Square to, const Bits&) {
    if (room.plan.direction(from, to) == way)
      undirected.insert(position(from, to, pulls ? 2 * to - from : from));
  };
  if (pulls) bits.for_each_pull(bits.start, here, bits.floor(), note);
  if (!pulls) bits.for_each_push(bits.start, here, bits.floor(), note);
  EXPECT_EQ(directed, undirected);
  return directed;
}

// A plain move that ends on no line is legal, and a box on none can go without making a move illegal.
std::optional<bool> is_plain_off_sight_lines(const Rows& rows, Direction way, const Rows& plain_next) {
  const Board board = board_of(rows);
  const auto is_on_a_line = [&](Cell cell) { return watcher(board, cell, kFixed).has_value(); };
  const Cell player = board_of(plain_next).find(Piece::kPlayer)[0];
  if (!after_move(rows, way)) return is_on_a_line(player) ? std::nullopt : std::optional(false);
  return std::ranges::all_of(board.find(Piece::kBox), [&](Cell box) {
    Board fewer = board;
    fewer.remove(box, Piece::kBox);
    return is_on_a_line(box) || box == player || after_move(fewer.rows(sokoban::kLegend), way).has_value();
  });
}

// Whether a move from this position bears the property out. Nothing if it has no bearing on it.
std::optional<bool> bears_out(Property property, const Rows& rows, Direction way) {
  const std::optional<Rows> next = after_move(rows, way);
  const std::optional<Rows> plain = after_move(with_snakes_as_walls(rows), way);
  switch (property) {
    case Property::kPlainMovesOnly:
      return next ? std::optional(with_snakes_as_walls(*next) == plain) : std::nullopt;
    case Property::kFreeFloorIsOpen:
      return plain ? std::optional(next.has_value()) : std::nullopt;
    case Property::kPlainOffSightLines:
      return plain ? is_plain_off_sight_lines(rows, way, *plain) : std::nullopt;
    case Property::kWalksCanBeUndone:
      return next && !is_push(rows, way) ? std::optional(after_move(*next, opposite(way)) == rows)
                                         : std::nullopt;
    case Property::kPushesRunBackwards: {
      const std::set<Rows> pulled = box_moves(rows, sokoban::PlayMode::kBackward, way);
      if (!pulled.empty() && after_move(*pulled.begin(), opposite(way)) != rows) return false;
      if (!next || !is_push(rows, way)) return pulled.empty() ? std::nullopt : std::optional(true);
      return box_moves(*next, sokoban::PlayMode::kBackward, opposite(way)) == std::set{rows};
    }
    case Property::kBoxesOnlyHinder:
      if (!next) return std::nullopt;
      return std::ranges::all_of(board_of(rows).find(Piece::kBox), [&](Cell box) {
        Board fewer = board_of(rows);
        fewer.remove(box, Piece::kBox);
        return after_move(fewer.rows(sokoban::kLegend), way).has_value();
      });
  }
  return std::nullopt;
}

// Visits the positions of a random walk through each of some random levels. With `snakes`, each has one in
// force.
template <class Visit>
void for_each_random_position(int snakes, Visit visit) {
  Random random(41);
  for (int level = 0; level < 120; ++level) {
    Rows rows = board_of(random_sokoban(random, 6, 4, random.between(2, 5), snakes)).rows(sokoban::kLegend);
    const sokoban::Room room(rows);
    if (room.plan.beside_snakes().empty() != (snakes == 0) ||
        !exposure(room.board, room.plan.cell(room.player)).empty())
      continue;
    for (int step = 0; step < 15; ++step) {
      SCOPED_TRACE(join(rows, "|"));
      visit(rows, room);
      rows = after_move(rows, random.pick(kDirections)).value_or(rows);
    }
  }
}

}  // namespace

TEST(SokobanProperties, EachHoldsWhereItIsClaimedAndHasACounterExampleWhereNot) {
  for (const Property property :
       {Property::kPlainMovesOnly, Property::kWalksCanBeUndone, Property::kPushesRunBackwards,
        Property::kBoxesOnlyHinder, Property::kFreeFloorIsOpen, Property::kPlainOffSightLines}) {
    for (const int snakes : {0, 2}) {
      SCOPED_TRACE("property " + std::to_string(static_cast<int>(property)) + ", snakes " +
                   std::to_string(snakes));
      bool is_claimed = false;
      int examples = 0;
      int counter_examples = 0;
      for_each_random_position(snakes, [&](const Rows& rows, const sokoban::Room& room) {
        is_claimed = room.has({property});
        for (const Direction way : kDirections) {
          if (const std::optional<bool> holds = bears_out(property, rows, way))
            ++(*holds ? examples : counter_examples);
        }
      });
      EXPECT_GT(examples, 100);
      EXPECT_EQ(counter_examples == 0, is_claimed) << counter_examples;
    }
  }
}

TEST(SokobanMoves, ThePushesAreThoseOfThePlainRules) {
  for (const int snakes : {0, 2}) {
    int pushes = 0;
    for_each_random_position(snakes, [&](const Rows& rows, const sokoban::Room&) {
      for (const Direction way : kDirections) {
        const std::optional<Rows> next = is_push(rows, way) ? after_move(rows, way) : std::nullopt;
        EXPECT_EQ(box_moves(rows, sokoban::PlayMode::kForward, way),
                  next ? std::set{*next} : std::set<Rows>{});
        pushes += next.has_value();
      }
    });
    EXPECT_GT(pushes, 50);
  }
}

TEST(SokobanLineUp, LeavesOutEachSearchWhoseNeedsALevelLacks) {
  const auto sizes = [](const std::string& board, bool is_studied = false) {
    sokoban::Room room(rows_of(board));
    if (is_studied) room.study_snakes();
    return std::vector{sokoban::provers_for(room, Metric::kPushes).size(),
                       sokoban::bounders_for(room, Metric::kPushes).size(),
                       sokoban::bounders_for(room, Metric::kMoves).size(), sokoban::finders_for(room).size(),
                       sokoban::helpers_for(room).size()};
  };
  EXPECT_EQ(sizes("######|#@$ .#|#    #|######"), (std::vector<std::size_t>{1, 2, 1, 14, 2}));
  EXPECT_EQ(sizes("######|#@$ .#|#S   #|######"), (std::vector<std::size_t>{1, 0, 0, 1, 0}));
  EXPECT_EQ(sizes("######|#@$ .#|#S   #|######", true), (std::vector<std::size_t>{1, 2, 1, 14, 2}));
}

}  // namespace levelsmith::testing

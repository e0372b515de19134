#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "levels/board.h"
#include "levels/level.h"
#include "levels/picture.h"
#include "levels/row_syntax.h"

namespace levelsmith {

namespace puzzlescript {
struct Script;
}

// Options that change a game's rules.
struct Variant {
  bool diagonal = false;
  std::string tile_goal{};  // See tiles/goal.h.
  // Off only to ask a solver whether a level can be won with no box or rock between the player and a snake.
  bool shields = true;
  std::shared_ptr<const puzzlescript::Script> script{};  // A designer's own rules.

  bool operator==(const Variant& other) const;
};

// What a sequence of moves does under the plain rules.
struct Replay {
  std::string fault;         // Empty if the moves are legal and win.
  std::string moves_played;  // In the game's notation, with pushes marked as they really happen.
  std::int64_t moves = 0;
  std::int64_t pushes = 0;
  std::int64_t cost = 0;
  Rows position{};         // The board after the moves. Empty if one is illegal.
  std::string obstacle{};  // What made a move illegal. `fault` also says which move it was.

  // For the illegal move at this place, from 1.
  void stop_at(std::int64_t place, std::string_view move, std::string cause);
  bool is_legal() const { return !position.empty(); }
  bool wins() const { return fault.empty(); }
};

// One game as files and players know it: no search, and nothing clever, so that it can judge the rest.
class Rules : public RowSyntax {
 public:
  virtual std::string_view name() const = 0;
  // As a sentence has it.
  virtual std::string_view title() const = 0;

  // For a game with a walking player: its symbols, and its board with the blank cells around the outline
  // marked as outside. Any other game has no legend.
  virtual Legend legend() const { return {}; }
  virtual Board outlined(Board board) const { return board; }
  // Tells apart games whose rows look alike, by the lines of one board.
  virtual bool resembles(const Rows& /*lines*/) const { return true; }
  bool is_whole(const Rows& rows) const override { return !find_defect(rows); }

  // The single moves in `moves`, which has no run-length counts. A letter each, unless the game says
  // otherwise.
  virtual std::vector<std::string_view> split_moves(std::string_view moves) const;

  // Throws InputError for a board past the limits.
  virtual std::optional<Defect> find_defect(const Rows& rows) const = 0;
  // The same, unless the level was already damaged when it was read.
  std::optional<Defect> defect_of(const Level& level) const {
    return level.damage ? level.damage : find_defect(level.rows);
  }

  // The board without the cells that may be there by accident, if it has any, and what those are.
  struct StricterReading {
    Rows rows;
    std::string_view left_out;
  };
  virtual std::optional<StricterReading> stricter_reading(const Rows& /*rows*/) const { return std::nullopt; }

  // These need a board without defect.
  virtual Replay replay(const Rows& rows, std::string_view moves, const Variant& variant) const = 0;
  // The same level, without what only fills its rectangle.
  virtual Rows trimmed(const Rows& rows) const { return rows; }
  virtual Picture picture(const Rows& rows, const Variant& variant) const = 0;
  // One board for all that are the same level, whatever their orientation and the player's place in its
  // region.
  virtual Rows canonical(const Rows& rows, const Variant& variant) const = 0;
};

}  // namespace levelsmith

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "verify/grid/position_codec.h"
#include "verify/maze/relaxed_play.h"

namespace levelsmith::maze {

// The maze as the choices that decide whether it is won, whatever that costs. A walk can be undone, so the
// player is reduced to a region. A key outside all snakes' lines shields nothing and only stops rocks, so it
// is taken as soon as it can be.
class Choices {
 public:
  Choices(const Labyrinth& maze, Budget& budget);

  // Each of these two sets the position that the rest is about.
  void go_to_start();
  void go_to(search::State state, std::optional<Choice> then = std::nullopt);

  const Position& position() const { return position_; }
  search::State state() const { return state_; }
  bool is_won() const;
  void list(std::vector<Choice>& choices) const;

  // The moves for choices that win from the start, and the choices within such moves.
  std::string write(const std::vector<Choice>& choices);
  std::vector<Choice> read(std::string_view moves) const;

 private:
  enum Mark : std::uint8_t { kRock = 1, kKey = 2, kWatched = 4, kMet = 8 };

  bool has(Square square, int marks) const { return (marks_[square] & marks) != 0; }
  bool is_seen(Square square, Square pushed_to) const;
  void make(Choice choice);
  Square flood(bool stops_at_a_key);
  void settle();

  const Labyrinth& maze_;
  Budget& budget_;
  PositionCodec codec_;
  int screens_;  // The marks that stop a snake's sight.
  Position position_;
  std::vector<Word> state_;
  std::vector<std::uint8_t> marks_;
  std::vector<Square> region_;
};

}  // namespace levelsmith::maze

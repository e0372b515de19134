#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "levels/data/actions.h"

// Text in lower case that is nothing but moves.
namespace levelsmith {

constexpr std::size_t kMostAnswerMoves = 1'000'000;

// The moves that somebody gave for a level, or why none can be made out.
struct Answer {
  static Answer unreadable(std::string_view cause) { return {{}, std::string(cause)}; }
  static Answer unclear() { return {{}, "the text holds no clear answer", true}; }
  bool is_readable() const { return fault.empty(); }

  std::vector<Action> actions;
  std::string fault;
  bool is_unclear = false;      // Nothing looked like moves, so another way of reading may be tried.
  bool follows_others = false;  // Earlier marked answers were passed over for it.
};

// Letters, words, arrows, or action numbers under `scheme` if there is one. Throws InputError past the limit.
Answer read_moves(std::string_view passage, const Rules& rules, const Rows& rows, const ActionScheme* scheme);

// "left", or a letter that is a move under some scheme.
bool is_one_move(std::string_view word);

// "2. Left" and "Step 2: left" count their moves, and do not repeat them.
std::string_view without_numbering(std::string_view line);

}  // namespace levelsmith

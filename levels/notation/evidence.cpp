#include "levels/notation/evidence.h"

#include <algorithm>
#include <set>

#include "levels/deeptrip/rules.h"
#include "levels/maze/rules.h"
#include "levels/notation/plausibility.h"
#include "levels/sokoban/rules.h"
#include "levels/tiles/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// How unlikely it is that a plausible board is an accident.
enum class Weight {
  kDegenerate,  // It counts only in a file that holds nothing else.
  kFair,        // It counts beside titles and notes.
  kDecisive,    // It counts anywhere.
};

// The text that boards account for, in letters.
constexpr std::size_t kLettersOfATitle = 40;
constexpr std::size_t kLettersOfAPreface = 300;
constexpr std::size_t kLettersForACell = 10;
constexpr std::size_t kCellsThatCount = 25;  // Or a wide banner would account for a whole script.
// Each cell of a board that makes no sense counts against the reading as so many letters.
constexpr std::size_t kLettersOfAStrayCell = 3;

std::ptrdiff_t count_of(const Rows& rows, std::string_view symbols) {
  return std::ranges::count_if(join(rows, ""), [&](char symbol) { return is_one_of(symbol, symbols); });
}

bool is_walled_drawing(const Rows& rows, char wall) {
  constexpr std::size_t kFewestRows = 3;
  const auto has_two_walls = [&](const std::string& row) { return std::ranges::count(row, wall) >= 2; };
  return rows.size() >= kFewestRows && std::ranges::all_of(rows, has_two_walls);
}

// More foreign characters than a slip of the hand leaves, as in a block of comments.
bool has_prose(const Rows& rows, std::string_view symbols) {
  constexpr std::ptrdiff_t kMostSlips = 8;
  return std::ssize(join(rows, "")) - count_of(rows, symbols) > kMostSlips;
}

Weight weigh_sokoban(const Rows& rows, bool is_sound, bool is_native) {
  if (is_sound) return is_native || count_of(rows, "$") > 0 ? Weight::kDecisive : Weight::kDegenerate;
  if (count_of(rows, "@+$*") == 0 || rows.size() < 2 || has_prose(rows, "#@+$*.S? "))
    return Weight::kDegenerate;
  const bool has_all_pieces = count_of(rows, "@+") > 0 && count_of(rows, "$") > 0 && count_of(rows, ".") > 0;
  return is_native && has_all_pieces && is_walled_drawing(rows, '#') &&
                 !find_unknown_symbol(rows, sokoban::kLegend)
             ? Weight::kDecisive
             : Weight::kFair;
}

// "SEA" is a valid maze.
Weight weigh_maze(const Rows& rows, bool is_sound) {
  constexpr std::ptrdiff_t kManyWalls = 8;
  const std::ptrdiff_t walls = count_of(rows, "%");
  if (is_sound && rows.size() > 1 && walls >= kManyWalls) return Weight::kDecisive;
  return walls > 1 && count_of(rows, "AE") > 0 && (is_sound || rows.size() > 1) &&
                 !has_prose(rows, "%AKOSE? ")
             ? Weight::kFair
             : Weight::kDegenerate;
}

// Numbers that count up are an index, and any four numbers may happen to be tiles.
Weight weigh_tiles(const NumberGrid& board) {
  constexpr int kFewestTiles = 6;
  std::vector<int> tiles = board.cells;
  std::erase(tiles, 0);
  const bool is_in_order =
      std::ranges::is_sorted(tiles) && (board.cells.front() == 0 || board.cells.back() == 0);
  return board.size() < kFewestTiles || std::min(board.width, board.height) == 1 || is_in_order
             ? Weight::kDegenerate
             : Weight::kFair;
}

// Play leaves no group and no gap above a tile, so a board with either is more like a table.
Weight weigh_colours(const NumberGrid& board) {
  NumberGrid settled = board;
  deeptrip::play(settled, 0, 0);
  const bool has_colours = std::set(board.cells.begin(), board.cells.end()).size() > 2;
  const bool is_full = std::ranges::count(board.cells, 0) == 0;
  return board.height > 1 && has_colours && (is_full || settled.cells == board.cells) ? Weight::kFair
                                                                                      : Weight::kDegenerate;
}

Weight weigh(const Level& board, const Notation& notation, bool is_sound) {
  const Rules& rules = notation.rules();
  if (board.damage) return Weight::kDecisive;  // It is past a limit, which its reader will say.
  if (&rules == &sokoban::rules()) return weigh_sokoban(board.rows, is_sound, notation.is_native());
  if (&rules == &maze::rules()) return weigh_maze(board.rows, is_sound);
  if (!rules.find_defect(board.rows)) {
    const NumberGrid grid(board.rows);
    return &rules == &tiles::rules() ? weigh_tiles(grid) : weigh_colours(grid);
  }
  return Weight::kDegenerate;
}

std::size_t cells_of(const Level& board, const Rules& rules) {
  std::size_t cells = 0;
  for (const std::string& row : board.rows) cells += rules.width_of(trim(row));
  return cells;
}

}  // namespace

bool explains_file(const Interpretation& reading, const Circumstances& circumstances) {
  if (circumstances.is_game_named || circumstances.is_legend_named || circumstances.is_map) return true;
  const Rules& rules = reading.notation->rules();
  std::size_t unexplained = circumstances.letters;
  std::size_t explained = 0;
  std::size_t preface = 0;
  bool has_board = false;
  for (const Level& board : reading.boards) {
    const Plausibility plausibility = plausibility_of(board, rules, false);
    const std::size_t cells = cells_of(board, rules);
    if (plausibility == Plausibility::kNone) {
      unexplained += kLettersOfAStrayCell * cells;
      continue;
    }
    const bool is_sound = plausibility == Plausibility::kSound;
    Weight weight = Weight::kDecisive;
    try {
      weight = weigh(board, *reading.notation, is_sound);
    } catch (const InputError&) {
      // It is past a limit, which its reader will say.
    }
    if (weight == Weight::kDecisive) return true;
    if (weight == Weight::kFair && is_sound && &rules == circumstances.likely_game) return true;
    has_board = true;
    if (&rules == &maze::rules()) explained += count_of(board.rows, "AKOSE");
    if (weight == Weight::kFair) explained += kLettersForACell * std::min(cells, kCellsThatCount);
    const std::size_t title = cells > 1 ? kLettersOfATitle : 0;
    preface = std::max(preface, weight == Weight::kFair ? kLettersOfAPreface : title);
  }
  return has_board && unexplained <= explained + preface;
}

}  // namespace levelsmith

#include "tests/helpers/brute_force.h"

#include <algorithm>
#include <array>

#include "support/text.h"
#include "tests/helpers/dijkstra.h"

namespace levelsmith::testing {
namespace {

// The rows end to end, all of one width.
struct FlatBoard {
  explicit FlatBoard(const std::vector<std::string>& rows) {
    for (const std::string& row : rows) width = std::max(width, static_cast<int>(row.size()));
    for (const std::string& row : rows) cells += row + std::string(width - row.size(), '#');
  }
  std::array<int, 4> steps() const { return {-1, 1, -width, width}; }

  int width = 0;
  std::string cells;
};

// Cells are 16-bit numbers: the player, the box pushed last, and the boxes in order.
using Pieces = std::u16string;

std::string as_text(const Pieces& pieces) {
  std::string text;
  for (const char16_t cell : pieces) text += {static_cast<char>(cell >> 8), static_cast<char>(cell)};
  return text;
}

Pieces as_pieces(const std::string& text) {
  Pieces pieces;
  for (std::size_t i = 0; i < text.size(); i += 2)
    pieces += static_cast<char16_t>((text[i] & 255) << 8 | (text[i + 1] & 255));
  return pieces;
}

bool is_watched(const FlatBoard& board, const Pieces& pieces) {
  for (const int step : {-1, 1}) {
    int at = pieces[0];
    while (!is_one_of(board.cells[at], "#S") && pieces.find(static_cast<char16_t>(at), 2) == Pieces::npos)
      at += step;
    if (board.cells[at] == 'S') return true;
  }
  return false;
}

// Walls up all but the floor that is joined to `start`, and returns that floor.
std::vector<int> keep_one_room(FlatBoard& board, int start) {
  std::vector<int> floor{start};
  for (std::size_t i = 0; i < floor.size(); ++i) {
    for (const int step : board.steps()) {
      const int next = floor[i] + step;
      if (board.cells[next] == ' ' && std::ranges::count(floor, next) == 0) floor.push_back(next);
    }
  }
  std::ranges::replace(board.cells, ' ', '#');
  for (const int at : floor) board.cells[at] = ' ';
  return floor;
}

// Plays backwards from the goals, blind to snakes, so that the level is often solvable.
void pull_at_random(const FlatBoard& board, std::vector<int>& boxes, int& player, Random& random) {
  for (int moves = 0; moves < 150; ++moves) {
    const int step = random.pick(board.steps());
    if (board.cells[player + step] != ' ' || std::ranges::count(boxes, player + step) > 0) continue;
    if (random.chance(0.7)) std::ranges::replace(boxes, player - step, int{player});
    player += step;
  }
}

}  // namespace

std::optional<int> brute_force_sokoban(const std::vector<std::string>& rows, Counted counted) {
  const FlatBoard board(rows);
  Pieces start{static_cast<char16_t>(board.cells.find_first_of("@+")), 0};
  Pieces goals;
  for (std::size_t at = 0; at < board.cells.size(); ++at) {
    if (is_one_of(board.cells[at], "$*")) start += static_cast<char16_t>(at);
    if (is_one_of(board.cells[at], ".*+")) goals += static_cast<char16_t>(at);
  }
  if (is_watched(board, start)) return std::nullopt;
  const auto is_won = [&](const std::string& state) { return as_pieces(state).substr(2) == goals; };
  return cheapest(as_text(start), is_won, [&](const std::string& state, const auto& reach) {
    for (const int step : board.steps()) {
      Pieces next = as_pieces(state);
      const auto to = static_cast<char16_t>(next[0] + step);
      const auto beyond = static_cast<char16_t>(to + step);
      if (is_one_of(board.cells[to], "#S")) continue;
      next[0] = to;
      int cost = counted == Counted::kMoves || counted == Counted::kPushesThenMoves;
      if (const std::size_t box = next.find(to, 2); box != Pieces::npos) {
        if (is_one_of(board.cells[beyond], "#S") || next.find(beyond, 2) != Pieces::npos) continue;
        cost = counted == Counted::kPushesThenMoves ? kMovesPerPush + 1 : next[1] != to;
        if (counted == Counted::kBoxChanges) next[1] = beyond;
        next[box] = beyond;
        std::sort(next.begin() + 2, next.end());
      }
      if (!is_watched(board, next)) reach(as_text(next), cost);
    }
  });
}

std::vector<std::string> random_sokoban(Random& random, int width, int height, int boxes, int snakes) {
  std::vector<std::string> rows(height + 2, std::string(width + 2, '#'));
  const auto inner = [&]() -> char& { return rows[random.between(1, height)][random.between(1, width)]; };
  for (int carved = 0; carved < width * height * 17 / 10; ++carved) inner() = ' ';
  for (int placed = 0; placed < snakes; ++placed) inner() = 'S';
  FlatBoard board(rows);
  const std::size_t start = board.cells.find(' ');
  std::vector<int> floor;
  if (start != std::string::npos) floor = keep_one_room(board, static_cast<int>(start));
  if (std::ssize(floor) < 2 * boxes + 2) return random_sokoban(random, width, height, boxes, snakes);

  random.shuffle(floor);
  const std::vector<int> goals(floor.begin(), floor.begin() + boxes);
  std::vector<int> starts = goals;
  int player = floor.back();
  pull_at_random(board, starts, player, random);
  const int stray = random.pick(floor);
  if (random.chance(0.6) && stray != player && std::ranges::count(starts, stray) == 0) starts[0] = stray;
  for (const int at : goals) board.cells[at] = '.';
  for (const int at : starts) board.cells[at] = board.cells[at] == '.' ? '*' : '$';
  board.cells[player] = board.cells[player] == '.' ? '+' : '@';
  for (std::size_t row = 0; row < rows.size(); ++row)
    rows[row] = board.cells.substr(row * board.width, board.width);
  return rows;
}

std::vector<std::string> with_long_corridor(std::vector<std::string> rows, int width, int height) {
  const std::size_t mouth = rows.size() - 1;
  const std::size_t column = rows[mouth - 1].find_first_not_of("#S");
  if (column == std::string::npos) return rows;
  for (std::string& row : rows) row.resize(width, '#');
  rows[mouth][column] = ' ';
  for (int turn = 0; std::ssize(rows) + 2 < height; ++turn) {
    rows.push_back("#" + std::string(width - 2, ' ') + "#");
    rows.emplace_back(width, '#')[turn % 2 == 0 ? width - 2 : 1] = ' ';
  }
  rows.emplace_back(width, '#');
  return rows;
}

}  // namespace levelsmith::testing

#include "levels/maze/rules.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/orientation.h"
#include "levels/trim.h"
#include "levels/walk.h"
#include "support/text.h"

namespace levelsmith::maze {
namespace {

constexpr std::string_view kMazeSymbols = "%AKOSE? ";
constexpr PieceSet kSolid = kNotFloor | set_of(Piece::kBox);

// A row of an open maze may have no wall. With one slip in it, it is still mostly symbols.
RowFit fit_without_wall(std::string_view line) {
  const auto foreign = std::ranges::count_if(line, [](char c) { return !is_one_of(c, kMazeSymbols); });
  const bool has_piece = line.find_first_of(trim(kMazeSymbols)) != std::string_view::npos;
  return foreign == 1 && has_piece && line.size() > 2 ? RowFit::kBeside : RowFit::kText;
}

class MazePlay {
 public:
  MazePlay(const Rows& rows, const Variant& variant)
      : board_(rows, kLegend),
        player_(board_.find(Piece::kPlayer)[0]),
        keys_left_(board_.count(Piece::kKey)),
        diagonal_(variant.diagonal) {}

  bool is_won() const { return board_.has(player_, Piece::kExit); }
  std::string exposure() const { return is_won() ? "" : levelsmith::exposure(board_, player_); }

  // A player who has left by the exit is not on the board.
  Rows rows() const {
    Board now = board_;
    now.remove(now.find(Piece::kPlayer)[0], Piece::kPlayer);
    if (!is_won()) now.add(player_, Piece::kPlayer);
    return now.rows(kLegend);
  }

  std::string play(char letter, Replay& replay) {
    if (!is_one_of(letter, kWalkLetters)) return "there is no such move";
    if (is_won()) return "the maze is already won";
    const bool straight = is_one_of(letter, kStepLetters);
    const Cell from = std::exchange(player_, after_step(player_, letter));
    if (!straight && !diagonal_) return "a diagonal step needs --diagonal";
    if (!straight && is_squeezed(board_, from, player_)) return "both cells beside the step are solid";
    if (is_won() && keys_left_ > 0)
      return fmt::format("the exit is shut, with {} left", counted(keys_left_, "key"));
    const bool pushes = straight && board_.has(player_, Piece::kBox);
    if (pushes) {
      const Cell beyond = after_step(player_, letter);
      if (board_.has_any(beyond, kSolid | set_of(Piece::kKey)))
        return fmt::format("the rock at {} is blocked", describe(player_));
      board_.move(Piece::kBox, player_, beyond);
    } else if (!is_won() && board_.has_any(player_, kSolid)) {
      return fmt::format("the way is blocked at {}", describe(player_));
    }
    keys_left_ -= board_.has(player_, Piece::kKey);
    board_.remove(player_, Piece::kKey);
    replay.pushes += pushes;
    replay.cost += pushes ? kPushCost : kStepCost;
    replay.moves_played += pushes ? kPushLetters[kStepLetters.find(letter)] : letter;
    return exposure();
  }

 private:
  Board board_;
  Cell player_;
  int keys_left_;
  bool diagonal_;
};

class MazeRules : public Rules {
 public:
  std::string_view name() const override { return "maze"; }
  std::string_view title() const override { return "a maze"; }
  Legend legend() const override { return kLegend; }
  Board outlined(Board board) const override { return with_margins_marked(std::move(board)); }

  RowFit fit(std::string_view line) const override {
    const std::string_view core = trim(line);
    if (core.empty()) return RowFit::kText;
    if (!consists_of(core, kMazeSymbols))
      return is_one_of('%', core) ? fit_damaged_row(line, '%', kMazeSymbols) : fit_without_wall(core);
    const bool telling = is_one_of('%', core) || is_one_of('A', core) ||
                         (core.find("??") != std::string_view::npos && core.size() > 3);
    return telling && line.size() > 1 ? RowFit::kCertain : RowFit::kBeside;
  }

  // A maze need not be closed, so a line of spaces is floor where it could be walked on.
  bool has_blank_rows() const override { return true; }
  bool takes_blank_row(std::string_view blank, std::string_view neighbour) const override {
    constexpr std::size_t kNoAccident = 4;
    return (blank.size() == neighbour.size() || blank.size() >= kNoAccident) &&
           !consists_of(trim(neighbour), "%E");
  }

  Rows decode(std::string_view line) const override { return {std::string(trim_right(line, "\t"))}; }
  std::string_view empty_row() const override { return "%"; }
  bool is_whole(const Rows& rows) const override {
    const auto is_wall = [](std::string_view row) {
      return std::ranges::count(row, '%') + 1 >= std::ssize(trim(row)) && !is_one_of(' ', trim(row));
    };
    return !find_defect(rows) && is_wall(rows.front()) && is_wall(rows.back());
  }
  bool is_moves(std::string_view line) const override { return is_walk(line, kWalkLetters); }

  std::optional<Defect> find_defect(const Rows& rows) const override {
    if (auto defect = find_unknown_symbol(rows, kLegend)) return defect;
    const Board board(rows, kLegend);
    enforce_piece_limit(board);
    if (auto defect = find_count_defect(board, Piece::kPlayer, "player")) return defect;
    return find_count_defect(board, Piece::kExit, "exit");
  }

  std::optional<StricterReading> stricter_reading(const Rows& rows) const override {
    Rows trimmed;
    for (const std::string& row : rows) trimmed.emplace_back(trim_right(row));
    if (trimmed == rows) return std::nullopt;
    return StricterReading{std::move(trimmed), "its trailing spaces, which count as floor"};
  }

  Replay replay(const Rows& rows, std::string_view moves, const Variant& variant) const override {
    MazePlay game(rows, variant);
    if (const std::string seen = game.exposure(); !seen.empty()) return seen_at_the_start(seen, rows, moves);
    Replay replay =
        replay_walk(moves, [&](char letter, Replay& so_far) { return game.play(letter, so_far); });
    if (!replay.fault.empty()) return replay;
    replay.position = game.rows();
    if (!game.is_won()) replay.fault = "it ends short of the exit";
    return replay;
  }

  Rows trimmed(const Rows& rows) const override { return without_buried_walls(rows, kLegend); }

  Picture picture(const Rows& rows, const Variant&) const override {
    return picture_of(Board(rows, kLegend), "rock");
  }

  Rows canonical(const Rows& rows, const Variant&) const override {
    const Board board = playing_area(Board(rows, kLegend));
    return canonical_rows(board, safe_region(board), kLegend);
  }
};

}  // namespace

const Rules& rules() {
  static const MazeRules instance;
  return instance;
}

Board playing_area(const Board& board) {
  std::vector<Cell> kept =
      board.flood(board.find(Piece::kPlayer)[0], [&](Cell cell) { return !board.has_any(cell, kNotFloor); });
  for (const Piece piece : {Piece::kExit, Piece::kKey, Piece::kSnake})
    std::ranges::copy(board.find(piece), std::back_inserter(kept));
  return board.keeping_only(kept, set_of(Piece::kWall));
}

Board with_margins_marked(Board board) {
  std::vector<bool> in_margin(board.area());
  for (int row = 0; row < board.height(); ++row) {
    for (const auto& [column, inward] : {std::pair{0, kRight}, {board.width() - 1, kLeft}}) {
      for (Cell cell{row, column}; board.contains(cell) && (board.at(cell) & ~set_of(Piece::kOutside)) == 0;
           cell = cell.step(inward)) {
        in_margin[board.index(cell)] = true;
      }
    }
  }
  const auto is_floor = [&](Cell cell) { return !board.has_any(cell, kNotFloor); };
  const auto is_margin = [&](Cell cell) -> bool { return in_margin[board.index(cell)]; };
  if (std::ranges::none_of(board.cells(), [&](Cell cell) { return is_floor(cell) && !is_margin(cell); }))
    return board;
  for (const Cell cell : board.cells()) {
    if (!is_floor(cell) || !is_margin(cell)) continue;
    const std::vector<Cell> part = board.flood(cell, is_floor);
    const bool outside = std::ranges::all_of(part, is_margin);
    for (const Cell member : part) {
      in_margin[board.index(member)] = false;
      if (outside) board.add(member, Piece::kOutside);
    }
  }
  return board;
}

std::vector<Cell> cells_visited(const Rows& rows, std::string_view moves) {
  std::vector<Cell> cells = Board(rows, kLegend).find(Piece::kPlayer);
  for (const char letter : lower_case(moves)) cells.push_back(after_step(cells.back(), letter));
  return cells;
}

}  // namespace levelsmith::maze

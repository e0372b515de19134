#include "levels/sokoban/rules.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/orientation.h"
#include "levels/sokoban/notation.h"
#include "levels/trim.h"
#include "levels/walk.h"
#include "support/text.h"

namespace levelsmith::sokoban {
namespace {

std::vector<Cell> reach_without_boxes(const Board& board, Cell player) {
  return board.flood(player, [&](Cell cell) { return !board.has_any(cell, kFixed); });
}

bool touches_outside(const Board& board, Cell cell) {
  return std::ranges::any_of(kDirections,
                             [&](Direction way) { return board.has(cell.step(way), Piece::kOutside); });
}

std::optional<Defect> find_cut_off_piece(const Board& board) {
  const Board area = playing_area(board);
  for (const Cell cell : board.cells()) {
    const bool box = board.has(cell, Piece::kBox);
    if (box == board.has(cell, Piece::kGoal) || !area.has(cell, Piece::kWall)) continue;
    return defect_at(
        cell, fmt::format("the {} at {} is cut off from the player", box ? "box" : "goal", describe(cell)));
  }
  return std::nullopt;
}

bool has_two_rooms(const Board& board) {
  const std::vector<Cell> players = board.find(Piece::kPlayer);
  return players.size() > 1 &&
         std::ranges::max(reach_without_boxes(board, players.front())).row < players.back().row;
}

class SokobanRules : public Rules {
 public:
  std::string_view name() const override { return "sokoban"; }
  std::string_view title() const override { return "Sokoban"; }
  Legend legend() const override { return kLegend; }
  Board outlined(Board board) const override { return with_outside_marked(std::move(board)); }
  RowFit fit(std::string_view line) const override { return fit_row(line); }
  Rows decode(std::string_view line) const override { return decode_rows(line); }
  void finish(Rows& board) const override {
    std::optional<Rows> expanded = with_doubtful_runs_expanded(board);
    if (expanded && !find_defect(*expanded)) board = std::move(*expanded);
  }
  bool is_moves(std::string_view line) const override { return is_walk(line, kStepLetters); }

  std::optional<Defect> find_defect(const Rows& rows) const override {
    if (auto defect = find_unknown_symbol(rows, kLegend)) return defect;
    const Board board(rows, kLegend);
    enforce_piece_limit(board);
    if (auto defect = find_count_defect(board, Piece::kPlayer, "player")) {
      if (has_two_rooms(board)) defect->cause += "; if these are two levels, put a blank line between them";
      return defect;
    }
    const int boxes = board.count(Piece::kBox);
    const int goals = board.count(Piece::kGoal);
    if (boxes != goals) {
      return Defect{fmt::format("unequal counts: {} but {}", counted(boxes, "box"), counted(goals, "goal"))};
    }
    if (auto defect = find_opening(board, board.find(Piece::kPlayer)[0])) return defect;
    if (boxes == 0) return Defect{"there is no box and no goal"};
    return find_cut_off_piece(board);
  }

  Replay replay(const Rows& rows, std::string_view moves, const Variant&) const override {
    Board board(rows, kLegend);
    const Cell start = board.find(Piece::kPlayer)[0];
    Cell player = start;
    const bool has_snakes = board.count(Piece::kSnake) > 0;
    if (const std::string seen = exposure(board, player); !seen.empty())
      return seen_at_the_start(seen, rows, moves);

    Replay replay = replay_walk(moves, [&](char letter, Replay& so_far) -> std::string {
      if (!is_one_of(letter, kStepLetters)) return "there is no such move";
      const auto direction = static_cast<Direction>(kStepLetters.find(letter));
      player = player.step(direction);
      if (board.has_any(player, kFixed)) return fmt::format("the way is blocked at {}", describe(player));
      const bool pushes = board.has(player, Piece::kBox);
      if (pushes) {
        if (board.has_any(player.step(direction), kFixed | set_of(Piece::kBox))) {
          return fmt::format("the box at {} is blocked", describe(player));
        }
        board.move(Piece::kBox, player, player.step(direction));
        ++so_far.pushes;
      }
      so_far.moves_played += pushes ? kPushLetters[direction] : letter;
      return has_snakes ? exposure(board, player) : "";
    });
    replay.cost = replay.moves;
    if (!replay.fault.empty()) return replay;
    board.move(Piece::kPlayer, start, player);
    replay.position = board.rows(kLegend);
    for (const Cell box : board.find(Piece::kBox)) {
      if (!replay.wins() || board.has(box, Piece::kGoal)) continue;
      replay.fault = fmt::format("it ends with the box at {} off goal", describe(box));
    }
    return replay;
  }

  Rows trimmed(const Rows& rows) const override { return without_buried_walls(rows, kLegend); }

  Picture picture(const Rows& rows, const Variant&) const override {
    return picture_of(Board(rows, kLegend), "box");
  }

  Rows canonical(const Rows& rows, const Variant&) const override {
    const Board board = playing_area(Board(rows, kLegend));
    return canonical_rows(board, safe_region(board), kLegend);
  }
};

}  // namespace

const Rules& rules() {
  static const SokobanRules instance;
  return instance;
}

Board playing_area(const Board& board) {
  const std::vector<Cell> floor = reach_without_boxes(board, board.find(Piece::kPlayer)[0]);
  Board area = board.keeping_only(floor, set_of(Piece::kWall));
  for (const Cell cell : floor) {
    for (const Cell beside : {cell.step(kLeft), cell.step(kRight)}) {
      if (board.has(beside, Piece::kSnake)) area.set(beside, set_of(Piece::kSnake));
    }
  }
  return area;
}

Board with_outside_marked(Board board) {
  const auto is_blank = [&](Cell cell) { return board.at(cell) == 0; };
  for (const Cell cell : board.cells()) {
    if (!is_blank(cell) || !touches_outside(board, cell)) continue;
    for (const Cell outside : board.flood(cell, is_blank)) board.add(outside, Piece::kOutside);
  }
  return board;
}

std::optional<Defect> find_opening(const Board& board, Cell player) {
  for (const Cell cell : reach_without_boxes(board, player)) {
    if (touches_outside(board, cell)) {
      return defect_at(cell, fmt::format("the outline is open at {}", describe(cell)));
    }
  }
  return std::nullopt;
}

}  // namespace levelsmith::sokoban

#include "gen/design/room_designer.h"

#include <algorithm>

#include "gen/design/sketch.h"
#include "gen/place/layout_instance.h"
#include "support/error.h"

namespace levelsmith {
namespace {

// A sketch loses some floor when it is repaired.
int with_spare(int floor) {
  return floor + floor / 8;
}

}  // namespace

RoomDesigner::RoomDesigner(sat::LayoutFormula formula, const RoomStyle& style, Legend legend, PieceSet kept,
                           Random& random, Budget& budget)
    : sampler_(std::move(formula), budget),
      style_(style),
      legend_(legend),
      kept_(kept),
      random_(random),
      undecided_(placement().drawn.find(Piece::kUndecided)) {
  std::erase_if(undecided_, [&](Cell cell) { return !is_inner(placement().drawn, cell); });
}

std::optional<Rows> RoomDesigner::rows_of(const std::optional<Board>& board) {
  spend(sampler_.formula().cnf().variables());
  return board ? std::optional(board->rows(legend_)) : std::nullopt;
}

std::optional<Rows> RoomDesigner::propose() {
  const Board& drawn = placement().drawn;
  const auto inner = std::ranges::count_if(
      drawn.cells(), [&](Cell cell) { return !drawn.has_any(cell, kFixed) && is_inner(drawn, cell); });
  Board sketch = sketch_room(
      drawn, style_, std::max(choose_floor(static_cast<int>(inner)), with_spare(style_.least_floor(drawn))),
      random_);
  if (style_.goals == RoomStyle::Goals::kTogether)
    sketch_goal_area(sketch, sampler_.formula().quota(Piece::kGoal), random_);
  finish_sketch(sketch);
  return rows_of(model_near(sampler_, style_, kept_, std::move(sketch), random_));
}

std::optional<Change> RoomDesigner::choose_change(const Board& layout) {
  constexpr double kWallShare = 0.5;
  if (!undecided_.empty() && random_.chance(kWallShare))
    return random_wall_change(layout, undecided_, random_);
  std::vector<std::pair<Piece, Cell>> movable;
  for (const sat::Quota& quota : placement().quotas) {
    if ((kept_ & set_of(quota.piece)) == 0) continue;
    for (const Cell cell : layout.find(quota.piece)) {
      if (!placement().drawn.has(cell, quota.piece)) movable.emplace_back(quota.piece, cell);
    }
  }
  const auto may_hold = [&](Piece piece, Cell cell) {
    return !sat::is_constant(sampler_.formula().at(piece, cell));
  };
  return random_move(layout, movable, kept_, may_hold, random_);
}

std::optional<Rows> RoomDesigner::mutate(const Rows& layout) {
  const Board board(layout, legend_);
  const std::optional<Change> change = choose_change(board);
  if (!change) return rows_of(std::nullopt);
  sat::Literals demands;
  if (change->to) demands.push_back(sampler_.formula().at(change->piece, *change->to));
  if (change->from) demands.push_back(-sampler_.formula().at(change->piece, *change->from));
  return rows_of(sampler_.changed(board, kept_, demands, change->to ? *change->to : *change->from));
}

bool RoomDesigner::admits(const Rows& level) {
  return is_model(sampler_, level, legend_);
}

void RoomDesigner::learn(const Rows& level, const Verdict& verdict) {
  exclude_layout(sampler_.formula(), Board(level, legend_), verdict.deadlock);
}

std::optional<Board> model_near(sat::RoomSampler& sampler, const RoomStyle& style, PieceSet kept,
                                Board sketch, Random& random) {
  const Board& drawn = sampler.formula().placement().drawn;
  // The solver counts badly, so it can make up for lacking floor only on a small board.
  constexpr int kSmallBoard = 144;
  const auto floor =
      std::ranges::count_if(sketch.cells(), [&](Cell cell) { return !sketch.has_any(cell, kFixed); });
  if (sketch.area() > kSmallBoard && floor < style.least_floor(drawn)) return std::nullopt;
  std::vector<sat::Quota> steered = sampler.formula().placement().quotas;
  std::erase_if(steered, [&](const sat::Quota& quota) { return (kept & set_of(quota.piece)) == 0; });
  if ((kept & set_of(Piece::kExit)) != 0 && drawn.count(Piece::kExit) == 0)
    sketch_exit(drawn, sketch, random);
  scatter_pieces(sketch, steered, random);
  return sampler.nearest(sketch, kept, random);
}

bool is_model(sat::RoomSampler& sampler, const Rows& level, Legend legend) {
  Board board(level, legend);
  for (const Cell cell : sampler.formula().drawn().find(Piece::kOutside)) {
    if (board.contains(cell)) board.add(cell, Piece::kOutside);
  }
  return sampler.admits(board);
}

Board board_to_fill(const Request& request, Legend legend) {
  if (request.pattern) return {*request.pattern, legend};
  return {request.size->width, request.size->height, set_of(Piece::kUndecided)};
}

void complete_board(Request& request, Legend legend) {
  std::optional<Size> drawn_size;
  if (request.pattern) {
    if (const auto defect = find_unknown_symbol(*request.pattern, legend, "?")) throw MapError(*defect);
    const Board drawn(*request.pattern, legend);
    for (const auto& [piece, noun] : {std::pair{Piece::kPlayer, "player"}, {Piece::kExit, "exit"}}) {
      if (drawn.count(piece) > 1) throw MapError(*find_count_defect(drawn, piece, noun));
    }
    drawn_size = {drawn.width(), drawn.height()};
  }
  complete_size(request, drawn_size, {10, 10});
}

}  // namespace levelsmith

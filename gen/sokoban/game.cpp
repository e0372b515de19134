#include "gen/sokoban/game.h"

#include <fmt/format.h>

#include <algorithm>

#include "gen/design/sketch.h"
#include "gen/design/unit.h"
#include "gen/place/layout_instance.h"
#include "gen/sokoban/designer.h"
#include "gen/sokoban/idea.h"
#include "gen/sokoban/large/pipeline.h"
#include "gen/sokoban/snake_role.h"
#include "gen/sokoban/tuning.h"
#include "levels/sokoban/rules.h"
#include "sat/sokoban/architecture.h"
#include "sat/sokoban/encoding.h"
#include "sat/sokoban/shields.h"
#include "support/error.h"
#include "support/text.h"
#include "verify/sokoban/engine.h"

namespace levelsmith::sokoban {
namespace {

int boxes_drawn(const Board& board) {
  return std::max(board.count(Piece::kBox), board.count(Piece::kGoal));
}

sat::Placement placement_on(const Board& drawn, const Counts& counts, bool overlap) {
  const int boxes = count_or(counts, "boxes", std::max(1, boxes_drawn(drawn)));
  if (boxes == 0) throw InputError("--boxes: a level needs at least one box");
  return {with_outside_marked(drawn),
          {{Piece::kPlayer, 1, "player"},
           {Piece::kSnake, count_or(counts, "snakes", drawn.count(Piece::kSnake)), "snake"},
           {Piece::kBox, boxes, "box"},
           {Piece::kGoal, boxes, "goal"}},
          overlap};
}

sat::LayoutFormula room_formula(const Request& request, const RoomStyle& style, const Counts& counts) {
  sat::Placement placement = placement_on(board_to_fill(request, kLegend), counts, request.overlap);
  placement.bare = request.bare;
  sat::LayoutFormula formula(std::move(placement));
  add_room_constraints(formula, style, {Piece::kGoal});
  add_box_constraints(formula);
  arrange_goals(formula, style.goals);
  if (style.is_building) add_architecture(formula, style);
  return formula;
}

LargeDesigner large_designer(const Request& request, const RoomStyle& style, Counts counts,
                             std::optional<Grade> grade, Random& random, Budget& budget) {
  std::optional<sat::LayoutFormula> with_snakes;
  if (count_or(counts, "snakes", 0) > 0) with_snakes = room_formula(request, style, counts);
  counts["snakes"] = 0;
  return {
      room_formula(request, style, counts), std::move(with_snakes), style, request, grade, random, budget};
}

// A hole in the outline would turn all the floor into outside, and then no piece would fit, which misleads.
std::optional<Defect> find_leak(const Board& drawn) {
  const Board marked = with_outside_marked(drawn);
  bool has_inside = false;
  for (const Cell cell : drawn.cells()) {
    if (marked.has_any(cell, kFixed)) continue;
    has_inside = true;
    if (!drawn.has(cell, Piece::kUndecided) && !is_inner(marked, cell)) return find_opening(drawn, cell);
  }
  if (has_inside) return std::nullopt;
  return Defect{"the outline is open, or encloses no floor"};
}

// Annealing goes on to any number of boxes, but it gets farther from some than from others.
int first_boxes(const Request& request, int chosen, Random& random) {
  if (!anneals(request) && !request.maximize) return chosen;
  using namespace tuning::sokoban;
  const Range range = request.pieces.at("boxes");
  const int cells = std::min((request.size->width - 2) * (request.size->height - 2), kMostAnnealedCells);
  return std::clamp(random.between(cells / kMostCellsPerAnnealedBox, cells / kLeastCellsPerAnnealedBox),
                    range.low, range.high);
}

class SokobanGame : public Game {
 public:
  const Engine& engine() const override { return sokoban::engine(); }
  std::vector<std::string_view> options() const override {
    return {"boxes",      "snakes",   "overlap",      "template",     "method",
            "symmetry",   "openness", "goals",        "fill",         "min-pushes",
            "max-pushes", "legend",   "write-legend", "write-layout", "trim"};
  }

  void complete(Request& request, Budget&) const override {
    complete_board(request, kLegend);
    const Board drawn = board_to_fill(request, kLegend);
    if (const auto leak = find_leak(drawn)) throw MapError(*leak);
    const int boxes = boxes_drawn(drawn);
    complete_range(request, "boxes", boxes, boxes > 0 ? Range{boxes, boxes} : Range{2, 4});
    complete_range(request, "snakes", drawn.count(Piece::kSnake));
  }

  std::optional<std::string> find_conflict(const Request& request, const Counts& counts,
                                           Budget& budget) const override {
    const int must_move = counts.at("boxes") - board_to_fill(request, kLegend).count(Piece::kBox);
    if (std::max(must_move, request.pushes.low) > request.moves.high) {
      return fmt::format("these constraints conflict: at least {}; at most {}",
                         counted(std::max(must_move, request.pushes.low), "push"),
                         counted(request.moves.high, "move"));
    }
    if (must_move > request.pushes.high) {
      return fmt::format("these constraints conflict: exactly {}; every box has to move; at most {}",
                         counted(counts.at("boxes"), "box"), counted(request.pushes.high, "push"));
    }
    const RoomStyle style = style_for(request, counts);
    // Unsteered, the solver takes long to find a building.
    if (Random random(0);
        style.is_building && large_designer(request, style, counts, Grade::kMedium, random, budget).propose())
      return std::nullopt;
    return sat::RoomSampler(room_formula(request, style, counts), budget).find_conflict();
  }

  std::unique_ptr<Designer> designer(const Request& request, const Counts& counts, std::optional<Grade> grade,
                                     Random& random, Budget& budget) const override {
    const RoomStyle style = style_for(request, counts);
    const auto formula_for = [&request, style, counts, grade](int boxes) {
      Counts changed = counts;
      changed["boxes"] = boxes;
      sat::LayoutFormula formula = room_formula(request, style, changed);
      if (snake_role_for(grade) != SnakeRole::kScenery) require_a_shield(formula);
      return formula;
    };
    return make_designer(formula_for, first_boxes(request, counts.at("boxes"), random), style, request, grade,
                         random, budget);
  }

  std::optional<UnitResult> run_own_pipeline(const Request& request, const Counts& counts,
                                             std::optional<Grade> grade, Band band, Random& random,
                                             Budget& budget) const override {
    const RoomStyle style = style_for(request, counts);
    if (!style.is_building) return std::nullopt;
    LargeDesigner designer = large_designer(request, style, counts, grade, random, budget);
    UnitResult result;
    make_large_levels({*this, request, band, designer, random, budget, result}, designer);
    return result;
  }

  Fingerprints fingerprints(const Rows& level, const Variant&) const override {
    return board_fingerprints(rules().canonical(level, {}), kLegend);
  }

  std::optional<Character> character(const Rows& level, const Replay& solution) const override {
    constexpr std::size_t kLongestIdea = 100;  // Comparing two takes the product of their lengths.
    return Character{shape_of(Board(level, kLegend)), idea_of(level, solution).substr(0, kLongestIdea)};
  }

  std::unique_ptr<Instance> instance(const Level& map, const Placing& placing, Budget&) const override {
    const Board drawn = read_map(map, kLegend, find_leak);
    return std::make_unique<LayoutInstance>(placement_on(drawn, placing.counts, placing.overlap), kLegend);
  }
};

}  // namespace

const Game& game() {
  static const SokobanGame instance;
  return instance;
}

}  // namespace levelsmith::sokoban

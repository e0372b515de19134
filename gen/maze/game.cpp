#include "gen/maze/game.h"

#include <fmt/format.h>

#include <array>

#include "gen/maze/pipeline.h"
#include "gen/maze/route.h"
#include "gen/place/layout_instance.h"
#include "levels/maze/rules.h"
#include "sat/maze/encoding.h"
#include "support/text.h"
#include "verify/maze/engine.h"

namespace levelsmith::maze {
namespace {

struct PieceOption {
  const char* name;
  const char* noun;
  Piece piece;
  Range usual;
};

constexpr std::array<PieceOption, 3> kPieceOptions{{
    {"snakes", "snake", Piece::kSnake, {1, 2}},
    {"keys", "key", Piece::kKey, {1, 3}},
    {"rocks", "rock", Piece::kBox, {2, 3}},
}};

sat::Placement placement_on(const Board& drawn, const Counts& counts) {
  sat::Placement placement{with_margins_marked(drawn), {{Piece::kPlayer, 1, "player"}}};
  for (const PieceOption& option : kPieceOptions) {
    placement.quotas.push_back(
        {option.piece, count_or(counts, option.name, drawn.count(option.piece)), option.noun});
  }
  placement.quotas.push_back({Piece::kExit, 1, "exit"});
  return placement;
}

sat::LayoutFormula maze_formula(const Request& request, const Counts& counts) {
  sat::Placement placement = placement_on(board_to_fill(request, kLegend), counts);
  placement.bare = request.bare;
  sat::LayoutFormula formula(std::move(placement));
  add_room_constraints(formula, request.style, {Piece::kKey, Piece::kPlayer});
  add_maze_constraints(formula);
  return formula;
}

std::string route_text(const Rows& rows, const Replay& solution) {
  std::vector<std::string> cells;
  for (const Cell cell : cells_visited(rows, solution.moves_played))
    cells.push_back(fmt::format("({},{})", cell.row + 1, cell.column + 1));
  return join(cells, "→");
}

class MazeGame : public Game {
 public:
  const Engine& engine() const override { return maze::engine(); }
  std::vector<std::string_view> options() const override {
    return {"snakes",   "keys",     "rocks", "diagonal",     "template", "method",
            "symmetry", "openness", "fill",  "course-files", "trim"};
  }

  void complete(Request& request, Budget&) const override {
    complete_board(request, kLegend);
    const Board drawn = board_to_fill(request, kLegend);
    for (const PieceOption& option : kPieceOptions) {
      const int present = drawn.count(option.piece);
      complete_range(request, option.name, present, present > 0 ? Range{present, present} : option.usual);
    }
  }

  std::optional<std::string> find_conflict(const Request& request, const Counts& counts,
                                           Budget& budget) const override {
    return sat::RoomSampler(maze_formula(request, counts), budget).find_conflict();
  }

  std::unique_ptr<Designer> designer(const Request& request, const Counts& counts, std::optional<Grade>,
                                     Random& random, Budget& budget) const override {
    return std::make_unique<MazeDesigner>(maze_formula(request, counts), request, random, budget);
  }

  // Mazes of every size have a pipeline of their own, since they grow piece by piece.
  std::optional<UnitResult> run_own_pipeline(const Request& request, const Counts& counts,
                                             std::optional<Grade>, Band band, Random& random,
                                             Budget& budget) const override {
    if (request.method == Request::Method::kFilter) return std::nullopt;
    MazeDesigner designer(maze_formula(request, counts), request, random, budget);
    UnitResult result;
    make_mazes({*this, request, band, designer, random, budget, result}, designer);
    return result;
  }

  std::optional<Character> character(const Rows& level, const Replay& solution) const override {
    constexpr std::size_t kLongestIdea = 100;  // Comparing two takes the product of their lengths.
    const Board maze(level, kLegend);
    return Character{shape_of(maze), Route(maze, solution.moves_played).idea.substr(0, kLongestIdea)};
  }

  Fingerprints fingerprints(const Rows& level, const Variant&) const override {
    return board_fingerprints(rules().canonical(level, {}), kLegend);
  }

  std::unique_ptr<Instance> instance(const Level& map, const Placing& placing, Budget&) const override {
    const Board drawn = read_map(
        map, kLegend, [](const Board& board) { return find_count_defect(board, Piece::kExit, "exit"); });
    return std::make_unique<LayoutInstance>(placement_on(drawn, placing.counts), kLegend);
  }

  std::vector<CourseFile> course_files(const Rows& rows, const Verdict& verdict) const override {
    const Replay& solution = *verdict.solution;
    return {
        {"output", fmt::format("{}\n{}\n", join(rows, "\n"), route_text(rows, solution))},
        {"statistics",
         fmt::format("Tiempo total: {:.6f}\nCoste total: {}\nLongitud de la ruta: {}\nNodos expandidos: {}\n",
                     verdict.seconds, solution.cost, solution.moves, verdict.effort.expanded)}};
  }
};

}  // namespace

const Game& game() {
  static const MazeGame instance;
  return instance;
}

}  // namespace levelsmith::maze

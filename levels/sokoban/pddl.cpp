#include "levels/sokoban/pddl.h"

#include <fmt/format.h>

#include "levels/sokoban/rules.h"
#include "support/system/paths.h"

namespace levelsmith::sokoban {
namespace {

constexpr std::string_view kDomain = R"(; Sokoban. A plan's length is its number of moves.
(define (domain sokoban)
  (:requirements :strips :typing)
  (:types cell direction)
  (:predicates (player-at ?at - cell) (box-at ?at - cell) (clear ?at - cell)
               (next ?from ?to - cell ?way - direction))
  (:action walk
    :parameters (?from ?to - cell ?way - direction)
    :precondition (and (player-at ?from) (next ?from ?to ?way) (clear ?to))
    :effect (and (not (player-at ?from)) (player-at ?to)))
  (:action push
    :parameters (?from ?to ?beyond - cell ?way - direction)
    :precondition (and (player-at ?from) (next ?from ?to ?way) (box-at ?to) (next ?to ?beyond ?way) (clear ?beyond))
    :effect (and (not (player-at ?from)) (player-at ?to)
                 (not (box-at ?to)) (clear ?to) (box-at ?beyond) (not (clear ?beyond)))))
)";

std::string problem_of(const Level& level) {
  constexpr std::array<std::string_view, 4> kWays{"left", "up", "right", "down"};
  if (const std::optional<Defect> defect = rules().find_defect(level.rows))
    throw UnfitLevel("an invalid level has no PDDL problem: " + defect->cause);
  if (Board(level.rows, kLegend).count(Piece::kSnake) > 0) throw UnfitLevel("the PDDL domain has no snakes");
  const Board board = playing_area(Board(level.rows, kLegend));
  const auto name = [](Cell cell) { return fmt::format("r{}c{}", cell.row + 1, cell.column + 1); };
  std::string cells;
  std::string facts;
  std::string goals;
  for (const Cell cell : board.cells()) {
    if (board.has(cell, Piece::kWall)) continue;
    cells += " " + name(cell);
    facts += fmt::format("\n    ({} {})", board.has(cell, Piece::kBox) ? "box-at" : "clear", name(cell));
    if (board.has(cell, Piece::kPlayer)) facts += fmt::format(" (player-at {})", name(cell));
    if (board.has(cell, Piece::kGoal)) goals += fmt::format(" (box-at {})", name(cell));
    for (const Direction way : kDirections) {
      if (!board.has(cell.step(way), Piece::kWall))
        facts += fmt::format(" (next {} {} {})", name(cell), name(cell.step(way)), kWays[way]);
    }
  }
  return fmt::format(
      "; {}\n(define (problem level-{})\n  (:domain sokoban)\n  (:objects left up right down - direction\n   "
      "{} - cell)\n"
      "  (:init{})\n  (:goal (and{})))\n",
      level.title, level.index, cells, facts, goals);
}

class PddlWriter : public LevelWriter {
 public:
  PddlWriter(const Collection& collection, OutputFile& file) : file_(file) {
    if (collection.rules != &rules()) throw UnfitLevel("only Sokoban can be written as PDDL");
    file_.write(kDomain);
  }

  void write(const Level& level) override {
    const std::string problem = problem_of(level);
    if (file_.target().empty()) return file_.write("\n" + problem);
    OutputFile beside(fmt::format("{}-{}.pddl", without_extension(file_.target()), level.index));
    beside.write(problem);
    beside.commit();
  }

 private:
  OutputFile& file_;
};

}  // namespace

std::unique_ptr<LevelWriter> open_pddl(const Collection& collection, OutputFile& file) {
  return std::make_unique<PddlWriter>(collection, file);
}

}  // namespace levelsmith::sokoban

#include "gen/place/layout_instance.h"

#include <limits>

#include "gen/design/sketch.h"

namespace levelsmith {

void exclude_layout(sat::LayoutFormula& formula, const Board& board, const std::vector<Fact>& deadlock) {
  if (deadlock.empty()) return formula.exclude(board);
  sat::Literals clause;
  for (const Fact& fact : deadlock) {
    const sat::Literal literal =
        fact.piece == Piece::kWall ? formula.solid(fact.cell) : formula.at(fact.piece, fact.cell);
    clause.push_back(fact.holds ? -literal : literal);
  }
  formula.cnf().add(clause);
}

Board read_map(const Level& map, Legend legend,
               const std::function<std::optional<Defect>(const Board&)>& check) {
  Board drawn(map.rows, legend);
  std::optional<Defect> defect = find_unknown_symbol(map.rows, legend);
  if (!defect && drawn.count(Piece::kPlayer) > 1) defect = find_count_defect(drawn, Piece::kPlayer, "player");
  if (!defect) defect = check(drawn);
  if (defect) throw MapError(map, *defect);
  enforce_piece_limit(drawn);
  return drawn;
}

sat::Literals LayoutInstance::tie_breaks(const sat::Literals& held, Random& random) const {
  std::vector<Cell> cells = formula_.drawn().cells();
  random.shuffle(cells);
  return formula_.tie_breaks(held, std::numeric_limits<PieceSet>::max(), cells);
}

sat::Literals LayoutInstance::wishes(Random& random) const {
  Board sketch = formula_.drawn();
  scatter_pieces(sketch, formula_.placement().quotas, random);
  return formula_.literals_of(sketch);
}

}  // namespace levelsmith

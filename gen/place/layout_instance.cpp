#include "gen/place/layout_instance.h"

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
  if (defect) throw MapError(map.locate(*defect));
  enforce_piece_limit(drawn);
  return drawn;
}

sat::Literals LayoutInstance::wishes(Random& random) const {
  Board sketch = formula_.drawn();
  scatter_pieces(sketch, formula_.placement().quotas, random);
  return formula_.literals_of(sketch);
}

}  // namespace levelsmith

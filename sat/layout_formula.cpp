#include "sat/layout_formula.h"

#include <fmt/format.h>

#include <algorithm>

#include "sat/cardinality.h"
#include "sat/conflict.h"
#include "sat/connectivity.h"
#include "sat/snake_constraints.h"
#include "support/text.h"

namespace levelsmith::sat {
namespace {

bool may_share_goal(Piece piece) {
  return piece == Piece::kBox || piece == Piece::kPlayer;
}

}  // namespace

LayoutFormula::LayoutFormula(Placement placement) : placement_(std::move(placement)) {
  const std::vector<Cell> cells = drawn().cells();
  Literals& walls = layers_[static_cast<int>(Piece::kWall)];
  for (const Cell cell : cells) {
    walls.push_back(drawn().has(cell, Piece::kUndecided) ? cnf_.variable()
                                                         : constant(drawn().has(cell, Piece::kWall)));
  }
  for (const Quota& wanted : placement_.quotas) add_variables(wanted.piece);
  for (const Cell cell : cells) {
    solid_.push_back(cnf_.any_of({constant(drawn().has(cell, Piece::kOutside)), at(Piece::kWall, cell),
                                  at(Piece::kSnake, cell), at(Piece::kExit, cell)}));
  }

  std::vector<Demand> demands;
  SnakeSelectors for_snakes;
  for (const Quota& wanted : placement_.quotas) {
    const int present = drawn().count(wanted.piece);
    if (wanted.count == 0 && present == 0) continue;
    const Literal rule = cnf_.constraint("exactly " + counted(wanted.count, wanted.noun));
    // With overlap a goal takes no cell from the rest.
    if (wanted.count > present && !(placement_.overlap && wanted.piece == Piece::kGoal)) {
      demands.push_back({{wanted.piece, wanted.count - present, wanted.noun}, rule});
    }
    if (present > wanted.count) {
      add_summary({rule}, fmt::format("the map already has {}", counted(present, wanted.noun)));
      cnf_.add({-rule});
    } else if (wanted.piece == Piece::kSnake) {
      for_snakes.snake_count = rule;
    } else {
      require_exactly(cnf_, rule, layers_[static_cast<int>(wanted.piece)], wanted.count);
    }
    if (wanted.piece == Piece::kPlayer) for_snakes.one_player = rule;
  }
  const Literal one_a_cell = require_one_piece_a_cell();
  if (for_snakes.snake_count != kFalse) add_snake_constraints(*this, for_snakes);
  require_capacity(std::move(demands), one_a_cell);
}

int LayoutFormula::quota(Piece piece) const {
  const auto found = std::ranges::find(placement_.quotas, piece, &Quota::piece);
  return found == placement_.quotas.end() ? 0 : found->count;
}

void LayoutFormula::add_variables(Piece piece) {
  const bool missing = quota(piece) > drawn().count(piece);
  for (const Cell cell : drawn().cells()) {
    const PieceSet held = drawn().at(cell);
    const bool shares = piece == Piece::kGoal ? held == set_of(Piece::kBox) || held == set_of(Piece::kPlayer)
                                              : held == set_of(Piece::kGoal) && may_share_goal(piece);
    const bool is_open = held == 0 && std::ranges::count(placement_.bare, cell) == 0;
    const bool free = is_open || held == set_of(Piece::kUndecided) || (placement_.overlap && shares);
    layers_[static_cast<int>(piece)].push_back(missing && free ? cnf_.variable()
                                                               : constant(drawn().has(cell, piece)));
  }
}

Literal LayoutFormula::require_one_piece_a_cell() {
  const Literal rule = cnf_.constraint("one piece a cell");
  for (const Cell cell : drawn().cells()) {
    for (const Quota& first : placement_.quotas) {
      const Literal one = at(first.piece, cell);
      cnf_.add({-at(Piece::kWall, cell), -one});
      for (const Quota& second : placement_.quotas) {
        const Literal other = at(second.piece, cell);
        const bool shared = second.piece == Piece::kGoal && may_share_goal(first.piece) &&
                            (placement_.overlap || (one == kTrue && other == kTrue));
        if (first.piece < second.piece && !shared) cnf_.add({-rule, -one, -other});
      }
    }
  }
  return rule;
}

// Implied by the rest, but resolution needs exponential time to find out that more pieces than cells do not
// fit.
void LayoutFormula::require_capacity(std::vector<Demand> demands, Literal one_a_cell) {
  const auto free = std::ranges::count_if(drawn().cells(), [&](Cell cell) {
    return std::ranges::any_of(
        demands, [&](const Demand& demand) { return !is_constant(at(demand.missing.piece, cell)); });
  });
  // The largest first, so that the conflict names no more kinds than it needs.
  std::ranges::stable_sort(demands, std::greater{},
                           [](const Demand& demand) { return demand.missing.count; });
  Literals selectors;
  std::vector<std::string> pieces;
  int needed = 0;
  for (auto demand = demands.begin(); demand != demands.end() && needed <= free; ++demand) {
    selectors.push_back(demand->selector);
    pieces.push_back(counted(demand->missing.count, demand->missing.noun));
    needed += demand->missing.count;
  }
  if (needed <= free) return;
  add_summary({}, fmt::format("{} must still be placed, but there is room for only {}", join(pieces, " and "),
                              counted(free, "piece")));
  if (selectors.size() > 1) selectors.push_back(one_a_cell);
  for (Literal& selector : selectors) selector = -selector;
  cnf_.add(selectors);
}

Board LayoutFormula::read(const Solver& solver) const {
  Board board = drawn();
  for (std::size_t piece = 0; piece < layers_.size(); ++piece) {
    for (int i = 0; i < std::ssize(layers_[piece]); ++i) {
      if (solver.holds(layers_[piece][i])) board.add(board.cell(i), static_cast<Piece>(piece));
    }
  }
  for (const Cell cell : drawn().find(Piece::kUndecided)) board.remove(cell, Piece::kUndecided);
  return board;
}

Literals LayoutFormula::literals_of(const Board& board) const {
  Literals literals;
  for (const Cell cell : board.cells()) {
    const Literal wall = at(Piece::kWall, cell);
    literals.push_back(board.has(cell, Piece::kWall) ? wall : -wall);
  }
  for (const Quota& wanted : placement_.quotas) {
    for (const Cell cell : board.find(wanted.piece)) literals.push_back(at(wanted.piece, cell));
  }
  std::erase(literals, kTrue);
  return literals;
}

Literals LayoutFormula::tie_breaks(const Literals& held, PieceSet pieces,
                                   const std::vector<Cell>& cells) const {
  std::vector<Literal> settled(cnf_.variables() + 1);
  settled[kTrue] = kTrue;
  for (const Literal literal : held) settled[std::abs(literal)] = literal;
  Literals absences;
  for (const Quota& wanted : placement_.quotas) {
    if ((pieces & set_of(wanted.piece)) == 0) continue;
    const auto is_placed = [&](Literal literal) { return settled[std::abs(literal)] == literal; };
    if (std::ranges::count_if(layers_[static_cast<int>(wanted.piece)], is_placed) == wanted.count) continue;
    for (const Cell cell : cells) {
      if (settled[std::abs(at(wanted.piece, cell))] == 0) absences.push_back(-at(wanted.piece, cell));
    }
  }
  return absences;
}

void LayoutFormula::exclude(const Board& board) {
  Literals clause = literals_of(board);
  for (Literal& literal : clause) literal = -literal;
  cnf_.add(clause);
}

void LayoutFormula::require_connected(std::string description, std::optional<Piece> piece) {
  connected_.push_back({cnf_.constraint(std::move(description)), piece});
}

bool LayoutFormula::cut_apart(const Board& model) {
  return std::ranges::any_of(connected_, [&](const Connected& rule) {
    return add_cuts(
        cnf_, rule.selector, model,
        [&](Cell cell) {
          return rule.piece ? model.has(cell, *rule.piece)
                            : !model.has_any(cell, kFixed | set_of(Piece::kExit));
        },
        [&](Cell cell) { return rule.piece ? at(*rule.piece, cell) : -solid(cell); });
  });
}

std::vector<std::string> LayoutFormula::variable_names() const {
  std::vector<Quota> kinds = placement_.quotas;
  kinds.insert(kinds.begin(), {Piece::kWall, 0, "wall"});
  std::vector<std::string> names;
  for (const Quota& kind : kinds) {
    for (const Cell cell : drawn().cells()) {
      const Literal literal = at(kind.piece, cell);
      if (!is_constant(literal))
        names.push_back(fmt::format("{} = {} at {}", literal, kind.noun, levelsmith::describe(cell)));
    }
  }
  return names;
}

void LayoutFormula::add_summary(Literals selectors, std::string sentence) {
  summaries_.push_back({std::move(selectors), std::move(sentence)});
}

std::string LayoutFormula::explain(const std::vector<Constraint>& conflict) const {
  std::string listed = describe(conflict);
  const auto involved = [&](Literal selector) {
    return std::ranges::count(conflict, selector, &Constraint::selector) > 0;
  };
  for (const Summary& summary : summaries_) {
    if (std::ranges::all_of(summary.selectors, involved))
      return fmt::format("{} ({})", summary.sentence, listed);
  }
  return listed;
}

}  // namespace levelsmith::sat

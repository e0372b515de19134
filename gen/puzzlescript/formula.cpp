#include "gen/puzzlescript/formula.h"

#include <fmt/format.h>

#include <set>

#include "gen/puzzlescript/changes.h"
#include "sat/cardinality.h"
#include "sat/conflict.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {

SymbolFormula::SymbolFormula(std::shared_ptr<const Brief> brief, Site site)
    : brief_(std::move(brief)),
      site_(std::move(site)),
      literals_(site_.area(), sat::Literals(brief_->script->legend.size(), sat::kFalse)) {
  const sat::Literal one_each = cnf_.constraint("a cell has one symbol");
  for (int index = 0; index < site_.area(); ++index) {
    if (site_.freedoms[index] == Site::Freedom::kNone) {
      literals_[index][site_.drawn[index]] = sat::kTrue;
      continue;
    }
    std::vector<int> symbols = brief_->pieces;
    symbols.push_back(brief_->floor);
    if (site_.freedoms[index] == Site::Freedom::kAny && brief_->wall != kNothing)
      symbols.push_back(brief_->wall);
    sat::Literals choices;
    for (const int symbol : symbols) choices.push_back(literals_[index][symbol] = cnf_.variable());
    cnf_.add(choices);
    sat::require_at_most_one(cnf_, one_each, choices);
  }
  if (brief_->symmetry != RoomStyle::Symmetry::kNone) {
    const sat::Literal symmetric = cnf_.constraint("the walls are symmetric");
    for (int index = 0; index < site_.area(); ++index)
      cnf_.add({-symmetric, -at(index, brief_->wall), at(site_.twins[index], brief_->wall)});
  }
  add_counts();
  for (const Contact& contact : brief_->contacts) add_contact(contact);
}

sat::Literal SymbolFormula::holds(int index, const Objects& objects) {
  sat::Literals symbols;
  for (int symbol = 0; symbol < std::ssize(literals_[index]); ++symbol) {
    if (at(index, symbol) != sat::kFalse && brief_->holds(symbol, objects))
      symbols.push_back(at(index, symbol));
  }
  return cnf_.any_of(std::move(symbols));
}

void SymbolFormula::add_counts() {
  std::vector<int> caps;
  for (const Quota& quota : brief_->quotas) caps.push_back(quota.range.high + 1);
  for (const auto& [more, fewer, is_equal] : brief_->relations)
    caps[more] = caps[fewer] = std::max(caps[more], caps[fewer]);
  std::vector<sat::Counter> counters;
  for (const Quota& quota : brief_->quotas) {
    sat::Literals cells;
    for (int index = 0; index < site_.area(); ++index) cells.push_back(holds(index, quota.objects));
    const sat::Counter& counter = counters.emplace_back(cnf_, std::move(cells), caps[counters.size()]);
    const sat::Literal selector = cnf_.constraint(Brief::text_of(quota));
    cnf_.add({-selector, counter.at_least(quota.range.low)});
    cnf_.add({-selector, -counter.at_least(quota.range.high + 1)});
  }
  for (const Relation& relation : brief_->relations) {
    const sat::Literal selector = cnf_.constraint(brief_->text_of(relation));
    const sat::Counter& more = counters[relation.more];
    const sat::Counter& fewer = counters[relation.fewer];
    for (int count = 1; count <= std::min(caps[relation.more], caps[relation.fewer]); ++count) {
      cnf_.add({-selector, -fewer.at_least(relation.is_equal ? count : count - 1), more.at_least(count)});
      if (relation.is_equal) cnf_.add({-selector, -more.at_least(count), fewer.at_least(count)});
    }
  }
}

void SymbolFormula::add_contact(const Contact& contact) {
  const sat::Literal selector = cnf_.constraint(brief_->text_of(contact));
  for (int index = 0; index < site_.area(); ++index) {
    if (site_.freedoms[index] == Site::Freedom::kNone) continue;
    sat::Literals clause{-selector, -holds(index, {contact.object})};
    for (const Direction way : kDirections) {
      const Cell beside = site_.drawn.cell(index).step(way);
      if (contact.way.value_or(way) == way && site_.drawn.contains(beside))
        clause.push_back(holds(site_.drawn.index(beside), {contact.other}));
    }
    cnf_.add(clause);
  }
}

// The pieces come first, so that the floor gives way to what they need beside them.
sat::Literals SymbolFormula::literals_of(const Sketch& sketch) const {
  sat::Literals literals;
  for (const bool is_piece : {true, false}) {
    for (int index = 0; index < site_.area(); ++index) {
      if (brief_->is_piece(sketch[index]) == is_piece && !sat::is_constant(at(index, sketch[index])))
        literals.push_back(at(index, sketch[index]));
    }
  }
  return literals;
}

Sketch SymbolFormula::sketch_in(const sat::Solver& solver) const {
  Sketch sketch = site_.drawn;
  for (int index = 0; index < site_.area(); ++index) {
    for (int symbol = 0; symbol < std::ssize(literals_[index]); ++symbol) {
      if (!sat::is_constant(at(index, symbol)) && solver.holds(at(index, symbol))) sketch.set(index, symbol);
    }
  }
  return sketch;
}

std::vector<std::string> SymbolFormula::variable_names() const {
  std::vector<std::string> names;
  for (int index = 0; index < site_.area(); ++index) {
    for (int symbol = 0; symbol < std::ssize(literals_[index]); ++symbol) {
      if (!sat::is_constant(at(index, symbol)))
        names.push_back(fmt::format("{}: {} at {}", at(index, symbol),
                                    printable(brief_->script->legend[symbol].letter),
                                    levelsmith::describe(site_.drawn.cell(index))));
    }
  }
  return names;
}

std::string SymbolFormula::explain(const std::vector<sat::Constraint>& conflict) const {
  return sat::describe(conflict);
}

sat::Literals SymbolFormula::wishes(Random& random) const {
  Sketch sketch = site_.drawn;
  scatter_pieces(*brief_, site_, brief_->models[random.below(brief_->models.size())], 0, sketch, random);
  return literals_of(sketch);
}

sat::Literals SymbolFormula::tie_breaks(const sat::Literals& held, Random& random) const {
  const std::set<sat::Literal> settled(held.begin(), held.end());
  sat::Literals further;
  for (const sat::Literals& cell : literals_) {
    if (std::ranges::any_of(cell,
                            [&](sat::Literal one) { return one == sat::kTrue || settled.contains(one); }))
      continue;
    std::ranges::copy_if(cell, std::back_inserter(further),
                         [](sat::Literal one) { return one != sat::kFalse; });
  }
  random.shuffle(further);
  for (sat::Literal& literal : further) literal = -literal;
  return further;
}

void SymbolFormula::exclude(const Rows& placed, const Verdict&) {
  sat::Literals clause = literals_of(Sketch(*brief_->script, placed));
  for (sat::Literal& literal : clause) literal = -literal;
  cnf_.add(clause);
}

}  // namespace levelsmith::puzzlescript

#include "sat/deeptrip/colouring.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "levels/deeptrip/rules.h"
#include "sat/cardinality.h"
#include "support/text.h"

namespace levelsmith::deeptrip {
namespace {

std::vector<int> palette_for(const NumberGrid& drawn, std::optional<int> colours) {
  constexpr int kUsualColours = 4;
  std::set<int> palette(drawn.cells.begin(), drawn.cells.end());
  std::erase_if(palette, [](int cell) { return cell <= 0; });
  const int wanted = colours.value_or(palette.size() < 2 ? kUsualColours : 0);
  for (int colour = 1; std::ssize(palette) < wanted; ++colour) palette.insert(colour);
  return {palette.begin(), palette.end()};
}

}  // namespace

Colouring::Colouring(NumberGrid drawn, std::optional<int> colours)
    : drawn_(std::move(drawn)), palette_(palette_for(drawn_, colours)) {
  for (const int colour : palette_) {
    sat::Literals& layer = layers_.emplace_back();
    for (const int cell : drawn_.cells)
      layer.push_back(cell == NumberGrid::kUndecided ? cnf_.variable() : sat::constant(cell == colour));
  }
  const sat::Literal all_used =
      colours ? cnf_.constraint("exactly " + counted(*colours, "colour")) : sat::kFalse;
  const sat::Literal one_each = cnf_.constraint("one colour a cell");
  const sat::Literal enough = cnf_.constraint("at least three tiles of each colour");
  const sat::Literal no_group = cnf_.constraint("no group of three");
  if (colours && std::ssize(palette_) > *colours) cnf_.add({-all_used});
  for (int i = 0; i < drawn_.size(); ++i) {
    if (drawn_.cells[i] != NumberGrid::kUndecided) continue;
    sat::Literals choices;
    for (const sat::Literals& layer : layers_) choices.push_back(layer[i]);
    sat::require_exactly(cnf_, one_each, choices, 1);
  }
  std::ptrdiff_t spare = std::ranges::count(drawn_.cells, NumberGrid::kUndecided);
  for (const sat::Literals& layer : layers_) {
    const sat::Counter tiles(cnf_, layer, kSmallestGroup);
    cnf_.add({-all_used, tiles.at_least(1)});
    cnf_.add({-enough, -tiles.at_least(1), tiles.at_least(kSmallestGroup)});
    forbid_groups(no_group, layer);
    const auto present = std::ranges::count(layer, sat::kTrue);
    if (colours || present > 0) spare -= std::max<std::ptrdiff_t>(0, kSmallestGroup - present);
  }
  // Implied, but a pigeonhole argument, which resolution cannot make in useful time.
  if (spare < 0) cnf_.add({colours ? -all_used : sat::kFalse, -one_each, -enough});
}

// Every group has a tile with two neighbours of its colour.
void Colouring::forbid_groups(sat::Literal rule, const sat::Literals& has_colour) {
  const int width = drawn_.width;
  for (int i = 0; i < drawn_.size(); ++i) {
    const auto beside = [&](bool exists, int at) { return exists ? has_colour[at] : sat::kFalse; };
    const sat::Literals around{beside(i % width > 0, i - 1), beside(i % width < width - 1, i + 1),
                               beside(i >= width, i - width), beside(i + width < drawn_.size(), i + width)};
    for (std::size_t one = 0; one < around.size(); ++one) {
      for (std::size_t other = 0; other < one; ++other)
        cnf_.add({-rule, -has_colour[i], -around[one], -around[other]});
    }
  }
}

NumberGrid Colouring::read(const sat::Solver& solver) const {
  NumberGrid board = drawn_;
  for (std::size_t colour = 0; colour < palette_.size(); ++colour) {
    for (int i = 0; i < board.size(); ++i) {
      if (solver.holds(layers_[colour][i])) board.cells[i] = palette_[colour];
    }
  }
  return board;
}

sat::Literals Colouring::literals_of(const NumberGrid& board) const {
  sat::Literals literals;
  for (int i = 0; i < board.size(); ++i) {
    if (drawn_.cells[i] == NumberGrid::kUndecided)
      literals.push_back(layers_.at(std::ranges::find(palette_, board.cells[i]) - palette_.begin())[i]);
  }
  return literals;
}

sat::Literals Colouring::tie_breaks(const sat::Literals& held, Random& random) const {
  const std::set<sat::Literal> settled(held.begin(), held.end());
  sat::Literals absences;
  for (int i = 0; i < drawn_.size(); ++i) {
    const auto is_settled = [&](const sat::Literals& layer) {
      return sat::is_constant(layer[i]) || settled.contains(layer[i]);
    };
    if (std::ranges::any_of(layers_, is_settled)) continue;
    for (const sat::Literals& layer : layers_) absences.push_back(-layer[i]);
  }
  random.shuffle(absences);
  return absences;
}

void Colouring::exclude(const NumberGrid& board) {
  sat::Literals clause = literals_of(board);
  for (sat::Literal& literal : clause) literal = -literal;
  cnf_.add(clause);
}

std::vector<std::string> Colouring::variable_names() const {
  std::vector<std::string> names;
  for (std::size_t colour = 0; colour < palette_.size(); ++colour) {
    for (int i = 0; i < drawn_.size(); ++i) {
      if (!sat::is_constant(layers_[colour][i]))
        names.push_back(
            fmt::format("{} = colour {} at {}", layers_[colour][i], palette_[colour], drawn_.describe(i)));
    }
  }
  return names;
}

}  // namespace levelsmith::deeptrip

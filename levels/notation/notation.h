#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "levels/games.h"
#include "levels/notation/legend.h"
#include "levels/rules.h"

namespace levelsmith {

// One way in which boards of one game may be written: a layout with a legend, or the game's own.
class Notation {
 public:
  virtual ~Notation() = default;

  virtual const Rules& rules() const = 0;
  // How to find its boards among the lines of a text.
  virtual const RowSyntax& syntax() const = 0;
  // A quick test that at least one line of every board passes. It spares most notations a reading of prose.
  virtual bool may_be_row(std::string_view /*line*/) const { return true; }
  // Turns the rows that the syntax found into plain ones, or sets the level's damage.
  virtual void translate(Level& /*level*/) const {}

  virtual bool is_native() const { return false; }
  // Whether a board may lack its outer wall, so that even blanks at its edge count.
  virtual bool has_open_edges() const { return false; }
  virtual const CellLegend* legend() const { return nullptr; }
  // "Sokoban in the gym legend", and the option that says so.
  virtual std::string describe() const = 0;
  virtual std::string option() const { return "--game " + std::string(rules().name()); }
};

using NotationPtr = std::shared_ptr<const Notation>;

NotationPtr native_notation(const Rules& rules);

// What the user, or the file itself, has said about it.
struct Expectation {
  std::optional<CellLegend> legend{};
  bool is_map = false;               // Pieces may be missing, and "?" is an undecided cell.
  std::string_view likely_legend{};  // One that its container suggests, and that is therefore safe to detect.
  std::vector<CellLegend::Spelling> also{};              // Further symbols, for whichever legend it is.
  bool edge_is_wall = false;                             // Beyond the drawn cells is wall.
  const Rules* likely_game = nullptr;                    // One that another option belongs to.
  std::shared_ptr<const puzzlescript::Script> script{};  // The rules that the boards are for.
  bool may_mix_games = false;  // Whether a reader's game and header may change from level to level.

  bool amends_legend() const { return !also.empty() || edge_is_wall; }
  bool describes_sokoban() const { return legend || amends_legend(); }
};

// Every notation that a file of these games could be in.
std::vector<NotationPtr> notations_for(std::span<const Rules* const> games, const Expectation& expected);

// A notation whose syntax leaves the lines as they are, for translate() to read a whole board at once.
class ForeignNotation : public Notation, public RowSyntax {
 public:
  const RowSyntax& syntax() const override { return *this; }
  Rows decode(std::string_view line) const override { return {std::string(line)}; }
  bool is_whole(const Rows& lines) const override;
  bool is_moves(std::string_view line) const override { return rules().is_moves(line); }
};

}  // namespace levelsmith

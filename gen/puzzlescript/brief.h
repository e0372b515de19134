#pragma once

#include "gen/puzzlescript/habits.h"

namespace levelsmith::puzzlescript {

// What each cell of a board may become.
struct Site {
  enum class Freedom : std::uint8_t { kNone, kPieces, kAny };

  Sketch drawn;
  std::vector<Freedom> freedoms;
  std::vector<int> twins;  // The cell that is wall exactly when this one is.

  int area() const { return drawn.area(); }
};

// A game's habits, as a request amends them.
struct Brief : Habits {
  // `drawn` is a template or a map, whose floor may take pieces and whose "?" may be anything. Throws
  // InputError, and MapError for the pattern.
  Brief(Habits habits, const Ranges& asked, const std::optional<Rows>& drawn,
        RoomStyle::Symmetry wanted_symmetry);

  // Gives up the habits that a designer's drawing does not keep.
  void admit(const Sketch& sketch);

  // For a level of the model's kind: the pattern if there is one, and else the model's frame and fixtures.
  Site site_of(const Model& model, std::optional<Size> size) const;
  Site drawn_site() const { return site_of(models[0], std::nullopt); }
  // How far the counts of symbols are from the quotas and relations.
  int excess_of(const std::vector<int>& symbol_counts) const;
  bool keeps_contacts(const Site& site, const Sketch& sketch) const;
  // Whether it meets those and the contacts, and is one room if it must be. The formula has the last word.
  bool allows(const Site& site, const Sketch& sketch) const;

  static std::string text_of(const Quota& quota);
  std::string text_of(const Relation& relation) const;
  std::string text_of(const Contact& contact) const;
  // For the designer, a line for each kind of habit.
  std::vector<std::string> describe(std::optional<Size> size) const;

  std::optional<Sketch> pattern;
  RoomStyle::Symmetry symmetry;
  std::vector<Cell> bare;  // Floor of the pattern that takes no piece.

 private:
  void add_piece(int symbol);
  void pin(const std::string& name, Range range, std::vector<bool>& is_pinned);

  std::vector<std::vector<int>> quotas_of_symbol_;
};

}  // namespace levelsmith::puzzlescript

#pragma once

#include <memory>
#include <optional>

#include "gen/puzzlescript/sketch.h"
#include "gen/puzzlescript/stacks.h"
#include "verify/puzzlescript/rule_book.h"

namespace levelsmith::puzzlescript {

// How many cells may hold one of some objects.
struct Quota {
  std::string name;
  Objects objects;
  Range range;
};

// Between the counts of two quotas.
struct Relation {
  int more;
  int fewer;
  bool is_equal;
};

// That an object always has another beside it, or in one direction.
struct Contact {
  int object;
  int other;
  std::optional<Direction> way;
};

// An object that only says where others must come to, as a target does.
struct Mark {
  int object;
  Kind bearers;
  bool each_needs_a_bearer = false;
  bool each_bearer_needs_one = false;  // If neither, one pair is enough.

  bool is_one_to_one() const { return each_needs_a_bearer && each_bearer_needs_one; }
};

// What a game's own levels have in common. Any symbol but the floor and the wall is a piece.
struct Habits {
  struct Model {
    Sketch sketch;
    Sketch fixtures;             // What a level of its kind keeps, and elsewhere kNothing.
    int moves = 0;               // The fewest, or 0 if a short search does not find them.
    std::int64_t positions = 0;  // That the search took.
  };

  // Throws InputError for a game without a level, and LimitReached. Without `solves`, it is quick but knows
  // no moves.
  Habits(std::shared_ptr<const Script> rules, Budget& budget, bool solves = true);

  bool is_piece(int symbol) const { return symbol != floor && symbol != wall; }
  bool holds(int symbol, const Objects& objects) const;
  int count_in(const Sketch& sketch, const Objects& objects) const;
  // Whether the contact holds for what stands on this cell.
  bool is_met(const Contact& contact, const Sketch& sketch, int index) const;
  // Whether these moves would not win if the player could only walk and push.
  bool uses_mechanic(const Rows& rows, std::string_view solution) const;

  std::shared_ptr<const Script> script;
  std::shared_ptr<const RuleBook> book;
  std::vector<Model> models;
  int floor = kNothing;
  int wall = kNothing;
  int frame = kNothing;
  bool has_one_room = false;  // No piece is walled off from the others.
  std::vector<int> pieces;
  std::vector<int> fixtures;  // Symbols that are never in the room.
  Stacks stacks;
  std::vector<Mark> marks;     // Empty unless they are all that winning depends on.
  std::vector<bool> is_decoy;  // For each symbol: it neither changes nor blocks, as a target does not.
  std::vector<Quota> quotas;
  std::vector<Relation> relations;
  std::vector<Contact> contacts;
  int longest = 0;
  std::optional<Script> plain_twin;  // Unless the game's own solutions need no more than that.
};

}  // namespace levelsmith::puzzlescript

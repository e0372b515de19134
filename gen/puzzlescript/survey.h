#pragma once

#include "gen/puzzlescript/sketch.h"
#include "verify/puzzlescript/cell_set.h"
#include "verify/puzzlescript/rule_book.h"

namespace levelsmith::puzzlescript {

// What the verifier finds in a game's own levels.
struct Survey {
  struct Specimen {
    Rows rows;
    CellSet trodden;             // Where a short search finds a player.
    std::string solution{};      // The shortest, if a short search finds it,
    std::int64_t positions = 0;  // and after how many.
  };
  struct Role {
    bool matters = false;
    bool changes = false;
    bool travels = false;
  };

  Survey(const RuleBook& book, bool solves, Budget& budget);

  // Equal for objects that every rule and win condition treats alike, such as two looks of a wall.
  std::vector<int> kinship_of(int object) const;
  // The game as it would be if the player could only walk, and push what travels in its layer.
  Script plain_twin() const;

  const Script& script;
  std::vector<Specimen> specimens;
  std::vector<Role> roles;
  std::vector<const Objects*>
      mentions;  // Each list of objects in a rule that matters, or in a win condition.
};

}  // namespace levelsmith::puzzlescript

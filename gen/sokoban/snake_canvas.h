#pragma once

#include <memory>
#include <optional>

#include "gen/design/designer.h"
#include "gen/sokoban/snake_role.h"
#include "sat/layout_formula.h"
#include "support/random.h"

namespace levelsmith::sokoban {

// A canvas for a designer that works on boards. Few layouts make every snake matter, so a climb among snakes
// has to try many, and the SAT solver would take most of its time.
class SnakeCanvas {
 public:
  virtual ~SnakeCanvas() = default;

  // Turns walls into snakes until there are so many, as far as there are places for them, and adds the goals.
  virtual void add_snakes(Board& sketch, int snakes) = 0;
  // Deals the goals and a few snakes afresh until they play their role for some start, if that happens soon.
  // The other snakes then guard short cuts.
  virtual std::optional<Board> deal(const Board& layout, SnakeRole role, EffortMeter& meter) = 0;
  // The result has no boxes and no player.
  virtual std::optional<Board> mutate(const Board& layout) = 0;
};

// Whether a canvas mimics all the constraints of this request.
inline bool canvas_keeps_to(const Request& request) {
  return !request.pattern && request.style.goals == RoomStyle::Goals::kAny &&
         request.style.openness != RoomStyle::Openness::kOpen;
}

// Null for a board that needs a wide bitboard.
std::unique_ptr<SnakeCanvas> make_snake_canvas(const sat::Placement& placement, const RoomStyle& style,
                                               int boxes, Random& random, Budget& budget);

}  // namespace levelsmith::sokoban

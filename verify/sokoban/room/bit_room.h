#pragma once

#include <cassert>
#include <memory>
#include <vector>

#include "verify/sokoban/moves/bit_plan.h"
#include "verify/sokoban/room/freeze.h"
#include "verify/sokoban/room/room.h"

namespace levelsmith::sokoban {

// A room as bitboards: what every search of it needs.
template <class Bits>
struct BitRoom : BitPlan<Bits> {
  explicit BitRoom(const Room& level)
      : BitPlan<Bits>(level.plan, level.shields),
        room(level),
        start(this->set_of(level.boxes)),
        goals(this->set_of(level.goals)),
        live(this->set_of(level.live)),
        freeze(*this, live),
        relaxation_(level.relaxation ? std::make_unique<BitRoom>(*level.relaxation) : nullptr) {}
  BitRoom(const BitRoom&) = delete;

  const BitRoom& relaxed() const { return relaxation_ ? *relaxation_ : *this; }

  // Whether the push that put a box on `moved` has frozen one off goal.
  bool freezes(const Bits& boxes, Square moved) const {
    return (freeze.frozen_with(boxes, moved) - goals).any();
  }

  // The pushes that lead along `path`, whose entries have their boxes at `boxes_of(entry)`. Walks are
  // skipped.
  template <class Path, class BoxesOf>
  std::vector<Push> pushes_along(const Path& path, BoxesOf boxes_of) const {
    std::vector<Push> pushes;
    for (std::size_t i = 1; i < path.size(); ++i) {
      const Bits before = boxes_of(path[i - 1]);
      const Bits after = boxes_of(path[i]);
      assert((before - after).count() <= 1 && before.count() == after.count());
      const Square from = (before - after).first();
      if (from != kNoSquare) pushes.push_back({from, room.plan.direction(from, (after - before).first())});
    }
    return pushes;
  }

  const Room& room;
  Bits start;
  Bits goals;
  Bits live;
  Freeze<Bits> freeze;

 private:
  std::unique_ptr<const BitRoom> relaxation_;
};

}  // namespace levelsmith::sokoban

#include "verify/sokoban/fess/pruner.h"

#include "verify/sokoban/fess/group_deadlocks.h"
#include "verify/sokoban/optimal/frozen_walls.h"
#include "verify/sokoban/optimal/pi_corral.h"
#include "verify/sokoban/room/matching.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class BitboardPruner : public Pruner {
 public:
  BitboardPruner(const Room& room, Budget& budget)
      : bit_room_(room),
        corrals_(bit_room_),
        groups_(bit_room_.relaxed(), budget),
        bound_(room, PlayMode::kForward, budget) {}

  void set(std::span<const Square> boxes) override {
    boxes_ = bit_room_.none();
    for (const Square box : boxes) boxes_.add(box);
  }

  bool loses(const MacroMove& macro) override {
    const Bits boxes = boxes_.moved(macro.from, macro.to);
    const Bits frozen = bit_room_.freeze.frozen(boxes);
    if ((frozen - bit_room_.goals).any()) return true;
    if (frozen.any() && frozen_boxes_cut_off(bit_room_, boxes, bit_room_.goals, frozen, macro.player))
      return true;
    const Bits region = bit_room_.region(boxes, macro.player);
    if (!corrals_.targets(boxes, region).any()) return true;
    if (groups_.is_lost(boxes,
                        bit_room_.has_snakes() ? bit_room_.relaxed().region(boxes, macro.player) : region,
                        macro.to))
      return true;
    return bound_.set(list_squares(boxes, list_), macro.player) == search::kHopeless;
  }

  void find_movable(Square player, std::vector<Square>& boxes) override {
    const Bits region = bit_room_.region(boxes_, player);
    Bits movable = bit_room_.none();
    bit_room_.for_each_push(boxes_, region, corrals_.targets(boxes_, region),
                            [&](Square from, Square to, const Bits& after) {
                              if (!bit_room_.freezes(after, to)) movable.add(from);
                            });
    list_squares(movable, boxes);
  }

 private:
  BitRoom<Bits> bit_room_;
  PiCorrals<Bits> corrals_;
  GroupDeadlocks<Bits> groups_;
  MatchingBound bound_;
  Bits boxes_;
  std::vector<Square> list_;
};

}  // namespace

std::unique_ptr<Pruner> make_pruner(const Room& room, Budget& budget) {
  return with_bitboard_for(room.plan, [&]<class Bits>() -> std::unique_ptr<Pruner> {
    return std::make_unique<BitboardPruner<Bits>>(room, budget);
  });
}

}  // namespace levelsmith::sokoban

#pragma once

#include "verify/sokoban/detours/detour_bound.h"

namespace levelsmith::sokoban {

// Looks for a real solution with no more detours than the bound. The bound says which pushes can still do,
// and a box that has a direct route goes home at once, to a goal that leaves the others direct routes too.
// That can miss a solution, so failure proves nothing.
template <class Bits>
class BoundedPlay {
 public:
  BoundedPlay(const BitRoom<Bits>& room, const Potential& potential, DetourBound<Bits>& bound, Budget& budget,
              search::Effort& effort)
      : room_(room),
        bound_(bound),
        budget_(budget),
        effort_(effort),
        backward_(room, PlayMode::kBackward),
        unpacking_(backward_, potential, room.none()),
        corrals_(room),
        matching_(room.room, PlayMode::kForward, budget),
        failed_(room.plan(), budget),
        packings_(room.plan(), budget),
        is_fillable_(budget) {}

  // For a solution of so many pushes, which must be those that the bound proves.
  search::Outcome run(Cost pushes, std::int64_t positions) {
    stop_ = effort_.expanded + positions;
    pushes_.clear();
    return play(room_.start, room_.none(), room_.room.player, bound_.least(), pushes, room_.room.player);
  }
  const std::vector<Push>& solution() const { return pushes_; }

 private:
  search::Outcome play(const Bits& boxes, const Bits& packed, Square player, Cost allowance, Cost left,
                       Square last) {
    constexpr std::int64_t kPatience = 20'000;
    if (boxes == room_.goals) return search::Outcome::kFound;
    if (failed_.find(boxes, player) != kNoNode) return search::Outcome::kExhausted;
    if (effort_.expanded++ >= stop_) return search::Outcome::kUnfinished;
    budget_.tick(300 * boxes.size());
    const Bits region = room_.region(boxes, player);
    if (matching_.set(squares_of(boxes), player) <= left &&
        bound_.weigh(boxes - packed, player, allowance, last, kPatience).value_or(0) <= allowance) {
      for (const Option& option : options(boxes, packed, region, allowance, last)) {
        const Move& end = option.moves.front();
        const std::size_t before = pushes_.size();
        for (auto move = option.moves.rbegin(); move != option.moves.rend(); ++move)
          pushes_.push_back({move->from, move->way});
        const search::Outcome outcome =
            play(boxes.moved(option.moves.back().from, end.to),
                 option.packs ? packed | room_.only(end.to) : packed, end.player, allowance - option.detour,
                 left - static_cast<Cost>(option.moves.size()), end.to);
        if (outcome != search::Outcome::kExhausted) return outcome;
        pushes_.resize(before);
      }
    }
    failed_.insert(boxes, player, [&] { return region; });
    return search::Outcome::kExhausted;
  }

  struct Option {
    std::vector<Move> moves;  // Last first.
    Cost detour;
    bool packs;
  };

  std::vector<Option> options(const Bits& boxes, const Bits& packed, const Bits& region, Cost allowance,
                              Square last) {
    std::vector<Option> found;
    DirectRoutes<Bits>& routes = bound_.routes();
    const Bits on_routes = routes.route_squares(boxes, region, room_.goals);
    const auto packs_well = [&](const Move& move) {
      return room_.goals.has(move.to) && is_fillable(packed | room_.only(move.to), move.player);
    };
    for (const Square box : nearest_first(room_, (boxes - packed) & on_routes, room_.floor(), last)) {
      if (routes.follow(boxes, region, box, on_routes, packs_well))
        found.push_back({routes.route(), 0, true});
    }
    if (!found.empty()) return found;
    for (const auto& [move, detour, rank] :
         bound_.choices(boxes, region, corrals_.targets(boxes, region), last)) {
      if (detour <= allowance && !packed.has(move.from)) found.push_back({{move}, detour, false});
    }
    return found;
  }

  // Whether all the other goals can be emptied backwards without a detour, around the `packed` ones.
  bool is_fillable(const Bits& packed, Square player) {
    if (const NodeId known = packings_.find(packed, player); known != kNoNode) return is_fillable_[known];
    const Bits reach = room_.region(packed, player);
    bool fillable = false;
    room_.for_each_region(room_.goals, [&](Bits region) {
      if (fillable || !(region & reach).any()) return;
      Bits boxes = room_.goals;
      for (Bits gone = boxes; gone.any(); region = room_.flood(region, room_.floor() - boxes)) {
        budget_.tick(150 * boxes.size());
        gone = unpacking_.removable(boxes, region, room_.start - room_.goals, packed);
        if (!gone.any()) gone = (boxes - packed) & room_.start;
        boxes -= gone;
      }
      fillable = boxes == packed;
    });
    packings_.insert(packed, player, [&] { return reach; });
    is_fillable_.push_back(fillable);
    return fillable;
  }

  const BitRoom<Bits>& room_;
  DetourBound<Bits>& bound_;
  Budget& budget_;
  search::Effort& effort_;
  DirectedRoom<Bits> backward_;
  DirectRoutes<Bits> unpacking_;
  PiCorrals<Bits> corrals_;
  MatchingBound matching_;
  PositionSet<Bits> failed_;
  PositionSet<Bits> packings_;
  MeteredVector<bool> is_fillable_;
  std::vector<Push> pushes_;
  std::int64_t stop_ = 0;
};

}  // namespace levelsmith::sokoban

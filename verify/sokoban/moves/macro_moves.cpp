#include "verify/sokoban/moves/macro_moves.h"

#include <algorithm>
#include <cassert>

namespace levelsmith::sokoban {

MacroMoveFinder::MacroMoveFinder(const Room& room, Budget& budget)
    : plan_(room.plan),
      budget_(budget),
      wall_(plan_.squares()),
      next_(wall_ + 1, {wall_, wall_, wall_, wall_}),
      live_(wall_ + 1),
      blocked_(wall_ + 1),
      region_of_(wall_ + 1),
      visits_(wall_ + 1),
      stack_(wall_),
      sides_seen_(wall_ + 1) {
  assert(room.has(kNeeds));
  for (const Square square : plan_.floor()) {
    for (const Direction way : kDirections) {
      if (plan_.next(square, way) != kNoSquare) next_[square][way] = plan_.next(square, way);
    }
  }
  for (const Square square : room.live) live_[square] = 1;
  blocked_[wall_] = 1;
  if (plan_.beside_snakes().empty()) return;
  sight_.emplace(room, budget);
  in_safe_reach_.resize(wall_ + 1);
}

void MacroMoveFinder::set(std::span<const Square> boxes, Square player) {
  budget_.tick(wall_);
  for (const Square box : boxes_) blocked_[box] = 0;
  boxes_.assign(boxes.begin(), boxes.end());
  for (const Square box : boxes_) blocked_[box] = 1;
  std::ranges::fill(region_of_, -1);
  regions_ = 0;
  const auto label = [&](Square seed) {
    int size = 0;
    region_of_[stack_[size++].first = seed] = regions_;
    for (int head = 0; head < size; ++head) {
      for (const Square next : next_[stack_[head].first]) {
        if (!blocked_[next] && region_of_[next] < 0) region_of_[stack_[size++].first = next] = regions_;
      }
    }
    ++regions_;
    return size;
  };
  reach_ = label(player);
  first_in_reach_ = static_cast<Square>(std::ranges::find(region_of_, 0) - region_of_.begin());
  for (const Square box : boxes_) {
    for (const Square next : next_[box]) {
      if (!blocked_[next] && region_of_[next] < 0) label(next);
    }
  }
  if (!sight_) return;
  sight_->look(blocked_);
  if (sight_->sees(player)) {
    // Only a packing plan gets here, by taking the player's shield off the board. It is advice, so it may go
    // on.
    for (Square square = 0; square < wall_; ++square)
      in_safe_reach_[square] = region_of_[square] == 0 && !sight_->sees(square);
  } else {
    sight_->mark_region(blocked_, player, in_safe_reach_);
  }
  first_in_reach_ = static_cast<Square>(std::ranges::find(in_safe_reach_, 1) - in_safe_reach_.begin());
}

bool MacroMoveFinder::can_move(Square box, Direction side, PlayMode mode) const {
  const Square to = next_[box][mode == PlayMode::kForward ? opposite(side) : side];
  return live_[to] && !blocked_[to] && (mode == PlayMode::kForward || !blocked_[next_[to][side]]);
}

// Tarjan's low points. `entered` counts from 1.
void MacroMoveFinder::explore_from(Square root) {
  for (const Square square : order_) {
    visits_[square].entered = 0;
    sides_seen_[square] = 0;
  }
  order_.assign(1, root);
  visits_[root] = {1, 1, 1, wall_};
  int depth = 0;
  for (stack_[0] = {root, 0}; depth >= 0;) {
    auto& [square, tried] = stack_[depth];
    Visit& here = visits_[square];
    if (tried == 4) {
      Visit& parent = visits_[here.parent];
      parent.low = std::min(parent.low, here.low);
      here.size = static_cast<int>(order_.size()) + 1 - here.entered;
      --depth;
      continue;
    }
    const Square next = next_[square][tried++];
    if (blocked_[next]) continue;
    if (visits_[next].entered != 0) {
      here.low = std::min(here.low, visits_[next].entered);
      continue;
    }
    order_.push_back(next);
    const auto number = static_cast<int>(order_.size());
    visits_[next] = {number, number, 1, square};
    stack_[++depth] = {next, 0};
  }
  budget_.tick(std::ssize(order_) * 8);
}

Square MacroMoveFinder::side_of(Square square, Square neighbour) const {
  const int number = visits_[neighbour].entered;
  for (const Square child : next_[square]) {
    const Visit& below = visits_[child];
    if (blocked_[child] || below.parent != square || below.low < visits_[square].entered) continue;
    if (below.entered <= number && number < below.entered + below.size) return child;
  }
  return square;
}

std::uint8_t MacroMoveFinder::safe_sides(Square square, Square player, std::uint8_t sides) {
  blocked_[square] = 1;
  if (sight_->is_on_a_line(square)) sight_->look(blocked_);
  sides = sight_->sees(player) ? 0 : sight_->sides_in_reach(blocked_, square, player, sides);
  blocked_[square] = 0;
  if (sight_->is_on_a_line(square)) sight_->look(blocked_);
  return sides;
}

void MacroMoveFinder::arrive(Square square, Direction side, int previous, int other_regions) {
  if (sides_seen_[square] >> side & 1) return;
  int pieces = visits_[square].entered > 1;
  int rest = static_cast<int>(order_.size()) - 1;
  std::uint8_t sides = 0;
  for (const Direction way : kDirections) {
    const Square next = next_[square][way];
    if (blocked_[next]) continue;
    sides |= static_cast<std::uint8_t>(1 << way);
    if (visits_[next].parent != square || visits_[next].low < visits_[square].entered) continue;
    ++pieces;
    rest -= visits_[next].size;
  }
  int reach = static_cast<int>(order_.size()) - 1;
  if (pieces > 1) {
    const Square own = side_of(square, next_[square][side]);
    reach = own == square ? rest : visits_[own].size;
    for (const Direction way : kDirections) {
      if ((sides >> way & 1) && side_of(square, next_[square][way]) != own)
        sides ^= static_cast<std::uint8_t>(1 << way);
    }
  }
  if (sight_) sides = safe_sides(square, next_[square][side], sides);
  if (sides == 0) return;
  sides_seen_[square] |= sides;
  const int pushes = previous < 0 ? 0 : arrivals_[previous].pushes + 1;
  arrivals_.push_back({square, next_[square][side], pushes, other_regions + pieces, reach, previous, side});
  arrival_sides_.push_back(sides);
}

std::span<const MacroMoveFinder::Arrival> MacroMoveFinder::arrivals(Square box, PlayMode mode) {
  arrivals_.clear();
  arrival_sides_.clear();
  const auto first = std::ranges::find_if(
      kDirections, [&](Direction side) { return in_reach(next_[box][side]) && can_move(box, side, mode); });
  if (first == kDirections.end()) return {};

  int other_regions = regions_;
  const std::array<Square, 4>& around = next_[box];
  for (auto next = around.begin(); next != around.end(); ++next) {
    const auto same = [&](Square earlier) { return region_of_[earlier] == region_of_[*next]; };
    other_regions -= !blocked_[*next] && std::none_of(around.begin(), next, same);
  }
  blocked_[box] = 0;
  if (sight_) sight_->look(blocked_);
  explore_from(box);
  arrive(box, *first, -1, other_regions);
  for (int head = 0; head < std::ssize(arrivals_); ++head) {
    const Square square = arrivals_[head].square;
    for (const Direction side : kDirections) {
      if ((arrival_sides_[head] >> side & 1) == 0 || !can_move(square, side, mode)) continue;
      arrive(next_[square][mode == PlayMode::kForward ? opposite(side) : side], side, head, other_regions);
    }
  }
  blocked_[box] = 1;
  return arrivals_;
}

std::optional<std::vector<Push>> MacroMoveFinder::route(const MacroMove& macro) {
  if (!has_box(macro.from)) return std::nullopt;
  const Direction side = plan_.direction(macro.to, macro.player);
  const std::span<const Arrival> found = arrivals(macro.from, PlayMode::kForward);
  for (int at = 0; at < std::ssize(found); ++at) {
    if (found[at].square != macro.to || (arrival_sides_[at] >> side & 1) == 0) continue;
    std::vector<Push> pushes;
    for (; at > 0; at = found[at].previous) pushes.push_back({found[at].player, opposite(found[at].side)});
    std::ranges::reverse(pushes);
    return pushes;
  }
  return std::nullopt;
}

}  // namespace levelsmith::sokoban

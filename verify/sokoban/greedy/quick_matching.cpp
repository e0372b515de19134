#include "verify/sokoban/greedy/quick_matching.h"

#include <algorithm>

namespace levelsmith::sokoban {
namespace {

// With these limits no sum leaves 16 bits.
constexpr std::int16_t kLongestWay = 250;
constexpr std::int16_t kNoWayThere = 16000;
constexpr std::int16_t kLongestPath = 8000;
constexpr std::int16_t kLowestPrice = -6000;
constexpr std::int16_t kSettled = 0x7fff;

constexpr int kLanes = 8;
constexpr int kUnmatched = -2;

}  // namespace

QuickMatching::QuickMatching(const Room& room, PlayMode mode, Budget& budget)
    : sides_(room.sides),
      budget_(budget),
      columns_(static_cast<int>(room.boxes.size())),
      width_((columns_ + kLanes - 1) / kLanes * kLanes),
      distances_(sides_.box_states() * width_, kNoWayThere, budget),
      owners_(columns_, -1),
      prices_(width_),
      column_of_(sides_.box_states()),
      reach_(width_),
      came_from_(width_),
      settled_(width_) {
  const DistanceTable table(room, mode, budget);
  for (BoxState box_state = 0; box_state < sides_.box_states(); ++box_state) {
    for (int column = 0; column < columns_; ++column) {
      if (const Cost distance = table.row(box_state)[column]; distance != kFar)
        distances_[box_state * width_ + column] = static_cast<Short>(std::min<Cost>(distance, kLongestWay));
    }
  }
}

void QuickMatching::forget() {
  std::ranges::fill(prices_, 0);
  std::ranges::fill(owners_, -1);
}

std::optional<int> QuickMatching::set(std::span<const Square> boxes, Square player) {
  player_ = player;
  if (std::ranges::min(prices_) < kLowestPrice / 3) forget();
  box_states_.clear();
  free_.clear();
  for (const Square box : boxes)
    column_of_[box_states_.emplace_back(sides_.box_state(box, player))] = kUnmatched;
  for (int column = 0; column < columns_; ++column) {
    if (owners_[column] >= 0 && column_of_[owners_[column]] == kUnmatched) {
      column_of_[owners_[column]] = column;
    } else {
      owners_[column] = -1;
      free_.push_back(column);
    }
  }
  Augmented outcome = Augmented::kYes;
  for (const BoxState box_state : box_states_) {
    if (column_of_[box_state] != kUnmatched) continue;
    column_of_[box_state] = 0;
    if (outcome == Augmented::kYes) outcome = augment(box_state);
  }
  if (outcome == Augmented::kImpossible) return std::nullopt;
  if (outcome == Augmented::kOutOfRange) {
    forget();
    return columns_ * kLongestWay;
  }
  int total = 0;
  for (int column = 0; column < columns_; ++column) {
    total += row(owners_[column])[column];
    column_of_[owners_[column]] = column;
  }
  return total;
}

int QuickMatching::change(Square from, Square to, Square player) const {
  constexpr int kMostChange = 20;
  const BoxState before = sides_.box_state(from, player_);
  const int own = column_of_[before];
  const Short* after = row(sides_.box_state(to, player));
  if (after[own] < row(before)[own]) return -1;
  Short least = kSettled;
  for (int i = 0; i < width_ / kLanes * kLanes; ++i)
    least = std::min(least, static_cast<Short>(after[i] - prices_[i]));
  return std::clamp(least - (row(before)[own] - prices_[own]), -1, kMostChange);
}

// As in MatchingBound, but every loop runs over all columns, without a branch.
QuickMatching::Augmented QuickMatching::augment(BoxState box_state) {
  const int width = width_ / kLanes * kLanes;
  Short* __restrict reach = reach_.data();
  Short* __restrict came_from = came_from_.data();
  Short* __restrict settled = settled_.data();
  Short* __restrict prices = prices_.data();
  const Short* __restrict distances = row(box_state);
  Short least = kSettled;
  Short lowest_price = 0;
  for (int i = 0; i < width; ++i) {
    reach[i] = static_cast<Short>(distances[i] - prices[i]);
    came_from[i] = -1;
    settled[i] = 0;
    least = std::min(least, reach[i]);
    lowest_price = std::min(lowest_price, prices[i]);
  }
  if (lowest_price < kLowestPrice) return Augmented::kOutOfRange;
  auto end = free_.end();
  for (;;) {
    budget_.tick(10 + width / 4);
    if (least >= kLongestPath) return is_stuck(box_state) ? Augmented::kImpossible : Augmented::kOutOfRange;
    end = std::ranges::find_if(free_, [&](int column) { return reach[column] == least; });
    if (end != free_.end()) break;
    Short via = 0;
    while ((reach[via] | settled[via]) != least) ++via;
    settled[via] = kSettled;
    distances = row(owners_[via]);
    const auto base = static_cast<Short>(least - distances[via] + prices[via]);
    least = kSettled;
    for (int i = 0; i < width; ++i) {
      const auto through = static_cast<Short>(base + distances[i] - prices[i]);
      const Short offered = distances[i] == kNoWayThere ? kSettled : through;
      came_from[i] = offered < reach[i] ? via : came_from[i];
      reach[i] = std::min(reach[i], offered);
      least = std::min(least, static_cast<Short>(reach[i] | settled[i]));
    }
  }
  for (int i = 0; i < width; ++i)
    prices[i] = static_cast<Short>(prices[i] + (settled[i] != 0 ? reach[i] - least : 0));
  int column = *end;
  free_.erase(end);
  for (; came_from[column] >= 0; column = came_from[column]) owners_[column] = owners_[came_from[column]];
  owners_[column] = box_state;
  return Augmented::kYes;
}

// Hall's condition: this box and the owners of the settled columns can reach no other, and are one too many.
bool QuickMatching::is_stuck(BoxState box_state) const {
  const auto is_shut_in = [&](BoxState box) {
    for (int column = 0; column < columns_; ++column) {
      if (settled_[column] == 0 && row(box)[column] != kNoWayThere) return false;
    }
    return true;
  };
  for (int column = 0; column < columns_; ++column) {
    if (settled_[column] != 0 && !is_shut_in(owners_[column])) return false;
  }
  return is_shut_in(box_state);
}

}  // namespace levelsmith::sokoban

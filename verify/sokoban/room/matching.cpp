#include "verify/sokoban/room/matching.h"

#include <algorithm>
#include <cassert>

namespace levelsmith::sokoban {

MatchingBound::MatchingBound(const Room& room, DistanceTable table, Budget& budget)
    : sides_(room.sides),
      table_(std::move(table)),
      budget_(budget),
      current_(room.boxes.size()),
      trial_(current_),
      unmatched_(sides_.box_states()),
      reach_(current_.size()),
      came_from_(current_.size()),
      order_(current_.size()) {}

Cost MatchingBound::set(std::span<const Square> boxes, Square player) {
  assert(boxes.size() == current_.size());
  player_ = player;
  if (!table_.has_every_end()) {
    std::int64_t sum = 0;
    for (const Square box : boxes) sum += *table_.row(sides_.box_state(box, player));
    nearest_total_ = sum < kFar ? static_cast<Cost>(sum) : search::kHopeless;
    return nearest_total_;
  }
  // Prices only fall. Start afresh long before they could be mistaken for kFar.
  if (std::ranges::any_of(current_, [](Column column) { return column.price < -kFar / 16; })) {
    std::ranges::fill(current_, Column{});
  }
  for (const Square box : boxes) unmatched_[sides_.box_state(box, player)] = true;
  for (Column& column : current_) {
    if (column.owner < 0) continue;
    if (unmatched_[column.owner]) {
      unmatched_[column.owner] = false;
    } else {
      column.owner = -1;
    }
  }
  bool possible = true;
  for (const Square box : boxes) {
    const BoxState box_state = sides_.box_state(box, player);
    if (!unmatched_[box_state]) continue;
    unmatched_[box_state] = false;
    possible = possible && augment(current_, box_state);
  }
  return possible ? total(current_) : search::kHopeless;
}

Cost MatchingBound::after_move(Square from, Square to, Square player) {
  const BoxState before = sides_.box_state(from, player_);
  const BoxState after = sides_.box_state(to, player);
  if (!table_.has_every_end()) {
    return *table_.row(after) == kFar ? search::kHopeless
                                      : nearest_total_ - *table_.row(before) + *table_.row(after);
  }
  for (std::size_t i = 0; i < current_.size(); ++i) {
    trial_[i] = {current_[i].owner == before ? -1 : current_[i].owner, current_[i].price};
  }
  return augment(trial_, after) ? total(trial_) : search::kHopeless;
}

Cost MatchingBound::height(BoxState box_state) const {
  if (!table_.has_every_end()) return *table_.row(box_state);
  Cost least = kFar;
  for (std::size_t i = 0; i < current_.size(); ++i) {
    const Cost distance = table_.row(box_state)[i];
    if (distance != kFar) least = std::min(least, distance - current_[i].price);
  }
  return least;
}

// Dijkstra over the columns, from a new row to the nearest free one. order_[0, settled) are done.
bool MatchingBound::augment(Assignment& columns, BoxState box_state) {
  const int size = static_cast<int>(columns.size());
  const Cost* row = table_.row(box_state);
  int nearest = 0;
  // Twice the distance, plus one if taken: among equals a free column wins, and ends the search at once.
  const auto key = [&](int column) { return reach_[column] * 2 + (columns[column].owner >= 0); };
  for (int column = 0; column < size; ++column) {
    reach_[column] = row[column] - columns[column].price;
    came_from_[column] = -1;
    order_[column] = column;
    if (key(column) < key(nearest)) nearest = column;
  }
  int settled = 0;
  for (;; ++settled) {
    budget_.tick(size);
    std::swap(order_[settled], order_[nearest]);
    const int via = order_[settled];
    if (reach_[via] >= kFar / 2) return false;
    if (columns[via].owner < 0) break;
    row = table_.row(columns[via].owner);
    const Cost base = reach_[via] - row[via] + columns[via].price;
    Cost least = search::kHopeless;
    for (int i = settled + 1; i < size; ++i) {
      const int column = order_[i];
      if (const Cost through = base + row[column] - columns[column].price; through < reach_[column]) {
        reach_[column] = through;
        came_from_[column] = via;
      }
      if (key(column) < least) {
        least = key(column);
        nearest = i;
      }
    }
  }
  int column = order_[settled];
  for (int i = 0; i < settled; ++i) columns[order_[i]].price += reach_[order_[i]] - reach_[column];
  for (; came_from_[column] >= 0; column = came_from_[column])
    columns[column].owner = columns[came_from_[column]].owner;
  columns[column].owner = box_state;
  return true;
}

Cost MatchingBound::total(const Assignment& columns) const {
  Cost sum = 0;
  for (std::size_t i = 0; i < columns.size(); ++i) sum += table_.row(columns[i].owner)[i];
  return sum;
}

}  // namespace levelsmith::sokoban

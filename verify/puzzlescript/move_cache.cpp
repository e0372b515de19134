#include "verify/puzzlescript/move_cache.h"

#include <utility>

namespace levelsmith::puzzlescript {

MoveCache::MoveCache(Machine& machine, Budget& budget)
    : machine_(machine),
      budget_(budget),
      player_bits_(machine.program().player_bits),
      boards_(player_bits_.size(), budget),
      stances_(player_bits_.size(), budget),
      rows_(budget),
      rare_nodes_(budget),
      memos_(1, Memo{}, budget),
      words_(3 * player_bits_.size(), 0, budget),
      read_(player_bits_.size()),
      scratch_(read_) {
  constexpr std::size_t kWidestRow = 48;
  constexpr std::size_t kMostRecalledStances = 600;  // Several players seldom stand twice in the same way.
  for (const Word bits : player_bits_) row_width_ += std::popcount(bits);
  buckets_.resize(std::min(4 * row_width_ + 1, kMostRecalledStances) * kMotions);
  row_width_ = std::min(row_width_, kWidestRow);
  add_machine_position();
}

void MoveCache::take_machine_to(Place place) {
  for (std::size_t i = 0; i < scratch_.size(); ++i) scratch_[i] = board(place)[i] | stance(place)[i];
  machine_.go_to(scratch_);
}

Machine::Result MoveCache::learn(Place& place, Motion move, std::size_t bucket) {
  constexpr std::uint32_t kFullBucket = 16;  // Where rules look at the whole board, no move comes again.
  const bool has_room = bucket < buckets_.size() && buckets_[bucket].size < kFullBucket;
  budget_.tick(2);
  take_machine_to(place);
  const Machine::Result result = has_room ? machine_.trace(move, read_) : machine_.play(move);
  if (result == Machine::Result::kWon || result == Machine::Result::kEndless) return result;
  const Place from = std::exchange(place, add_machine_position());
  if (!has_room) return result;
  const auto number = static_cast<std::uint32_t>(memos_.size());
  memos_.push_back({0, place.stance, result, place.board != from.board});
  for (std::size_t i = 0; i < read_.size(); ++i)
    words_.insert(words_.end(), {read_[i], board(from)[i] & read_[i], board(from)[i] ^ board(place)[i]});
  // What was met first is likely the commonest.
  Bucket& own = buckets_[bucket];
  (own.size++ == 0 ? own.first : memos_[own.last].next) = number;
  own.last = number;
  return result;
}

MoveCache::Place MoveCache::add_machine_position() {
  for (std::size_t i = 0; i < scratch_.size(); ++i) scratch_[i] = machine_.key()[i] & player_bits_[i];
  const search::NodeId stance = stances_.insert(scratch_).first;
  for (std::size_t i = 0; i < scratch_.size(); ++i) scratch_[i] ^= machine_.key()[i];
  return {add_board(), stance};
}

search::NodeId MoveCache::add_board() {
  budget_.tick(1);
  const auto [board, is_new] = boards_.insert(scratch_);
  if (is_new && rows_.size() < boards_.size() * row_width_)
    rows_.resize(2 * row_width_ * boards_.size(), search::kNoNode);
  return board;
}

search::NodeId& MoveCache::rare_node_at(Place place) {
  if (!rare_places_) rare_places_.emplace(1, budget_);
  const Word both = Word{place.board} << 32 | place.stance;
  const auto [number, is_new] = rare_places_->insert({&both, 1});
  if (is_new) rare_nodes_.push_back(search::kNoNode);
  return rare_nodes_[number];
}

}  // namespace levelsmith::puzzlescript

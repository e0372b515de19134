#include "verify/puzzlescript/move_cache.h"

namespace levelsmith::puzzlescript {

MoveCache::MoveCache(Machine& machine, Budget& budget)
    : machine_(machine),
      budget_(budget),
      player_bits_(machine.program().player_bits),
      buckets_((machine.program().key_bits.size() + 1) * kMotions, Bucket{}, budget),
      memos_(1, 0, budget),
      read_(machine.key().size()),
      after_(read_) {}

Machine::Result MoveCache::learn(search::State key, Motion move, Bucket& bucket) {
  constexpr std::uint32_t kFullBucket = 16;  // Where rules look at the whole board, no move comes again.
  const bool has_room = bucket.size < kFullBucket;
  budget_.tick(bucket.size * std::ssize(key) / 8);
  machine_.go_to(key);
  const Machine::Result result = has_room ? machine_.trace(move, read_) : machine_.play(move);
  std::ranges::copy(machine_.key(), after_.begin());
  if (!has_room || result == Machine::Result::kWon || result == Machine::Result::kEndless) return result;
  const auto place = static_cast<std::uint32_t>(memos_.size());
  memos_.push_back(static_cast<Word>(result) << 32 | bucket.first);
  for (std::size_t i = 0; i < key.size(); ++i)
    memos_.insert(memos_.end(), {read_[i], key[i] & read_[i], key[i] ^ after_[i]});
  bucket = {place, bucket.size + 1};
  return result;
}

}  // namespace levelsmith::puzzlescript

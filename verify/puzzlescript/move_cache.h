#pragma once

#include "verify/puzzlescript/machine.h"

namespace levelsmith::puzzlescript {

// Most moves look at only a few cells, and do the same wherever those are as before. So a move is played
// once, and then recalled. The generator searches that way; no verdict rests on it.
class MoveCache {
 public:
  // Both must outlive it.
  MoveCache(Machine& machine, Budget& budget);

  // As Machine::play(), but a move whose last step meets the win conditions may come back as kPlayed. The
  // machine is left at any position.
  Machine::Result play(search::State key, Motion move) {
    Bucket& bucket = buckets_[first_player_bit(key) * kMotions + static_cast<int>(move)];
    budget_.tick(1);
    for (std::uint32_t place = bucket.first; place != 0; place = static_cast<std::uint32_t>(memos_[place])) {
      const Word* const memo = &memos_[place + 1];
      Word differences = 0;
      for (std::size_t i = 0; i < key.size(); ++i) differences |= (key[i] & memo[3 * i]) ^ memo[3 * i + 1];
      if (differences != 0) continue;
      for (std::size_t i = 0; i < key.size(); ++i) after_[i] = key[i] ^ memo[3 * i + 2];
      return static_cast<Machine::Result>(memos_[place] >> 32);
    }
    return learn(key, move, bucket);
  }
  // The position that the last move led to.
  search::State after() const { return after_; }

 private:
  struct Bucket {
    std::uint32_t first = 0;
    std::uint32_t size = 0;
  };

  std::size_t first_player_bit(search::State key) const {
    for (std::size_t i = 0; i < key.size(); ++i) {
      if (const Word bits = key[i] & player_bits_[i]; bits != 0)
        return i * kWordBits + std::countr_zero(bits);
    }
    return 0;
  }
  Machine::Result learn(search::State key, Motion move, Bucket& bucket);

  Machine& machine_;
  Budget& budget_;
  const std::vector<Word>& player_bits_;
  MeteredVector<Bucket> buckets_;
  // Each is its result and the place of the next, and then for each word of a key: the bits that were read,
  // their values, and those that changed.
  MeteredVector<Word> memos_;
  std::vector<Word> read_;
  std::vector<Word> after_;
};

}  // namespace levelsmith::puzzlescript

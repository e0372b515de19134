#pragma once

#include "search/state_table.h"
#include "verify/puzzlescript/machine.h"

#include <optional>

namespace levelsmith::puzzlescript {

// Most moves look at only a few cells, and do the same wherever those are as before. So a move is played
// once, and then recalled. Most moves are also walks, which need no hashing when the players are kept apart
// from the board. The generator searches that way; no verdict rests on it.
class MoveCache {
 public:
  // A position, as the numbers of its two parts. That of the machine at the outset is 0 and 0.
  struct Place {
    search::NodeId board = 0;
    search::NodeId stance = 0;  // Of the players.

    bool operator==(const Place&) const = default;
  };

  // Both must outlive it.
  MoveCache(Machine& machine, Budget& budget);

  // As Machine::play(), but a move whose last step meets the win conditions may come back as kPlayed. The
  // machine is left at any position.
  Machine::Result play(Place& place, Motion move) {
    const search::State key = board(place);
    const std::size_t bucket = std::size_t{place.stance} * kMotions + static_cast<int>(move);
    for (std::uint32_t next = bucket < buckets_.size() ? buckets_[bucket].first : 0; next != 0;) {
      const Memo& memo = memos_[next];
      const Word* const words = &words_[next * key.size() * 3];
      Word differences = 0;
      for (std::size_t i = 0; i < key.size(); ++i) differences |= (key[i] & words[3 * i]) ^ words[3 * i + 1];
      next = memo.next;
      if (differences != 0) continue;
      place.stance = memo.stance;
      if (!memo.changes_board) return memo.result;
      for (std::size_t i = 0; i < key.size(); ++i) scratch_[i] = key[i] ^ words[3 * i + 2];
      place.board = add_board();
      return memo.result;
    }
    return learn(place, move, bucket);
  }

  // For the search's own use, and at first kNoNode. The reference lasts until the next call.
  search::NodeId& node_at(Place place) {
    return place.stance < row_width_ ? rows_[place.board * row_width_ + place.stance] : rare_node_at(place);
  }
  // These two are keys, each with its part of the bits.
  search::State board(Place place) const { return boards_.state(place.board); }
  search::State stance(Place place) const { return stances_.state(place.stance); }
  void take_machine_to(Place place);

 private:
  struct Bucket {
    std::uint32_t first = 0;
    std::uint32_t last = 0;
    std::uint32_t size = 0;
  };
  struct Memo {
    std::uint32_t next;
    search::NodeId stance;
    Machine::Result result;
    bool changes_board;
  };

  Machine::Result learn(Place& place, Motion move, std::size_t bucket);
  Place add_machine_position();
  search::NodeId add_board();  // The one in `scratch_`.
  search::NodeId& rare_node_at(Place place);

  Machine& machine_;
  Budget& budget_;
  const std::vector<Word>& player_bits_;
  search::StateTable boards_;
  search::StateTable stances_;
  std::size_t row_width_ = 0;
  MeteredVector<search::NodeId> rows_;  // For each board, the nodes of the first stances.
  std::optional<search::StateTable> rare_places_;
  MeteredVector<search::NodeId> rare_nodes_;
  std::vector<Bucket> buckets_;  // For each of the first stances, and each move.
  MeteredVector<Memo> memos_;
  // For each memo and each word of a board: the bits that were read, their values, and those that changed.
  MeteredVector<Word> words_;
  std::vector<Word> read_;
  std::vector<Word> scratch_;
};

}  // namespace levelsmith::puzzlescript

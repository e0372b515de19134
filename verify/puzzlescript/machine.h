#pragma once

#include <exception>

#include "verify/puzzlescript/program.h"

namespace levelsmith::puzzlescript {

// Whether an `again` is played can depend on a change that only decorates. The level then needs a machine
// that keeps all objects.
class NeedsDecoration : public std::exception {};

// Plays moves quickly. Every change of a bit also changes the position's key, so going to another position
// costs only what differs.
class Machine {
 public:
  enum class Result : std::uint8_t { kPlayed, kWon, kRestarted, kEndless };

  // The reach and the budget must outlive it.
  Machine(const Reach& reach, bool keeps_all, Budget& budget);

  const Program& program() const { return program_; }
  search::State key() const { return key_; }
  void go_to(search::State key);
  // With all its `again` steps. Throws NeedsDecoration and LimitReached.
  Result play(Motion move);
  // As play(). In `read` it sets the bits of the key on which the outcome depends, but for the players' and
  // for whether the last step meets the win conditions.
  Result trace(Motion move, std::span<Word> read);
  // By the win conditions.
  bool is_won() const;
  void forget_win_conditions() { program_.conditions.clear(); }

  // 64 of the cells of a plane, or of those that hold a kind.
  Word word_at(int address, int place) const {
    return memory_[static_cast<unsigned>(address) / kWordBits + place];
  }
  Word word_of(const Program::Planes& kind, int place) const {
    Word cells = kind.needs_all ? ~Word{0} : 0;
    for (const int address : kind.addresses) {
      const Word plane = word_at(address, place);
      cells = kind.needs_all ? cells & plane : cells | plane;
    }
    return cells;
  }

 private:
  Machine(const Reach& reach, const Relevance& relevance, Budget& budget);

  bool is_set(unsigned address) const {
    return (memory_[address / kWordBits] >> address % kWordBits & 1) != 0;
  }
  bool has(unsigned address) {
    if (traces_) note(address, 0, 1);
    return is_set(address);
  }
  void note(unsigned address, int place, Word cells) {
    Word* const words = &read_[address / kWordBits + place];
    words[0] |= cells << address % kWordBits;
    words[1] |= cells >> 1 >> (63 - address % kWordBits);
  }
  void note_why_not_won();
  // A cell that breaks the condition, or for `some` one that meets it; else kNothing.
  int find_witness(const Program::Condition& condition) const;
  void flip(unsigned address) { memory_[address / kWordBits] ^= Word{1} << address % kWordBits; }
  void flip_object(unsigned key_bit);

  void run_step(Motion move);
  void start_players(Motion move);
  void run_groups(int first, int end);
  bool run_rule(const Program::Rule& rule);
  Word shifted_word(unsigned address, int place) const;
  Word matches_in(const Program::Part& part, int place);
  bool fits(const Program::Part& part, int cell);
  bool apply(const Program::Part& part, int cell, int rigid_number);
  bool bind(const Program::Bond& bond, int cell, int rigid_number);
  bool find_all(const Program::Rule& rule);
  void join_parts(const Program::Rule& rule, std::size_t first, std::size_t end, std::size_t part, Cell from);
  bool apply_all(const Program::Rule& rule);
  void move_objects(const Program::Layer& layer);
  bool ban_stuck_groups();

  const Stage& shape_;
  Budget& budget_;
  bool drops_a_change_;
  bool requires_movement_;
  Program program_;
  MemoryCharge charge_;
  std::vector<Word> memory_;
  std::vector<Word> key_;
  std::vector<Word> step_start_;
  std::vector<Word> cycle_mark_;
  std::vector<Word> players_;  // Where they stood at the move.
  std::vector<Word> busy_;
  std::vector<int> counts_;  // Of the objects in the planes of each flag.
  Program::Presence present_;
  std::array<int, 4> offsets_{};
  unsigned commands_ = 0;
  bool is_endless_ = false;
  std::int64_t work_ = 0;
  bool traces_ = false;
  std::vector<Word> read_;  // As the memory.

  std::uint64_t banned_ = 0;
  std::vector<std::uint8_t> rigid_numbers_;  // For each cell and moving layer; 0 if it is not bound.
  std::vector<int> bound_;

  // The matches of the rule at hand: for each pattern, a cell for each of its parts in turn.
  struct Matches {
    std::size_t first_part;
    std::size_t parts;
    std::size_t first;
    std::size_t end;
    std::size_t taken;
  };
  std::vector<Matches> patterns_;
  MeteredVector<int> found_;
  std::vector<int> starts_;
  std::array<int, 3> joined_{};
};

}  // namespace levelsmith::puzzlescript

#pragma once

#include "verify/puzzlescript/relevance.h"

namespace levelsmith::puzzlescript {

// A game's rules, compiled for one level. The machine's memory is one long row of bits, with a plane of them
// for each object and each motion. An address plus a cell's index is that cell's bit, so one shifted word
// tests 64 cells, wherever they lie in a pattern.
struct Program {
  // Which planes are not empty. Planes share a flag if there are more than 64.
  struct Presence {
    Word objects = 0;
    Word motions = 0;
  };
  // Probes are joined by "or" as far as one that ends a test.
  struct Probe {
    int address;
    bool ends_test;
    bool negates;
  };
  struct Store {
    enum class Kind : std::uint8_t { kObject, kMotion };
    int address;
    int plane;
    Kind kind;
    bool value;
    Word flag;
  };
  struct Bond {
    int offset;
    std::vector<int> layers;  // Places in `layers`.
  };
  // A segment. It is found by the cell of its rarest plane, and its addresses count from there.
  struct Part {
    CellSet where;
    int anchor_word = 0;
    int anchor_offset = 0;  // From the first cell.
    int length = 0;
    bool follows_ellipsis = false;
    bool is_order_free = true;  // No match can spoil another, or undo it.
    std::vector<Probe> probes{};
    std::vector<Store> stores{};
    std::vector<Bond> bonds{};
  };
  struct Rule {
    Presence needs;
    std::vector<Part> parts{};
    const puzzlescript::Rule* source = nullptr;
    int rigid_number = 0;
  };
  struct Group {
    int first;
    int end;
    int loops_to;
    int rigid_number;
  };
  struct Layer {
    std::array<int, kMotions + 1> motions;  // The last plane has all that are not still.
    std::array<Word, kMotions> flags;
    std::vector<int> objects{};        // Those that can change.
    std::array<CellSet, 4> is_open{};  // Where a step is not blocked for good.
    std::vector<int> players{};
  };
  // The planes of a kind.
  struct Planes {
    std::vector<int> addresses;
    bool needs_all = false;
  };
  struct Condition {
    WinCondition::Quantifier quantifier;
    Planes subject;
    Planes place;
  };

  Program(const Reach& reach, const Relevance& relevance);

  Planes planes_of(const Kind& kind) const;
  int plane_at(int address) const { return address / (words * kWordBits); }
  Word flag_of(int address) const { return Word{1} << plane_at(address) % kWordBits; }

  int words;  // In a plane.
  std::vector<Word> memory;
  int empty_plane = 0;
  int full_plane = 0;
  std::vector<int> address_of;  // For each object; the empty plane for one that is left out.

  // A position's key has a bit for each bit of an object that can change.
  struct KeyBit {
    int address;
    int cell;
    int plane;
  };
  std::vector<KeyBit> key_bits;
  std::vector<int> key_bit_at;  // By address.
  std::vector<Word> changing;   // The addresses that have a key bit.
  std::vector<Word> start_key;
  std::vector<Word> player_bits;

  std::vector<Layer> layers;  // Those in which something moves.
  std::vector<Rule> rules;
  std::vector<Group> groups;
  int first_late_group = 0;
  Planes player;
  std::vector<Condition> conditions;
  bool has_rigid_rules = false;
};

}  // namespace levelsmith::puzzlescript

#include "verify/puzzlescript/machine.h"

#include <utility>

namespace levelsmith::puzzlescript {

Machine::Machine(const Reach& reach, bool keeps_all, Budget& budget)
    : Machine(reach, Relevance(reach, keeps_all), budget) {}

Machine::Machine(const Reach& reach, const Relevance& relevance, Budget& budget)
    : shape_(reach.start),
      budget_(budget),
      drops_a_change_(relevance.drops_a_change),
      requires_movement_(reach.book.script.requires_movement),
      program_(reach, relevance),
      charge_(budget),
      memory_(program_.memory),
      key_(program_.start_key),
      step_start_(key_),
      cycle_mark_(key_),
      players_(program_.words),
      busy_(program_.words),
      counts_(kWordBits),
      rigid_numbers_(program_.has_rigid_rules ? shape_.area() * program_.layers.size() : 0),
      found_(budget) {
  charge_.set(program_.key_bit_at.size() * sizeof(int) + program_.key_bits.size() * sizeof(Program::KeyBit));
  for (const Direction direction : kDirections) offsets_[direction] = shape_.offset(direction);
  for (int word = 0; word < std::ssize(memory_); ++word) {
    counts_[word / program_.words % kWordBits] += std::popcount(memory_[word]);
    if (memory_[word] != 0) present_.objects |= program_.flag_of(word * kWordBits);
  }
}

inline void Machine::flip_object(unsigned key_bit) {
  const Program::KeyBit& bit = program_.key_bits[key_bit];
  const unsigned flag = static_cast<unsigned>(bit.plane) % kWordBits;
  counts_[flag] += is_set(bit.address) ? -1 : 1;
  present_.objects = (present_.objects & ~(Word{1} << flag)) | Word{counts_[flag] != 0} << flag;
  flip(bit.address);
  key_[key_bit / kWordBits] ^= Word{1} << key_bit % kWordBits;
}

void Machine::go_to(search::State key) {
  for (std::size_t i = 0; i < key.size(); ++i)
    for_each_bit(key[i] ^ key_[i], static_cast<int>(i) * kWordBits, [&](int bit) { flip_object(bit); });
}

Machine::Result Machine::play(Motion move) {
  is_endless_ = false;
  bool is_in_doubt = false;
  for (unsigned steps = 1;; ++steps, move = Motion::kStill) {
    run_step(move);
    budget_.tick(4 + std::exchange(work_, 0) / 4);
    if ((commands_ & kCancel) != 0) go_to(step_start_);
    if ((commands_ & kCancel) != 0 && !is_endless_) return Result::kPlayed;
    const bool has_changed = key_ != step_start_;
    if (is_in_doubt && (has_changed || is_endless_ || (commands_ & (kWin | kRestart)) != 0))
      throw NeedsDecoration();
    if (is_endless_) return Result::kEndless;
    if ((commands_ & kRestart) != 0) return Result::kRestarted;
    if ((commands_ & kWin) != 0 || is_won()) return Result::kWon;
    is_in_doubt = steps == 1 && !has_changed && drops_a_change_;
    if ((commands_ & kAgain) == 0 || (!has_changed && !is_in_doubt)) return Result::kPlayed;
    if (steps > kMostAgainSteps || (steps > 2 && key_ == cycle_mark_)) return Result::kEndless;
    if (std::has_single_bit(steps)) cycle_mark_ = key_;
    if (traces_) note_why_not_won();
  }
}

Machine::Result Machine::trace(Motion move, std::span<Word> read) {
  read_.assign(memory_.size(), 0);
  traces_ = true;
  const Result result = play(move);
  traces_ = false;
  std::ranges::fill(read, 0);
  for (int word = 0; word < std::ssize(program_.changing); ++word) {
    for_each_bit(read_[word] & program_.changing[word], word * kWordBits, [&](int address) {
      const int bit = program_.key_bit_at[address];
      read[bit / kWordBits] |= Word{1} << bit % kWordBits;
    });
  }
  return result;
}

void Machine::run_step(Motion move) {
  std::ranges::copy(key_, step_start_.begin());
  banned_ = 0;
  for (bool is_stuck = true; is_stuck;) {
    commands_ = 0;
    if (move != Motion::kStill) start_players(move);
    run_groups(0, program_.first_late_group);
    for (const Program::Layer& layer : program_.layers) move_objects(layer);
    is_stuck = !bound_.empty() && ban_stuck_groups();
    for (const Program::Layer& layer : program_.layers) {
      Word* const planes = &memory_[layer.motions[0] / kWordBits];
      for (int i = 0; i < program_.words; ++i) {
        if (planes[kMotions * program_.words + i] == 0) continue;
        for (int way = 0; way <= kMotions; ++way) planes[way * program_.words + i] = 0;
      }
    }
    present_.motions = 0;
    if (is_stuck) go_to(step_start_);
  }
  run_groups(program_.first_late_group, static_cast<int>(program_.groups.size()));
  if (!requires_movement_ || move == Motion::kStill) return;
  Word stood = 0;
  Word left = 0;
  for (int i = 0; i < program_.words; ++i) {
    Word gone = players_[i];
    for (const int address : program_.player.addresses) gone &= ~memory_[address / kWordBits + i];
    stood |= players_[i];
    left |= gone;
  }
  if (stood != 0 && left == 0) commands_ |= kCancel;
}

void Machine::start_players(Motion move) {
  for (int i = 0; i < program_.words; ++i) {
    players_[i] = word_of(program_.player, i);
    if (players_[i] == 0) continue;
    for (const Program::Layer& layer : program_.layers) {
      Word cells = 0;
      for (const int address : layer.players) cells |= memory_[address / kWordBits + i] & players_[i];
      if (cells == 0) continue;
      memory_[layer.motions[static_cast<int>(move)] / kWordBits + i] =
          memory_[layer.motions[kMotions] / kWordBits + i] = cells;
      present_.motions |= layer.flags[static_cast<int>(move)];
    }
  }
}

void Machine::run_groups(int first, int end) {
  int last_changed = kNothing;
  int loops = 0;
  for (int next = first; next < end && !is_endless_;) {
    const Program::Group& group = program_.groups[next++];
    // A group is done once each of its rules has been tried since the last change.
    int passes = 0;
    int idle = (banned_ >> group.rigid_number & 1) != 0 ? group.end - group.first : 0;
    for (int place = group.first; idle < group.end - group.first; ++idle) {
      const Program::Rule& rule = program_.rules[place];
      // A trace has to see why a rule does not match.
      const Word lacking = traces_ ? 0 : rule.needs.objects & ~present_.objects;
      if ((lacking | (rule.needs.motions & ~present_.motions)) == 0 && run_rule(rule)) {
        last_changed = next - 1;
        idle = -1;
        is_endless_ = is_endless_ || passes >= kMostPasses - 1;
        if (is_endless_) return;
      }
      if (++place < group.end) continue;
      place = group.first;
      ++passes;
    }
    if (group.loops_to == kNothing) continue;
    // Every pass counts, as the official engine may count one more than there are changes.
    is_endless_ = ++loops > kMostPasses;
    if (std::exchange(last_changed, kNothing) >= group.loops_to) next = group.loops_to;
  }
}

inline Word Machine::shifted_word(unsigned address, int place) const {
  const Word* const words = &memory_[address / kWordBits + place];
  return words[0] >> address % kWordBits | words[1] << 1 << (63 - address % kWordBits);
}

inline Word Machine::matches_in(const Program::Part& part, int place) {
  Word cells = part.where.word(place) & memory_[part.anchor_word + place];
  if (traces_) read_[part.anchor_word + place] |= part.where.word(place);
  Word any = 0;
  for (auto probe = part.probes.begin(); cells != 0 && probe != part.probes.end(); ++probe) {
    if (traces_) note(probe->address, place, cells);
    any |= shifted_word(probe->address, place);
    if (!probe->ends_test) continue;
    cells &= probe->negates ? ~any : any;
    any = 0;
  }
  if (traces_ && cells != 0) {
    for (const Program::Store& store : part.stores) note(store.address, place, cells);
  }
  return cells;
}

inline bool Machine::fits(const Program::Part& part, int cell) {
  if (!has(part.anchor_word * kWordBits + cell)) return false;
  bool any = false;
  for (const Program::Probe& probe : part.probes) {
    any = any || has(probe.address + cell);
    if (probe.ends_test && std::exchange(any, false) == probe.negates) return false;
  }
  return true;
}

inline bool Machine::apply(const Program::Part& part, int cell, int rigid_number) {
  bool has_changed = false;
  for (const Program::Store& store : part.stores) {
    const int address = store.address + cell;
    if (has(address) == store.value) continue;
    has_changed = true;
    if (store.kind == Program::Store::Kind::kObject) {
      flip_object(program_.key_bit_at[address]);
    } else {
      flip(address);
      present_.motions |= store.flag;
    }
  }
  for (const Program::Bond& bond : part.bonds)
    has_changed = bind(bond, cell + bond.offset, rigid_number) || has_changed;
  return has_changed;
}

bool Machine::bind(const Program::Bond& bond, int cell, int rigid_number) {
  const int first = cell * static_cast<int>(program_.layers.size());
  if (std::ranges::all_of(bond.layers, [&](int layer) { return rigid_numbers_[first + layer] != 0; }))
    return false;
  for (const int layer : bond.layers) {
    if (rigid_numbers_[first + layer] == 0) bound_.push_back(first + layer);
    rigid_numbers_[first + layer] |= static_cast<std::uint8_t>(rigid_number);
  }
  return true;
}

inline bool Machine::run_rule(const Program::Rule& rule) {
  ++work_;
  const Program::Part& part = rule.parts[0];
  int place = 0;
  Word cells = 0;
  while (place < program_.words && (cells = matches_in(part, place)) == 0) ++place;
  if (cells == 0) return false;
  if (rule.parts.size() > 1) return find_all(rule) && apply_all(rule);
  // The matches that would change something now. If there is none, no other can come to.
  commands_ |= rule.source->commands;
  Word any_busy = 0;
  bool is_single = std::has_single_bit(cells);
  for (const int first = place; place < program_.words; ++place) {
    if (place > first) cells = matches_in(part, place);
    is_single = is_single && (place == first || cells == 0);
    Word busy = is_single || !part.bonds.empty() ? cells : 0;
    for (auto store = part.stores.begin(); (cells & ~busy) != 0 && store != part.stores.end(); ++store)
      busy |= shifted_word(store->address, place) ^ (store->value ? ~Word{0} : 0);
    any_busy |= busy_[place] = busy & cells;
  }
  if (any_busy == 0) return false;
  const bool needs_order = !is_single && !part.is_order_free;
  bool has_changed = false;
  for (place = 0; place < program_.words; ++place) {
    for_each_bit(needs_order ? 0 : busy_[place], place * kWordBits,
                 [&](int cell) { has_changed = apply(part, cell, rule.rigid_number) || has_changed; });
    busy_[place] = 0;
  }
  return needs_order ? find_all(rule) && apply_all(rule) : has_changed;
}

bool Machine::find_all(const Program::Rule& rule) {
  for (std::size_t part = 1; part < rule.parts.size(); ++part) {
    int place = 0;
    while (place < program_.words && matches_in(rule.parts[part], place) == 0) ++place;
    if (place == program_.words) return false;
  }
  found_.clear();
  patterns_.clear();
  for (std::size_t first = 0, end = 1; first < rule.parts.size(); first = end++) {
    while (end < rule.parts.size() && rule.parts[end].follows_ellipsis) ++end;
    const Program::Part& part = rule.parts[first];
    starts_.clear();
    for (int place = 0; place < program_.words; ++place)
      for_each_bit(matches_in(part, place), place * kWordBits, [&](int cell) { starts_.push_back(cell); });
    if (rule.source->direction % 2 == 0 && starts_.size() > 1)
      std::ranges::sort(starts_, {}, [&](int cell) { return std::pair(cell % shape_.height, cell); });
    const std::size_t before = found_.size();
    for (const int cell : starts_) {
      joined_[0] = cell;
      if (end == first + 1) {
        found_.push_back(cell);
      } else {
        join_parts(rule, first, end, first + 1,
                   shape_.cell(cell - part.anchor_offset).step(rule.source->direction, part.length));
      }
    }
    if (found_.size() == before) return false;
    patterns_.push_back({first, end - first, before, found_.size(), before});
  }
  return true;
}

void Machine::join_parts(const Program::Rule& rule, std::size_t first, std::size_t end, std::size_t part,
                         Cell from) {
  const Program::Part& own = rule.parts[part];
  const Direction direction = rule.source->direction;
  budget_.tick(1);
  for (; shape_.contains(from.step(direction, own.length - 1)); from = from.step(direction)) {
    const int cell = joined_[part - first] = shape_.index(from) + own.anchor_offset;
    if (!own.where.has(cell) || !fits(own, cell)) continue;
    if (part + 1 < end) {
      join_parts(rule, first, end, part + 1, from.step(direction, own.length));
    } else {
      found_.insert(found_.end(), joined_.begin(),
                    joined_.begin() + static_cast<std::ptrdiff_t>(end - first));
    }
  }
}

// Every match of each pattern with every match of the others, the first pattern's changing fastest.
bool Machine::apply_all(const Program::Rule& rule) {
  commands_ |= rule.source->commands;
  bool has_changed = false;
  const auto all_parts = [&](auto holds) {
    for (const Matches& pattern : patterns_) {
      for (std::size_t i = 0; i < pattern.parts; ++i) {
        if (!holds(rule.parts[pattern.first_part + i], found_[pattern.taken + i])) return false;
      }
    }
    return true;
  };
  while (true) {
    budget_.tick(1);
    if (!has_changed || all_parts([&](const Program::Part& part, int cell) { return fits(part, cell); })) {
      all_parts([&](const Program::Part& part, int cell) {
        has_changed = apply(part, cell, rule.rigid_number) || has_changed;
        return true;
      });
    }
    auto pattern = patterns_.begin();
    for (; pattern != patterns_.end() && (pattern->taken += pattern->parts) == pattern->end; ++pattern)
      pattern->taken = pattern->first;
    if (pattern == patterns_.end()) return has_changed;
  }
}

void Machine::move_objects(const Program::Layer& layer) {
  const int moving = layer.motions[kMotions];
  for (bool may_move = true; may_move;) {
    bool has_moved = false;
    bool is_one_left = false;
    for (int place = 0; place < program_.words; ++place) {
      for_each_bit(memory_[moving / kWordBits + place], place * kWordBits, [&](int cell) {
        int way = 0;
        while (!is_set(layer.motions[way] + cell)) ++way;
        if (way != static_cast<int>(Motion::kAction)) {
          if (!layer.is_open[way].has(cell)) return;
          const int target = cell + offsets_[way];
          int mover = kNothing;
          for (const int address : layer.objects) {
            if (has(address + target)) {
              is_one_left = true;
              return;
            }
            if (has(address + cell)) mover = address;
          }
          if (mover != kNothing) {
            flip_object(program_.key_bit_at[mover + cell]);
            flip_object(program_.key_bit_at[mover + target]);
            has_moved = true;
          }
        }
        flip(layer.motions[way] + cell);
        flip(moving + cell);
      });
    }
    may_move = has_moved && is_one_left;
  }
}

// In each cell, only the lowest layer that is stuck counts.
bool Machine::ban_stuck_groups() {
  const std::uint64_t before = banned_;
  const auto layers = static_cast<int>(program_.layers.size());
  std::ranges::sort(bound_);
  int blamed_cell = kNothing;
  for (const int slot : bound_) {
    const int number = std::exchange(rigid_numbers_[slot], 0);
    if (slot / layers == blamed_cell ||
        !has(program_.layers[slot % layers].motions[kMotions] + slot / layers))
      continue;
    banned_ |= std::uint64_t{1} << number;
    blamed_cell = slot / layers;
  }
  bound_.clear();
  return banned_ != before;
}

inline int Machine::find_witness(const Program::Condition& condition) const {
  const Word sought = condition.quantifier == Quantifier::kAll ? ~Word{0} : 0;
  for (int i = 0; i < program_.words; ++i) {
    if (const Word found = word_of(condition.subject, i) & (word_of(condition.place, i) ^ sought); found != 0)
      return i * kWordBits + std::countr_zero(found);
  }
  return kNothing;
}

bool Machine::is_won() const {
  for (const Program::Condition& condition : program_.conditions) {
    if ((find_witness(condition) != kNothing) != (condition.quantifier == Quantifier::kSome)) return false;
  }
  return !program_.conditions.empty();
}

void Machine::note_why_not_won() {
  for (const Program::Condition& condition : program_.conditions) {
    const int cell = find_witness(condition);
    if ((cell != kNothing) == (condition.quantifier == Quantifier::kSome)) continue;
    for (const Program::Planes* kind : {&condition.subject, &condition.place}) {
      for (const int address : kind->addresses) {
        if (cell != kNothing) note(address + cell, 0, 1);
        for (int i = 0; i < program_.words && cell == kNothing; ++i) note(address, i, ~Word{0});
      }
    }
    return;
  }
}

}  // namespace levelsmith::puzzlescript

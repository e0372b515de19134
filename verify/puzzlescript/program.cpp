#include "verify/puzzlescript/program.h"

#include <limits>

namespace levelsmith::puzzlescript {
namespace {

class Assembler {
 public:
  Assembler(const Reach& reach, const Relevance& relevance, Program& program)
      : reach_(reach),
        relevance_(relevance),
        script_(reach.book.script),
        program_(program),
        layer_places_(script_.layers.size(), kNothing),
        changes_(script_.objects.size()) {}

  void lay_out_objects() {
    // A shifted word may reach into the plane before or after its own.
    add_plane(CellSet(reach_.start.area()));
    program_.empty_plane = add_plane(CellSet(reach_.start.area()));
    program_.full_plane = add_plane(reach_.everywhere);
    program_.address_of.assign(script_.objects.size(), program_.empty_plane);
    for (int object = 0; object < std::ssize(script_.objects); ++object) {
      const Reach::Facts& facts = reach_.objects[object];
      if (!relevance_.objects[object] || !facts.may_hold.any()) continue;
      CellSet cells(reach_.start.area());
      facts.may_hold.for_each([&](int cell) {
        if (reach_.start.at(cell, script_.layer_of(object)) == object) cells.add(cell);
      });
      const int address = program_.address_of[object] = add_plane(cells);
      program_.key_bit_at.resize(program_.memory.size() * kWordBits);
      (facts.may_hold & facts.may_lack).for_each([&](int cell) {
        changes_[object] = true;
        add_key_bit({address + cell, cell, program_.plane_at(address)}, cells.has(cell),
                    is_among(object, script_.player.objects));
      });
    }
  }

  void lay_out_layers() {
    for (int layer = 0; layer < std::ssize(script_.layers); ++layer) {
      if (!relevance_.moving_layers[layer]) continue;
      layer_places_[layer] = static_cast<int>(program_.layers.size());
      Program::Layer& own = program_.layers.emplace_back();
      for (int& address : own.motions) address = add_plane(CellSet(reach_.start.area()));
      for (int way = 0; way < kMotions; ++way) own.flags[way] = program_.flag_of(own.motions[way]);
      CellSet free = reach_.everywhere;
      for (const int object : script_.layers[layer]) {
        free &= reach_.objects[object].may_lack;
        if (changes_[object]) own.objects.push_back(program_.address_of[object]);
        if (is_among(object, script_.player.objects)) own.players.push_back(program_.address_of[object]);
      }
      for (const Direction way : kDirections)
        own.is_open[way] = reach_.room_for(way, 1) & free.shifted(-reach_.start.offset(way));
    }
    for (int spare = 0; spare < 2; ++spare) add_plane(CellSet(reach_.start.area()));
  }

  void assemble_groups() {
    const RuleBook& book = reach_.book;
    std::vector<int> places;
    for (const RuleBook::Chapter& chapter : book.chapters) {
      places.push_back(static_cast<int>(program_.groups.size()));
      const auto first = static_cast<int>(program_.rules.size());
      for (int entry = chapter.first; entry < chapter.end; ++entry) {
        if (relevance_.entries[entry]) assemble_rule(entry, chapter.group->rigid_number);
      }
      if (first == std::ssize(program_.rules) && chapter.loops_to == kNothing) continue;
      program_.groups.push_back({first, static_cast<int>(program_.rules.size()),
                                 chapter.loops_to == kNothing ? kNothing : places[chapter.loops_to],
                                 chapter.group->rigid_number});
      if (!book.entries[chapter.first].is_late)
        program_.first_late_group = static_cast<int>(program_.groups.size());
    }
  }

 private:
  // That one of the planes has the cell, or none has.
  struct Test {
    int offset;
    std::vector<int> planes;
    bool negates;
    int commonness;
  };

  int add_plane(const CellSet& cells) {
    const auto address = static_cast<int>(program_.memory.size()) * kWordBits;
    for (int i = 0; i < program_.words; ++i) program_.memory.push_back(cells.word(i));
    return address;
  }

  void add_key_bit(Program::KeyBit bit, bool is_set, bool is_player) {
    const std::size_t place = program_.key_bits.size();
    program_.key_bit_at[bit.address] = static_cast<int>(place);
    program_.key_bits.push_back(bit);
    program_.changing.resize(program_.memory.size());
    program_.changing[bit.address / kWordBits] |= Word{1} << bit.address % kWordBits;
    program_.start_key.resize(place / kWordBits + 1);
    program_.player_bits.resize(place / kWordBits + 1);
    program_.start_key.back() |= Word{is_set} << place % kWordBits;
    program_.player_bits.back() |= Word{is_player} << place % kWordBits;
  }

  // Objects that never change need no test, since Reach has found where they let the part match.
  void add_object_test(const Objects& objects, int offset, bool negates, std::vector<Test>& tests) const {
    constexpr int kLast = std::numeric_limits<int>::max();
    if (std::ranges::none_of(objects, [&](int object) { return changes_[object]; })) return;
    Test test{offset, {}, negates, negates ? kLast : 1};
    for (const int object : objects) {
      const int address = program_.address_of[object];
      if (address == program_.empty_plane || (negates && !changes_[object])) continue;
      test.planes.push_back(address);
      for (int i = 0; i < program_.words && !negates; ++i)
        test.commonness += std::popcount(program_.memory[address / kWordBits + i]);
    }
    tests.push_back(std::move(test));
  }

  std::vector<Test> tests_of(const Segment& segment, int step, Program::Presence& needs) const {
    std::vector<Test> tests;
    for (int place = 0; place < std::ssize(segment); ++place) {
      for (const CellRule::Demand& demand : segment[place].demands) {
        const std::size_t before = tests.size();
        add_object_test(demand.one_of, place * step, false, tests);
        if (tests.size() > before && tests.back().planes.size() == 1)
          needs.objects |= program_.flag_of(tests.back().planes[0]);
        if (demand.motion == Motion::kAny || layer_places_[demand.layer] == kNothing) continue;
        const int address =
            program_.layers[layer_places_[demand.layer]].motions[static_cast<int>(demand.motion)];
        const bool is_still = demand.motion == Motion::kStill;
        tests.push_back({place * step, {address}, is_still, is_still ? std::numeric_limits<int>::max() : 0});
        if (!is_still) needs.motions |= program_.flag_of(address);
      }
      add_object_test(segment[place].banned, place * step, true, tests);
    }
    std::ranges::stable_sort(tests, {}, &Test::commonness);
    return tests;
  }

  void add_stores(const RuleBook::Edit& edit, int offset, Program::Part& part) const {
    using Kind = Program::Store::Kind;
    const auto store = [&](int address, Kind kind, bool value) {
      part.stores.push_back({address + offset, address, kind, value, program_.flag_of(address)});
    };
    for (const int object : edit.lost) {
      if (changes_[object]) store(program_.address_of[object], Kind::kObject, false);
    }
    if (edit.placed != kNothing && changes_[edit.placed])
      store(program_.address_of[edit.placed], Kind::kObject, true);
    const int layer = layer_places_[edit.layer];
    if (layer == kNothing) return;
    for (int way = 0; way <= kMotions && edit.motion != Motion::kAny; ++way) {
      const bool value =
          way == kMotions ? edit.motion != Motion::kStill : way == static_cast<int>(edit.motion);
      const bool may_be_set = edit.motion_before == Motion::kAny || way == kMotions ||
                              way == static_cast<int>(edit.motion_before);
      if (value || may_be_set) store(program_.layers[layer].motions[way], Kind::kMotion, value);
    }
    if (!edit.binds) return;
    if (part.bonds.empty() || part.bonds.back().offset != offset) part.bonds.push_back({offset, {}});
    part.bonds.back().layers.push_back(layer);
    program_.has_rigid_rules = true;
  }

  // With a test or a store of the part's match at another cell.
  static bool interferes(const Program::Store& store, const std::vector<Test>& tests,
                         const Program::Part& part) {
    const auto spoils = [&](const Test& test) {
      return test.negates == store.value && is_among(store.plane, test.planes) &&
             test.offset - part.anchor_offset != store.address - store.plane;
    };
    const auto undoes = [&](const Program::Store& other) {
      return other.plane == store.plane && other.value != store.value;
    };
    return std::ranges::any_of(tests, spoils) || std::ranges::any_of(part.stores, undoes);
  }

  void assemble_rule(int entry, int rigid_number) {
    const RuleBook::Entry& written = reach_.book.entries[entry];
    const int step = reach_.start.offset(written.rule->direction);
    Program::Rule rule{{}, {}, written.rule, rigid_number};
    for (std::size_t i = 0; i < written.parts.size(); ++i) {
      const RuleBook::Part& source = written.parts[i];
      std::vector<Test> tests = tests_of(*source.cells, step, rule.needs);
      const auto anchor = std::ranges::find_if(
          tests, [](const Test& test) { return !test.negates && test.planes.size() == 1; });
      const bool has_anchor = anchor != tests.end();
      const int offset = has_anchor ? anchor->offset : 0;
      Program::Part part{reach_.may_match[entry][i].shifted(offset),
                         (has_anchor ? anchor->planes[0] : program_.full_plane) / kWordBits, offset,
                         static_cast<int>(source.cells->size()), source.follows_ellipsis};
      for (const RuleBook::Edit& edit : source.edits) add_stores(edit, edit.cell * step - offset, part);
      part.is_order_free =
          part.bonds.empty() && std::ranges::none_of(part.stores, [&](const Program::Store& store) {
            return interferes(store, tests, part);
          });
      if (has_anchor) tests.erase(anchor);
      for (const Test& test : tests) {
        for (const int plane : test.planes)
          part.probes.push_back({plane + test.offset - offset, plane == test.planes.back(), test.negates});
      }
      rule.parts.push_back(std::move(part));
    }
    program_.rules.push_back(std::move(rule));
  }

  const Reach& reach_;
  const Relevance& relevance_;
  const Script& script_;
  Program& program_;
  std::vector<int> layer_places_;
  std::vector<bool> changes_;
};

}  // namespace

Program::Program(const Reach& reach, const Relevance& relevance)
    : words(reach.everywhere.words()), start_key(1), player_bits(1) {
  const Script& script = reach.book.script;
  Assembler assembler(reach, relevance, *this);
  assembler.lay_out_objects();
  assembler.lay_out_layers();
  assembler.assemble_groups();
  player = planes_of(script.player);
  for (const WinCondition& condition : script.win_conditions)
    conditions.push_back({condition.quantifier, planes_of(condition.subject),
                          is_anywhere(condition) ? Planes{{full_plane}} : planes_of(condition.place)});
}

Program::Planes Program::planes_of(const Kind& kind) const {
  Planes planes{{}, kind.needs_all};
  for (const int object : kind.objects) {
    if (kind.needs_all || address_of[object] != empty_plane) planes.addresses.push_back(address_of[object]);
  }
  return planes;
}

}  // namespace levelsmith::puzzlescript

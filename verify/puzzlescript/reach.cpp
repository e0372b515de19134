#include "verify/puzzlescript/reach.h"

#include <utility>

namespace levelsmith::puzzlescript {

Reach::Reach(const RuleBook& rules, const Stage& stage, Budget& budget)
    : book(rules),
      start(stage),
      everywhere(stage.area()),
      may_match(rules.entries.size()),
      nowhere_(stage.area()),
      charge_(budget) {
  const Script& script = book.script;
  std::size_t sets = 11 * script.objects.size();
  for (const RuleBook::Entry& entry : book.entries) sets += 2 * entry.parts.size();
  charge_.set(sets * nowhere_.words() * sizeof(Word));
  std::array<CellSet, kMotions> no_motions;
  no_motions.fill(nowhere_);
  has_neighbour_.fill(nowhere_);
  loose_.assign(script.layers.size(), no_motions);
  objects.assign(script.objects.size(), {nowhere_, nowhere_, no_motions, has_neighbour_});
  for (int index = 0; index < stage.area(); ++index) {
    everywhere.add(index);
    for (int layer = 0; layer < stage.layers; ++layer) {
      if (stage.at(index, layer) != kNothing) objects[stage.at(index, layer)].may_hold.add(index);
    }
    for (const Direction direction : kDirections) {
      if (stage.contains(stage.cell(index).step(direction))) has_neighbour_[direction].add(index);
    }
  }
  for (Facts& object : objects) object.may_lack = everywhere - object.may_hold;

  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (int layer = 0; layer < stage.layers; ++layer) {
      while (move(layer)) {
        has_grown = true;
        budget.tick(nowhere_.words() * std::ssize(script.layers[layer]));
      }
    }
    for (int entry = 0; entry < std::ssize(book.entries); ++entry) {
      budget.tick(nowhere_.words());
      match(entry);
      for_each_edit(entry, [&](const RuleBook::Edit& edit, const CellSet& cells) {
        has_grown = apply(edit, cells) || has_grown;
      });
    }
  }
}

CellSet Reach::room_for(Direction direction, int count) const {
  CellSet cells = everywhere;
  for (int step = 0; step < count && cells.any(); ++step)
    cells = cells.shifted(-start.offset(direction)) & has_neighbour_[direction];
  return cells;
}

void Reach::match(int entry) {
  const Direction direction = book.entries[entry].rule->direction;
  std::vector<CellSet>& found = may_match[entry];
  found.clear();
  for (const RuleBook::Part& part : book.entries[entry].parts) {
    // From the last cell to the first.
    CellSet cells = everywhere;
    for (auto cell = part.cells->rbegin(); cell != part.cells->rend(); ++cell) {
      if (cell != part.cells->rbegin())
        cells = cells.shifted(-start.offset(direction)) & has_neighbour_[direction];
      for (const CellRule::Demand& demand : cell->demands) {
        CellSet any = nowhere_;
        for (const int object : demand.one_of)
          any.add(demand.motion < Motion::kStill ? objects[object].may_want[static_cast<int>(demand.motion)]
                                                 : objects[object].may_hold);
        cells &= any;
      }
      for (const int object : cell->banned) cells &= objects[object].may_lack;
      if (!cells.any()) return found.clear();
    }
    found.push_back(std::move(cells));
  }
}

bool Reach::apply(const RuleBook::Edit& edit, const CellSet& cells) {
  bool has_grown = edit.placed != kNothing && objects[edit.placed].may_hold.add(cells);
  for (const int object : edit.lost) has_grown = objects[object].may_lack.add(cells) || has_grown;
  if (edit.motion < Motion::kStill) {
    const auto way = static_cast<int>(edit.motion);
    if (edit.placed != kNothing) return objects[edit.placed].may_want[way].add(cells) || has_grown;
    if (edit.may_be_empty || !edit.lost.empty()) return loose_[edit.layer][way].add(cells) || has_grown;
    for (const int object : edit.before)
      has_grown = objects[object].may_want[way].add(cells & objects[object].may_hold) || has_grown;
  }
  if (edit.motion != Motion::kAny || edit.motion_before == Motion::kStill) return has_grown;
  // The motion stays, for what is placed or else for whatever comes.
  for (int way = 0; way < kMotions; ++way) {
    CellSet& heir = edit.placed != kNothing ? objects[edit.placed].may_want[way] : loose_[edit.layer][way];
    for (const int object : edit.lost)
      has_grown = heir.add(cells & objects[object].may_want[way]) || has_grown;
  }
  return has_grown;
}

bool Reach::move(int layer) {
  const Script& script = book.script;
  CellSet free = everywhere;
  for (const int object : script.layers[layer]) free &= objects[object].may_lack;
  bool has_grown = false;
  for (const int object : script.layers[layer]) {
    Facts& facts = objects[object];
    if (!facts.may_hold.any()) continue;
    const bool is_player = is_among(object, script.player.objects);
    for (int way = 0; way < kMotions; ++way) {
      const bool takes_key = is_player && way < std::ssize(script.moves());
      has_grown = facts.may_want[way].add(takes_key ? facts.may_hold : facts.may_hold & loose_[layer][way]) ||
                  has_grown;
      if (!facts.may_want[way].any()) continue;
      facts.has_motion = true;
      if (way == static_cast<int>(Motion::kAction)) continue;
      const int offset = start.offset(static_cast<Direction>(way));
      facts.may_step[way] = facts.may_want[way] & has_neighbour_[way] & free.shifted(-offset);
      has_grown = facts.may_lack.add(facts.may_step[way]) || has_grown;
      has_grown = facts.may_hold.add(facts.may_step[way].shifted(offset)) || has_grown;
    }
  }
  return has_grown;
}

}  // namespace levelsmith::puzzlescript

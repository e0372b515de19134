#include "verify/puzzlescript/rule_book.h"

namespace levelsmith::puzzlescript {
namespace {

const CellRule::Demand* demand_in(const CellRule& cell, int layer) {
  const auto found = std::ranges::find(cell.demands, layer, &CellRule::Demand::layer);
  return found == cell.demands.end() ? nullptr : &*found;
}

bool may_be_one_cell(const CellRule& one, const CellRule& other) {
  return std::ranges::all_of(one.demands, [&](const CellRule::Demand& demand) {
    const CellRule::Demand* rival = demand_in(other, demand.layer);
    return rival == nullptr ||
           std::ranges::any_of(demand.one_of, [&](int object) { return is_among(object, rival->one_of); });
  });
}

// Two patterns can match on one cell, and the later then edits what the earlier has left.
bool may_be_edited_before(const Rule& rule, const Pattern& own, const CellRule& cell, int layer) {
  for (const Pattern* pattern = rule.patterns.data(); pattern != &own; ++pattern) {
    for (const Segment& segment : *pattern) {
      for (const CellRule& earlier : segment) {
        if (std::ranges::count(earlier.changes, layer, &CellRule::Change::layer) > 0 &&
            may_be_one_cell(earlier, cell))
          return true;
      }
    }
  }
  return false;
}

RuleBook::Edit edit_for(const Script& script, const CellRule& cell, int place, const CellRule::Change& change,
                        bool is_uncertain) {
  RuleBook::Edit edit{place, change.layer, script.layers[change.layer], true, Motion::kAny};
  if (const CellRule::Demand* demand = demand_in(cell, change.layer); demand != nullptr && !is_uncertain)
    edit = {place, change.layer, demand->one_of, false, demand->motion};
  if (!is_uncertain) std::erase_if(edit.before, [&](int object) { return is_among(object, cell.banned); });
  for (const int object : edit.before) {
    if (object != change.placed &&
        (change.empties || change.placed != kNothing || is_among(object, change.removed)))
      edit.lost.push_back(object);
  }
  if (edit.may_be_empty || !edit.lost.empty()) edit.placed = change.placed;
  if (change.motion != edit.motion_before) edit.motion = change.motion;
  return edit;
}

RuleBook::Entry entry_for(const Script& script, const Rule& rule, bool is_late) {
  RuleBook::Entry entry{&rule, is_late};
  for (const Pattern& pattern : rule.patterns) {
    for (const Segment& segment : pattern) {
      RuleBook::Part& part = entry.parts.emplace_back(RuleBook::Part{&segment, &segment != pattern.data()});
      for (int place = 0; place < std::ssize(segment); ++place) {
        for (const CellRule::Change& change : segment[place].changes) {
          RuleBook::Edit edit = edit_for(script, segment[place], place, change,
                                         may_be_edited_before(rule, pattern, segment[place], change.layer));
          edit.binds = rule.is_rigid && change.binds;
          if (is_late) {
            edit.motion_before = Motion::kStill;
            edit.motion = Motion::kAny;
          }
          if (!edit.lost.empty() || edit.placed != kNothing || edit.motion != Motion::kAny || edit.binds)
            part.edits.push_back(std::move(edit));
        }
      }
    }
  }
  return entry;
}

}  // namespace

RuleBook::RuleBook(const Script& rules) : script(rules) {
  for (const bool is_late : {false, true}) {
    const auto chapters_before = static_cast<int>(chapters.size());
    for (const Group& group : is_late ? script.late_groups : script.groups) {
      const auto first = static_cast<int>(entries.size());
      for (const Rule& rule : group.rules) entries.push_back(entry_for(script, rule, is_late));
      chapters.push_back({&group, first, static_cast<int>(entries.size()),
                          group.loops_to == kNothing ? kNothing : group.loops_to + chapters_before});
    }
  }
}

}  // namespace levelsmith::puzzlescript

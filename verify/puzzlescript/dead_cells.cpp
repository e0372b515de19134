#include "verify/puzzlescript/dead_cells.h"

#include <limits>
#include <utility>

namespace levelsmith::puzzlescript {
namespace {

template <class Visit>
void for_each_live_edit(const Reach& reach, Visit visit) {
  for (int entry = 0; entry < std::ssize(reach.book.entries); ++entry) reach.for_each_edit(entry, visit);
}

bool shares_one(const Objects& one, const Objects& other) {
  return std::ranges::any_of(one, [&](int object) { return is_among(object, other); });
}

}  // namespace

Tracks::Tracks(const Reach& reach, const Objects& objects) {
  for (const Direction way : kDirections) {
    offsets_[way] = reach.start.offset(way);
    steps_[way] = CellSet(reach.start.area());
    for (const int object : objects) steps_[way].add(reach.objects[object].may_step[way]);
  }
}

CellSet Tracks::before(const CellSet& cells) const {
  CellSet found = cells;
  for (const Direction way : kDirections) found.add(cells.shifted(-offsets_[way]) & steps_[way]);
  return found;
}

CellSet Tracks::after(const CellSet& cells) const {
  CellSet found = cells;
  for (const Direction way : kDirections) found.add((cells & steps_[way]).shifted(offsets_[way]));
  return found;
}

DeadCells::DeadCells(const Reach& reach, const Program& program) : reach_(reach), program_(program) {
  if (std::ranges::any_of(program.rules,
                          [](const Program::Rule& rule) { return (rule.source->commands & kWin) != 0; }))
    return;
  const auto may_hold = [&](const Kind& kind) {
    CellSet cells(reach.start.area());
    for (const int object : kind.objects) cells.add(reach.objects[object].may_hold);
    return cells;
  };
  const auto always_holds = [&](const Kind& kind) {
    CellSet cells(reach.start.area());
    for (const int object : kind.needs_all ? Objects{} : kind.objects)
      cells.add(reach.everywhere - reach.objects[object].may_lack);
    return cells;
  };
  if (reach.book.script.win_conditions.empty()) quotas_.push_back({{}, reach.everywhere, 1, 1});
  for (const WinCondition& condition : reach.book.script.win_conditions) {
    const auto& [quantifier, subject, place] = condition;
    const bool has_place = !is_anywhere(condition);
    if (quantifier == Quantifier::kSome) {
      demand_supply(subject.objects, may_hold(place), false);
      if (has_place) demand_supply(place.objects, may_hold(subject), false);
    }
    if (quantifier == Quantifier::kAll && has_place)
      demand_supply(place.objects, always_holds(subject), true);
    if (quantifier == Quantifier::kAll && !subject.needs_all) forbid_strays(subject.objects, may_hold(place));
    if (quantifier == Quantifier::kNo && !subject.needs_all)
      forbid_strays(subject.objects, reach.everywhere - (has_place ? always_holds(place) : reach.everywhere));
  }
}

// Each of the objects must get to a home, or to a cell where a rule can take it away.
void DeadCells::forbid_strays(const Objects& objects, CellSet homes) {
  for_each_live_edit(reach_, [&](const RuleBook::Edit& edit, const CellSet& cells) {
    if (shares_one(edit.lost, objects) && !is_among(edit.placed, objects)) homes.add(cells);
  });
  const Tracks tracks(reach_, objects);
  while (homes.add(tracks.before(homes))) {
  }
  const CellSet dead = reach_.everywhere - homes;
  if (std::ranges::any_of(objects,
                          [&](int object) { return (dead & reach_.objects[object].may_hold).any(); }))
    quotas_.push_back({program_.planes_of({objects}).addresses, dead, 0, 0});
}

// One of the places, or each, needs one of the objects.
void DeadCells::demand_supply(Objects objects, const CellSet& places, bool needs_all) {
  // What can turn into one of them counts as one.
  CellSet spawned(reach_.start.area());
  for (std::size_t known = 0; std::exchange(known, objects.size()) < objects.size();) {
    for_each_live_edit(reach_, [&](const RuleBook::Edit& edit, const CellSet& cells) {
      if (!is_among(edit.placed, objects)) return;
      if (edit.may_be_empty) spawned.add(cells);
      for (const int object : edit.may_be_empty ? Objects{} : edit.lost) {
        if (!is_among(object, objects)) objects.push_back(object);
      }
    });
  }
  const Tracks tracks(reach_, objects);
  while (spawned.add(tracks.after(spawned))) {
  }
  CellSet live = places - spawned;
  const int least = needs_all ? live.count() : !(places & spawned).any();
  while (live.add(tracks.before(live))) {
  }
  if (least > 0)
    quotas_.push_back(
        {program_.planes_of({objects}).addresses, live, least, std::numeric_limits<int>::max()});
}

bool DeadCells::is_lost(const Machine& machine) const {
  for (const Quota& quota : quotas_) {
    int count = 0;
    for (const int address : quota.addresses) {
      for (int i = 0; i < program_.words; ++i)
        for_each_bit(machine.word_at(address, i) & quota.cells.word(i), 0, [&](int) { ++count; });
    }
    if (count < quota.least || count > quota.most) return true;
  }
  return false;
}

}  // namespace levelsmith::puzzlescript

#include "verify/puzzlescript/relevance.h"

#include <map>
#include <set>
#include <utility>

namespace levelsmith::puzzlescript {
namespace {

// Rules that never undo each other's edits must come to an end.
bool may_run_forever(const Reach& reach, int first, int end) {
  std::set<int> lost;
  std::set<int> placed;
  std::map<int, Motion> motions;
  bool has_rival_motions = false;
  for (int entry = first; entry < end; ++entry) {
    reach.for_each_edit(entry, [&](const RuleBook::Edit& edit, const CellSet&) {
      lost.insert(edit.lost.begin(), edit.lost.end());
      placed.insert(edit.placed);
      if (edit.motion != Motion::kAny &&
          motions.try_emplace(edit.layer, edit.motion).first->second != edit.motion)
        has_rival_motions = true;
    });
  }
  return has_rival_motions || std::ranges::any_of(lost, [&](int object) { return placed.contains(object); });
}

}  // namespace

bool is_anywhere(const WinCondition& condition) {
  return !condition.place.needs_all && std::ranges::all_of(condition.subject.objects, [&](int object) {
    return is_among(object, condition.place.objects);
  });
}

Relevance::Relevance(const Reach& reach, bool keeps_all)
    : objects(reach.objects.size(), keeps_all),
      moving_layers(reach.start.layers),
      entries(reach.book.entries.size()) {
  const RuleBook& book = reach.book;
  const Script& script = book.script;
  bool has_grown = true;
  const auto keep = [&](const Objects& some) {
    for (const int object : some) {
      has_grown = has_grown || !objects[object];
      objects[object] = true;
    }
  };
  const auto keep_layer = [&](int layer) {
    has_grown = has_grown || !moving_layers[layer];
    moving_layers[layer] = true;
    keep(script.layers[layer]);
  };
  keep(script.player.objects);
  for (const WinCondition& condition : script.win_conditions) {
    keep(condition.subject.objects);
    if (!is_anywhere(condition)) keep(condition.place.objects);
  }
  // A turn that never ends must be noticed, even if it only decorates.
  for (const RuleBook::Chapter& chapter : book.chapters) {
    const int first = chapter.loops_to == kNothing ? chapter.first : book.chapters[chapter.loops_to].first;
    if (chapter.group->rigid_number == 0 && !may_run_forever(reach, first, chapter.end)) continue;
    for (int entry = first; entry < chapter.end; ++entry) {
      reach.for_each_edit(entry, [&](const RuleBook::Edit& edit, const CellSet&) {
        keep(edit.lost);
        if (edit.placed != kNothing) keep({edit.placed});
        if (edit.motion < Motion::kStill || edit.binds) keep_layer(edit.layer);
      });
    }
  }
  const auto matters = [&](const RuleBook::Edit& edit) {
    return (edit.placed != kNothing && objects[edit.placed]) ||
           (moving_layers[edit.layer] && (edit.motion != Motion::kAny || edit.binds)) ||
           std::ranges::any_of(edit.lost, [&](int object) { return objects[object]; });
  };
  while (std::exchange(has_grown, false)) {
    for (int object = 0; object < std::ssize(objects); ++object) {
      if (objects[object] && reach.objects[object].has_motion) keep_layer(script.layer_of(object));
    }
    for (int entry = 0; entry < std::ssize(entries); ++entry) {
      const RuleBook::Entry& rule = book.entries[entry];
      if (entries[entry] || !reach.is_live(entry)) continue;
      entries[entry] = (rule.rule->commands & ~kCheckpoint) != 0 ||
                       std::ranges::any_of(rule.parts, [&](const RuleBook::Part& part) {
                         return std::ranges::any_of(part.edits, matters);
                       });
      for (std::size_t part = 0; entries[entry] && part < rule.parts.size(); ++part) {
        for (const CellRule& cell : *rule.parts[part].cells) {
          for (const CellRule::Demand& demand : cell.demands) keep(demand.one_of);
          keep(cell.banned);
        }
      }
    }
  }
  for (int object = 0; object < std::ssize(objects); ++object)
    drops_a_change = drops_a_change || (!objects[object] && reach.may_change(object));
}

}  // namespace levelsmith::puzzlescript

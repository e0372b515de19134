#include "levels/puzzlescript/interpreter.h"

#include <bit>
#include <utility>

namespace levelsmith::puzzlescript {
namespace {

// Of cells that are tried in one move: some seconds. Several patterns in a rule can multiply without end.
constexpr std::int64_t kMostWork = 200'000'000;
constexpr std::size_t kMostMatches = 2'000'000;

}  // namespace

Interpreter::Interpreter(const Script& script, Position position)
    : script_(script), position_(std::move(position)), stage_(position_.stage) {
  if (!std::exchange(position_.is_in_play, true)) run_start();
  run_again_steps();
  fired_now_.clear();
}

void Interpreter::play(Motion move) {
  if (position_.is_won || (move == Motion::kAction && !script_.has_action_key)) return;
  work_ = 0;
  run_step(move, false);
  run_again_steps();
  for (const std::int64_t line : std::exchange(fired_now_, {})) ++fired_[line];
}

void Interpreter::restart() {
  stage_ = position_.restart;
  run_start();
  position_.is_won = meets_win_conditions();
}

void Interpreter::run_start() {
  if (script_.runs_rules_on_start) run_step(std::nullopt, true);
}

void Interpreter::run_again_steps() {
  Stage earlier;
  for (unsigned steps = 1; std::exchange(goes_again_, false) && !position_.is_won; ++steps) {
    if (steps > kMostAgainSteps || work_ > kMostWork || stage_ == earlier) {
      endless_line_ = endless_line_.value_or(again_line_);
      return;
    }
    if (std::has_single_bit(steps)) earlier = stage_;
    run_step(std::nullopt, false);
  }
}

void Interpreter::run_step(std::optional<Motion> move, bool is_start) {
  const Stage before = stage_;
  const std::set<std::int64_t> fired_before = fired_now_;
  std::vector<int> players;
  banned_.clear();
  do {
    stage_ = before;
    fired_now_ = fired_before;
    motions_.assign(stage_.slots.size(), Motion::kStill);
    rigid_numbers_.assign(stage_.slots.size(), 0);
    was_seen_.assign(script_.objects.size(), false);
    for (const int object : stage_.slots) {
      if (object != kNothing) was_seen_[object] = true;
    }
    commands_ = 0;
    if (move) players = start_players(*move);
    run_groups(script_.groups);
    move_objects();
  } while (ban_stuck_groups());
  motions_.assign(stage_.slots.size(), Motion::kStill);
  run_groups(script_.late_groups);

  const auto is_still_there = [&](int index) {
    return stage_.holds(index, {script_.player.objects}, script_);
  };
  if ((commands_ & kCancel) != 0 ||
      (script_.requires_movement && !players.empty() && std::ranges::all_of(players, is_still_there))) {
    stage_ = before;
    fired_now_ = fired_before;
  } else if ((commands_ & kRestart) != 0) {
    if (!is_start) restart();
  } else {
    const bool has_changed = stage_ != before;
    // An `again` that would change nothing is not played, so it cannot win by the conditions.
    position_.is_won =
        !is_start && ((commands_ & kWin) != 0 || ((move || has_changed) && meets_win_conditions()));
    if ((commands_ & kCheckpoint) != 0) position_.restart = stage_;
    goes_again_ = (commands_ & kAgain) != 0 && has_changed;
  }
}

std::vector<int> Interpreter::start_players(Motion move) {
  std::vector<int> players;
  for (int index = 0; index < stage_.area(); ++index) {
    if (!stage_.holds(index, script_.player, script_)) continue;
    players.push_back(index);
    for (int layer = 0; layer < stage_.layers; ++layer) {
      if (is_among(stage_.at(index, layer), script_.player.objects))
        motions_[index * stage_.layers + layer] = move;
    }
  }
  return players;
}

void Interpreter::run_groups(const std::vector<Group>& groups) {
  bool has_changed = false;
  int loops = 0;
  for (std::size_t next = 0; next < groups.size();) {
    const Group& group = groups[next++];
    if (group.rigid_number == 0 || !banned_.contains(group.rigid_number))
      has_changed = run_group(group) || has_changed;
    if (group.loops_to == kNothing || !std::exchange(has_changed, false)) continue;
    next = group.loops_to;
    if (++loops > kMostPasses) {
      endless_line_ = groups[next].rules[0].line;
      return;
    }
  }
}

bool Interpreter::run_group(const Group& group) {
  for (int pass = 0; pass < kMostPasses; ++pass) {
    bool has_changed = false;
    for (const Rule& rule : group.rules)
      has_changed = run_rule(rule, rule.is_rigid ? group.rigid_number : 0) || has_changed;
    if (!has_changed) return pass > 0;
  }
  endless_line_ = group.rules[0].line;
  return true;
}

bool Interpreter::may_match(const Pattern& pattern) const {
  for (const Segment& segment : pattern) {
    for (const CellRule& cell : segment) {
      for (const CellRule::Demand& demand : cell.demands) {
        if (std::ranges::none_of(demand.one_of, [&](int object) { return was_seen_[object]; })) return false;
      }
    }
  }
  return true;
}

// All matches are found first, and each is tried again when its turn comes.
bool Interpreter::run_rule(const Rule& rule, int rigid_number) {
  if (!std::ranges::all_of(rule.patterns, [&](const Pattern& pattern) { return may_match(pattern); }))
    return false;
  std::vector<std::vector<Match>> matches;
  Match match;
  for (const Pattern& pattern : rule.patterns) {
    std::vector<Match>& found = matches.emplace_back();
    for (int i = 0; i < stage_.area() && work_ <= kMostWork; ++i)
      extend(pattern, rule.direction,
             rule.direction % 2 == 0 ? Cell{i / stage_.width, i % stage_.width} : stage_.cell(i), match,
             found);
    if (work_ > kMostWork) endless_line_ = endless_line_.value_or(rule.line);
    if (found.empty()) return false;
  }
  bool has_changed = false;
  std::vector<std::size_t> taken(matches.size());
  const auto all_segments = [&](auto visit) {
    for (std::size_t i = 0; i < taken.size(); ++i) {
      for (std::size_t part = 0; part < rule.patterns[i].size(); ++part)
        visit(rule.patterns[i][part], matches[i][taken[i]][part]);
    }
  };
  for (std::size_t digit = 0; digit < taken.size();) {
    bool still_fits = true;
    all_segments([&](const Segment& segment, Cell first) {
      ++work_;
      still_fits = still_fits && fits(segment, rule.direction, first);
    });
    all_segments([&](const Segment& segment, Cell first) {
      for (int i = 0; still_fits && i < std::ssize(segment); ++i)
        has_changed =
            change(segment[i], stage_.index(first.step(rule.direction, i)), rigid_number) || has_changed;
    });
    for (digit = 0; digit < taken.size() && ++taken[digit] == matches[digit].size(); ++digit)
      taken[digit] = 0;
    if (work_ <= kMostWork) continue;
    endless_line_ = endless_line_.value_or(rule.line);
    return false;
  }
  commands_ |= rule.commands;
  if ((rule.commands & kAgain) != 0) again_line_ = rule.line;
  if (has_changed || rule.commands != 0) fired_now_.insert(rule.line);
  return has_changed;
}

void Interpreter::extend(const Pattern& pattern, Direction direction, Cell from, Match& match,
                         std::vector<Match>& found) {
  const Segment& segment = pattern[match.size()];
  work_ += found.size() < kMostMatches ? 1 : kMostWork;
  if (!fits(segment, direction, from)) return;
  match.push_back(from);
  if (match.size() == pattern.size()) {
    found.push_back(match);
  } else {
    for (Cell next = from.step(direction, static_cast<int>(segment.size())); stage_.contains(next);
         next = next.step(direction))
      extend(pattern, direction, next, match, found);
  }
  match.pop_back();
}

bool Interpreter::fits(const Segment& segment, Direction direction, Cell first) const {
  for (const CellRule& rule : segment) {
    if (!stage_.contains(first)) return false;
    const int index = stage_.index(std::exchange(first, first.step(direction)));
    for (const CellRule::Demand& demand : rule.demands) {
      if (demand.motion != Motion::kAny && demand.motion != motions_[index * stage_.layers + demand.layer])
        return false;
      if (!is_among(stage_.at(index, demand.layer), demand.one_of)) return false;
    }
    for (const int object : rule.banned) {
      if (stage_.at(index, script_.layer_of(object)) == object) return false;
    }
  }
  return true;
}

bool Interpreter::change(const CellRule& rule, int index, int rigid_number) {
  bool has_changed = false;
  bool lacks_bond = false;
  for (const CellRule::Change& change : rule.changes) {
    const int slot = index * stage_.layers + change.layer;
    int object = stage_.slots[slot];
    if (change.empties || is_among(object, change.removed)) object = kNothing;
    if (change.placed != kNothing) was_seen_[object = change.placed] = true;
    const Motion motion = change.motion == Motion::kAny ? motions_[slot] : change.motion;
    has_changed = has_changed || object != stage_.slots[slot] || motion != motions_[slot];
    stage_.put(index, change.layer, object);
    motions_[slot] = motion;
    lacks_bond = lacks_bond || (change.binds && rigid_numbers_[slot] == 0);
  }
  if (rigid_number == 0 || !lacks_bond) return has_changed;
  // The official engine merges the numbers of two groups that bind one slot.
  for (const CellRule::Change& change : rule.changes) {
    if (change.binds) rigid_numbers_[index * stage_.layers + change.layer] |= rigid_number;
  }
  return true;
}

void Interpreter::move_objects() {
  for (bool has_moved = true; std::exchange(has_moved, false);) {
    for (int slot = 0; slot < std::ssize(motions_); ++slot) {
      if (motions_[slot] == Motion::kStill) continue;
      if (motions_[slot] != Motion::kAction) {
        const int layer = slot % stage_.layers;
        const Cell target = stage_.cell(slot / stage_.layers).step(static_cast<Direction>(motions_[slot]));
        if (!stage_.contains(target) || stage_.at(stage_.index(target), layer) != kNothing) continue;
        stage_.put(stage_.index(target), layer, std::exchange(stage_.slots[slot], std::int16_t{kNothing}));
      }
      motions_[slot] = Motion::kStill;
      has_moved = true;
    }
  }
}

// If so, the step is played again without them.
bool Interpreter::ban_stuck_groups() {
  const std::size_t before = banned_.size();
  for (int index = 0; index < stage_.area(); ++index) {
    for (int slot = index * stage_.layers; slot < (index + 1) * stage_.layers; ++slot) {
      if (motions_[slot] == Motion::kStill || rigid_numbers_[slot] == 0) continue;
      banned_.insert(rigid_numbers_[slot]);
      break;
    }
  }
  return banned_.size() > before;
}

bool Interpreter::meets_win_conditions() const {
  for (const WinCondition& condition : script_.win_conditions) {
    bool is_one_on = false;
    bool is_one_off = false;
    for (int index = 0; index < stage_.area(); ++index) {
      if (stage_.holds(index, condition.subject, script_))
        (stage_.holds(index, condition.place, script_) ? is_one_on : is_one_off) = true;
    }
    using Quantifier = WinCondition::Quantifier;
    if (condition.quantifier == Quantifier::kAll ? is_one_off
                                                 : is_one_on == (condition.quantifier == Quantifier::kNo))
      return false;
  }
  return !script_.win_conditions.empty();
}

}  // namespace levelsmith::puzzlescript

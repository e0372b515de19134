#include "levels/puzzlescript/rule_compiler.h"

#include <fmt/format.h>

#include <set>

#include "levels/puzzlescript/written_rule.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

Objects objects_of(const Term& term) {
  return term.property != nullptr ? term.property->objects : Objects{term.object};
}

// Equal for rules that are spelt alike.
std::vector<std::intptr_t> spelling_of(const WrittenRule& rule) {
  std::vector<std::intptr_t> key{static_cast<int>(rule.commands), rule.is_rigid, rule.is_late, rule.replaces};
  for (const std::vector<WrittenCell>& pattern : rule.patterns) {
    key.push_back(pattern.size() > 1 ? -3 - rule.directions[0] : -2);
    for (const WrittenCell& cell : pattern) {
      for (const std::vector<Term>* side : {&cell.before, &cell.after}) {
        key.push_back(std::ssize(*side));
        for (const Term& term : *side)
          key.insert(key.end(), {static_cast<int>(term.prefix), term.object,
                                 reinterpret_cast<std::intptr_t>(term.property)});
      }
    }
  }
  return key;
}

class RuleCompiler {
 public:
  RuleCompiler(const Names& names, const Source& source, Script& script)
      : names_(names), source_(source), script_(script) {}

  void read(const CodeLine& line) {
    const std::string word = lower_case(line.lead);
    if (word == "startloop" || word == "endloop") return mark_loop(line.number, word == "startloop");
    if (++written_ > kMostWrittenRules)
      source_.refuse(line.number, fmt::format("past the limit of {} rules", kMostWrittenRules));
    const std::optional<WrittenRule> rule = parse_rule(line, names_, source_);
    if (!rule) return;
    if (rule->joins_group && group_.empty())
      source_.refuse(line.number, "there is no rule before this '+', inside its loop");
    if (!rule->joins_group) close_group();
    try {
      spell_out(*rule, script_, [&](const WrittenRule& spelt) { add(spelt, line.number); });
    } catch (const InputError& error) {
      source_.refuse(line.number, error.what());
    }
  }

  void finish() {
    close_group();
    if (loop_) source_.refuse(loop_->line, "this startloop has no endloop");
  }

 private:
  struct Spelt {
    std::vector<std::intptr_t> spelling;
    bool is_late;
    std::optional<Rule> rule;  // Nothing if it can never match.
  };
  struct Loop {
    std::int64_t line;
    std::size_t first_group;
    std::size_t first_late_group;
  };

  int layer_of(const Term& term) const { return script_.layer_of(objects_of(term)[0]); }

  void mark_loop(std::int64_t line, bool starts) {
    close_group();
    if (starts == loop_.has_value())
      source_.refuse(line, starts ? "loops cannot be nested" : "this endloop has no startloop");
    if (starts) {
      loop_ = Loop{line, script_.groups.size(), script_.late_groups.size()};
      return;
    }
    if (script_.groups.size() > loop_->first_group)
      script_.groups.back().loops_to = static_cast<int>(loop_->first_group);
    if (script_.late_groups.size() > loop_->first_late_group)
      script_.late_groups.back().loops_to = static_cast<int>(loop_->first_late_group);
    loop_.reset();
  }

  // Returns whether a cell can meet them.
  bool add_demands(const WrittenCell& cell, CellRule& compiled) {
    for (const Term& term : cell.before) {
      terms_ += objects_of(term).size();
      if (term.prefix == Prefix::kNo) {
        compiled.banned.push_back(term.object);
      } else if (std::ranges::count(compiled.demands, layer_of(term), &CellRule::Demand::layer) > 0) {
        return false;
      } else {
        compiled.demands.push_back({layer_of(term), objects_of(term), static_cast<Motion>(term.prefix)});
      }
    }
    return std::ranges::none_of(compiled.demands, [&](const CellRule::Demand& demand) {
      return demand.one_of.size() == 1 && is_among(demand.one_of[0], compiled.banned);
    });
  }

  void add_changes(const WrittenCell& cell, bool is_late, CellRule& compiled) {
    std::map<int, CellRule::Change> changes;
    std::set<int> kept_layers;
    const auto change_in = [&](int layer) -> CellRule::Change& {
      return changes.try_emplace(layer, CellRule::Change{layer}).first->second;
    };
    for (const Term& term : cell.after) {
      ++terms_;
      const int layer = layer_of(term);
      CellRule::Change& change = change_in(layer);
      if (term.prefix == Prefix::kNo) {
        change.removed.push_back(term.object);
        continue;
      }
      if (!kept_layers.insert(layer).second)
        throw InputError("this rule puts two objects of one layer in a cell");
      change.placed = term.object;
      change.motion = static_cast<Motion>(term.prefix);
      // An object that is new to its layer does not take over a motion that is there.
      const bool is_new =
          std::ranges::none_of(cell.before, [&](const Term& left) { return layer_of(left) == layer; });
      if (is_new && !is_late && term.prefix == Prefix::kNone) change.motion = Motion::kStill;
      change.binds = change.motion != Motion::kAny;
    }
    for (const CellRule::Demand& demand : compiled.demands) {
      CellRule::Change& change = change_in(demand.layer);
      if (!kept_layers.contains(demand.layer))
        change = {demand.layer, true, {}, kNothing, Motion::kStill, true};
      if (change.motion == Motion::kAny && demand.motion < Motion::kStill) change.motion = Motion::kStill;
    }
    for (auto& [layer, change] : changes) compiled.changes.push_back(std::move(change));
  }

  std::optional<Rule> compile(const WrittenRule& spelt, std::int64_t line) {
    Rule rule{line, spelt.directions[0], {}, spelt.commands, spelt.is_rigid};
    for (const std::vector<WrittenCell>& cells : spelt.patterns) {
      Pattern& pattern = rule.patterns.emplace_back(1);
      for (const WrittenCell& cell : cells) {
        ++terms_;
        if (cell.is_ellipsis()) pattern.emplace_back();
        if (!cell.is_ellipsis() && !add_demands(cell, pattern.back().emplace_back())) return std::nullopt;
      }
    }
    for (std::size_t i = 0; spelt.replaces && i < spelt.patterns.size(); ++i) {
      auto cell = spelt.patterns[i].begin();
      for (Segment& segment : rule.patterns[i]) {
        if (cell->is_ellipsis()) ++cell;
        for (CellRule& compiled : segment) add_changes(*cell++, spelt.is_late, compiled);
      }
    }
    return rule;
  }

  void add(const WrittenRule& spelt, std::int64_t line) {
    group_.push_back({spelling_of(spelt), spelt.is_late, compile(spelt, line)});
    terms_ += group_.back().spelling.size() / 3;
    if (++spelt_ > kMostSpeltRules || terms_ > kMostSpeltTerms)
      throw InputError(fmt::format("spelt out, the rules are past the limit of {} rules or {} terms",
                                   kMostSpeltRules, kMostSpeltTerms));
    // It has only a sound or a message.
    if (!spelt.replaces && spelt.commands == 0) group_.back().rule.reset();
  }

  // Of rules that are spelt alike, the last one counts. A '+' can join late rules with others, but not in
  // time.
  void close_group() {
    std::set<std::vector<std::intptr_t>> seen;
    for (auto spelt = group_.rbegin(); spelt != group_.rend(); ++spelt) {
      if (!seen.insert(std::move(spelt->spelling)).second) spelt->rule.reset();
    }
    for (const bool is_late : {false, true}) {
      Group group;
      for (Spelt& spelt : group_) {
        if (!spelt.rule || spelt.is_late != is_late) continue;
        if (spelt.rule->is_rigid && group.rigid_number == 0) group.rigid_number = ++rigid_groups_;
        if (rigid_groups_ > kMostRigidGroups)
          source_.refuse(spelt.rule->line,
                         fmt::format("past the limit of {} rigid groups", kMostRigidGroups));
        script_.commands |= spelt.rule->commands;
        group.rules.push_back(std::move(*spelt.rule));
      }
      if (!group.rules.empty()) (is_late ? script_.late_groups : script_.groups).push_back(std::move(group));
    }
    group_.clear();
  }

  const Names& names_;
  const Source& source_;
  Script& script_;
  std::vector<Spelt> group_;
  std::optional<Loop> loop_;
  std::size_t written_ = 0;
  std::size_t spelt_ = 0;
  std::size_t terms_ = 0;
  int rigid_groups_ = 0;
};

}  // namespace

void compile_rules(const std::vector<CodeLine>& lines, const Names& names, const Source& source,
                   Script& script) {
  RuleCompiler compiler(names, source, script);
  for (const CodeLine& line : lines) {
    if (!line.code.empty()) compiler.read(line);
  }
  compiler.finish();
}

}  // namespace levelsmith::puzzlescript

// A written rule stands for one in each direction, with each motion that "moving" allows, and with each
// object of a property. Where two of those match at once their order decides the result, so it is the
// official engine's.

#include <set>

#include "levels/puzzlescript/written_rule.h"
#include "support/error.h"

namespace levelsmith::puzzlescript {
namespace {

using Emit = std::function<void(WrittenRule)>;

std::vector<WrittenCell*> all_cells(WrittenRule& rule) {
  std::vector<WrittenCell*> cells;
  for (std::vector<WrittenCell>& pattern : rule.patterns) {
    for (WrittenCell& cell : pattern) cells.push_back(&cell);
  }
  return cells;
}

bool is_turning(Prefix prefix) {
  return prefix >= Prefix::kForward && prefix <= Prefix::kAnticlockwise;
}

bool is_open(Prefix prefix) {
  return prefix >= Prefix::kHorizontal && prefix <= Prefix::kPerpendicular;
}

bool depends_on_direction(const WrittenRule& rule) {
  const auto is_relative = [](const Term& term) {
    return is_turning(term.prefix) || term.prefix == Prefix::kParallel ||
           term.prefix == Prefix::kPerpendicular;
  };
  return std::ranges::any_of(rule.patterns, [&](const std::vector<WrittenCell>& pattern) {
    return pattern.size() > 1 || std::ranges::any_of(pattern[0].before, is_relative) ||
           std::ranges::any_of(pattern[0].after, is_relative);
  });
}

// Without an ellipsis, a rule that runs up or left is scanned from its other end.
WrittenRule facing(WrittenRule rule, Direction direction) {
  bool has_ellipsis = false;
  for (WrittenCell* cell : all_cells(rule)) {
    has_ellipsis = has_ellipsis || cell->is_ellipsis();
    for (std::vector<Term>* side : {&cell->before, &cell->after}) {
      for (Term& term : *side) {
        const int turns = static_cast<int>(term.prefix) - static_cast<int>(Prefix::kForward);
        if (is_turning(term.prefix)) term.prefix = static_cast<Prefix>((direction + turns) % 4);
      }
    }
  }
  const bool flips = !has_ellipsis && direction < kRight;
  rule.directions = {flips ? opposite(direction) : direction};
  for (std::vector<WrittenCell>& pattern : rule.patterns) {
    if (flips) std::ranges::reverse(pattern);
  }
  return rule;
}

std::vector<Prefix> motions_for(Prefix open, Direction direction) {
  const bool runs_level = direction % 2 == 0;
  if (open == Prefix::kMoving)
    return {Prefix::kUp, Prefix::kDown, Prefix::kLeft, Prefix::kRight, Prefix::kAction};
  if (open == Prefix::kOrthogonal) return {Prefix::kUp, Prefix::kDown, Prefix::kLeft, Prefix::kRight};
  if (open == Prefix::kHorizontal || open == (runs_level ? Prefix::kParallel : Prefix::kPerpendicular))
    return {Prefix::kLeft, Prefix::kRight};
  return {Prefix::kUp, Prefix::kDown};
}

// A term on the left that has several readings, and the one that is taken now.
struct Choice {
  std::size_t cell;
  std::size_t term;
  Term open;
  std::vector<Term> readings;
  std::size_t taken = 0;
};

// Counts through all readings, the last choice fastest. `settle` gives a term on the right the reading of its
// choice, if it has one.
void for_each_reading(const WrittenRule& rule, std::vector<Choice>& choices,
                      const std::function<void(std::size_t cell, Term&)>& settle, const Emit& emit) {
  while (true) {
    WrittenRule reading = rule;
    const std::vector<WrittenCell*> cells = all_cells(reading);
    for (const Choice& choice : choices)
      cells[choice.cell]->before[choice.term] = choice.readings[choice.taken];
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      for (Term& term : cells[cell]->after) settle(cell, term);
    }
    emit(std::move(reading));
    auto choice = choices.rbegin();
    for (; choice != choices.rend() && ++choice->taken == choice->readings.size(); ++choice)
      choice->taken = 0;
    if (choice == choices.rend()) return;
  }
}

template <class Fits>
const Choice* only_choice(const std::vector<Choice>& choices, Fits fits) {
  return std::ranges::count_if(choices, fits) == 1 ? &*std::ranges::find_if(choices, fits) : nullptr;
}

void spell_motions(WrittenRule rule, const Emit& emit) {
  std::vector<Choice> choices;
  const std::vector<WrittenCell*> cells = all_cells(rule);
  for (std::size_t cell = cells.size(); cell-- > 0;) {
    for (std::size_t i = 0; i < cells[cell]->before.size(); ++i) {
      const Term term = cells[cell]->before[i];
      if (!is_open(term.prefix)) continue;
      Choice& choice = choices.emplace_back(Choice{cell, i, term, {}});
      for (const Prefix motion : motions_for(term.prefix, rule.directions[0]))
        choice.readings.push_back({motion, term.object, term.property});
    }
  }
  const auto settle = [&](std::size_t cell, Term& term) {
    if (!is_open(term.prefix)) return;
    const Choice* source =
        only_choice(choices, [&](const Choice& one) { return one.open == term && one.cell == cell; });
    if (source == nullptr) source = only_choice(choices, [&](const Choice& one) { return one.open == term; });
    if (source == nullptr)
      source = only_choice(choices, [&](const Choice& one) { return one.open.prefix == term.prefix; });
    if (source == nullptr)
      throw InputError("the left side does not tell which way a movement on the right goes");
    term.prefix = source->readings[source->taken].prefix;
  };
  for_each_reading(rule, choices, settle, emit);
}

void spell_properties(WrittenRule rule, const Script& script, const Emit& emit) {
  const std::vector<WrittenCell*> cells = all_cells(rule);
  std::set<const Meaning*> travelling;
  for (const WrittenCell* cell : cells) {
    for (const Term& term : cell->after) {
      if (term.property != nullptr && std::ranges::count(cell->before, term.property, &Term::property) == 0)
        travelling.insert(term.property);
    }
  }
  const auto must_be_spelt = [&](const Meaning* property) {
    const auto is_apart = [&](int object) {
      return script.layer_of(object) != script.layer_of(property->objects[0]);
    };
    return property != nullptr &&
           (travelling.contains(property) || std::ranges::any_of(property->objects, is_apart));
  };
  std::vector<Choice> choices;
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    for (std::size_t i = 0; i < cells[cell]->before.size(); ++i) {
      const Term term = cells[cell]->before[i];
      if (!must_be_spelt(term.property)) continue;
      Choice& choice = choices.emplace_back(Choice{cell, i, term, {}});
      for (const int object : term.property->objects) choice.readings.push_back({term.prefix, object});
    }
  }
  const auto settle = [&](std::size_t cell, Term& term) {
    if (!must_be_spelt(term.property)) return;
    const Choice* source = only_choice(
        choices, [&](const Choice& one) { return one.open.names_same_as(term) && one.cell == cell; });
    if (source == nullptr)
      source = only_choice(choices, [&](const Choice& one) { return one.open.names_same_as(term); });
    if (source == nullptr)
      throw InputError("the left side does not tell which object a property on the right is");
    term = {term.prefix, source->readings[source->taken].object};
  };
  for_each_reading(rule, choices, settle, emit);
}

}  // namespace

void spell_out(const WrittenRule& rule, const Script& script, const Emit& emit) {
  for (const Direction direction : rule.directions) {
    spell_motions(facing(rule, direction),
                  [&](WrittenRule moving) { spell_properties(std::move(moving), script, emit); });
    if (!depends_on_direction(rule)) return;
  }
}

}  // namespace levelsmith::puzzlescript

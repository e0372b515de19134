#pragma once

#include <functional>

#include "levels/puzzlescript/names.h"
#include "levels/puzzlescript/source.h"

namespace levelsmith::puzzlescript {

// What may stand before a name in a rule. The first six are those of Motion.
enum class Prefix : std::uint8_t {
  kLeft,
  kUp,
  kRight,
  kDown,
  kAction,
  kStationary,
  kNone,
  kNo,
  // Relative to the rule's direction, in clockwise order.
  kForward,
  kClockwise,
  kBackward,
  kAnticlockwise,
  // Each stands for several motions.
  kHorizontal,
  kVertical,
  kOrthogonal,
  kMoving,
  kParallel,
  kPerpendicular,
  kEllipsis,
};

struct Term {
  Prefix prefix = Prefix::kNone;
  int object = kNothing;
  const Meaning* property = nullptr;  // In place of an object.

  bool names_same_as(const Term& other) const { return object == other.object && property == other.property; }
  bool operator==(const Term&) const = default;
};

struct WrittenCell {
  std::vector<Term> before;
  std::vector<Term> after;

  bool is_ellipsis() const { return !before.empty() && before[0].prefix == Prefix::kEllipsis; }
};

// A line of the section RULES, with its aggregates taken apart.
struct WrittenRule {
  std::vector<Direction> directions;
  std::vector<std::vector<WrittenCell>> patterns;
  bool replaces = false;  // Otherwise it has only commands.
  bool is_late = false;
  bool is_rigid = false;
  bool joins_group = false;
  unsigned commands = 0;
};

// The names must outlive the rule. Refuses a malformed one through `source`, or warns of one that
// the official engine plays on without.
std::optional<WrittenRule> parse_rule(const CodeLine& line, const Names& names, const Source& source);

// Gives the rules that it stands for, in the official engine's order. Each has one direction, plain motions,
// and no property but those of one layer that stay where they are. Throws InputError, without the place.
void spell_out(const WrittenRule& rule, const Script& script, const std::function<void(WrittenRule)>& emit);

}  // namespace levelsmith::puzzlescript

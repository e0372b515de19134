#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "levels/level.h"

// A game that is written in PuzzleScript, with its names resolved and its rules spelt out.
namespace levelsmith::puzzlescript {

// Places in Script::objects.
using Objects = std::vector<int>;
constexpr int kNothing = -1;

inline bool is_among(int object, const Objects& objects) {
  return std::ranges::find(objects, object) != objects.end();
}

// What the object in a layer of a cell is about to do. The first five are also the player's moves.
enum class Motion : std::uint8_t { kLeft, kUp, kRight, kDown, kAction, kStill, kAny };
constexpr int kMotions = 5;
constexpr std::string_view kMoveLetters = "lurdx";

struct Object {
  std::string name;
  int layer = kNothing;
  std::vector<std::string> colours{};  // As SVG takes them.
  Rows sprite{};  // The place of a colour, or "." to see through. Empty is a full square.
};

// A name in a win condition, or the player: any of these objects, or for an aggregate all of them.
struct Kind {
  Objects objects;
  bool needs_all = false;
};

struct LegendSymbol {
  std::string letter;  // As it was defined, and in lower case.
  std::string folded;
  Objects objects;
};

// One cell of a rule: what must be there, and what becomes of it.
struct CellRule {
  struct Demand {
    int layer;
    Objects one_of;
    Motion motion;
  };
  struct Change {
    int layer;
    bool empties = false;
    Objects removed{};
    int placed = kNothing;
    Motion motion = Motion::kAny;  // kAny keeps the motion that is there.
    bool binds = false;            // Whether a rigid rule fails if this layer then cannot move.
  };
  std::vector<Demand> demands;
  Objects banned;
  std::vector<Change> changes;
};

// Cells in a row. An ellipsis stands between two segments of a pattern.
using Segment = std::vector<CellRule>;
using Pattern = std::vector<Segment>;

// Sounds and messages change nothing, and have no flag.
enum Command : std::uint8_t { kAgain = 1, kCancel = 2, kRestart = 4, kWin = 8, kCheckpoint = 16 };

struct Rule {
  std::int64_t line = 0;
  Direction direction = kDown;
  std::vector<Pattern> patterns;
  unsigned commands = 0;
  bool is_rigid = false;
};

// Rules that are applied in turn until none changes anything.
struct Group {
  std::vector<Rule> rules;
  int loops_to = kNothing;  // For the last group of a loop, the first.
  int rigid_number = 0;     // From 1, if it has a rigid rule.
};

struct WinCondition {
  enum class Quantifier { kNo, kSome, kAll };
  Quantifier quantifier;
  Kind subject;
  Kind place;  // Without an "on", every object.
};

// Where the official engine cuts a group or a loop short. We take that for a turn that never ends.
constexpr int kMostPasses = 200;
constexpr int kMostAgainSteps = 10'000;

struct Script {
  std::string source;  // As far as the heading LEVELS.
  std::string title;
  std::string author;
  std::string backdrop = "#000000";

  std::vector<Object> objects;
  std::vector<Objects> layers;
  std::vector<LegendSymbol> legend;
  std::vector<std::pair<std::string, Kind>> names;  // In lower case.
  Kind player;
  int background = kNothing;

  std::vector<Group> groups;
  std::vector<Group> late_groups;
  std::vector<WinCondition> win_conditions;
  unsigned commands = 0;  // Of all rules.

  bool runs_rules_on_start = false;
  bool requires_movement = false;
  bool has_action_key = true;

  std::vector<Level> levels;  // The game's own, if it was read as rules for others.

  int layer_of(int object) const { return objects[object].layer; }
  std::string_view moves() const { return kMoveLetters.substr(0, has_action_key ? kMotions : kMotions - 1); }
};

}  // namespace levelsmith::puzzlescript

#pragma once

#include "levels/puzzlescript/script.h"

namespace levelsmith::puzzlescript {

// A script's rules by what they can really change. `[ > Player | Crate ] -> [ > Player | > Crate ]` names the
// player on its right, but edits only the crate's motion.
struct RuleBook {
  struct Edit {
    int cell;  // In its segment.
    int layer;
    Objects before;  // What may be there.
    bool may_be_empty;
    Motion motion_before;
    Objects lost{};
    int placed = kNothing;
    Motion motion = Motion::kAny;
    bool binds = false;
  };
  struct Part {
    const Segment* cells;
    bool follows_ellipsis;
    std::vector<Edit> edits{};
  };
  struct Entry {
    const Rule* rule;
    bool is_late;
    std::vector<Part> parts{};  // Of all its patterns.
  };
  struct Chapter {
    const Group* group;
    int first;
    int end;
    int loops_to;
  };

  // The script must outlive it.
  explicit RuleBook(const Script& rules);

  const Script& script;
  std::vector<Entry> entries;
  std::vector<Chapter> chapters;  // The groups, and then the late ones.
};

}  // namespace levelsmith::puzzlescript

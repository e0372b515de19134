#pragma once

#include <map>

#include "levels/puzzlescript/script.h"

namespace levelsmith::puzzlescript {

// Symbols as the objects that they stack, so that a crate can be moved off its target.
class Stacks {
 public:
  Stacks() = default;
  // `counts` has the objects that set a symbol apart. The script must outlive it.
  Stacks(const Script& script, const std::vector<bool>& counts);

  // Lets the symbol be an answer, unless one with the same objects is. Returns whether it is new.
  bool allow(int symbol) { return symbols_.emplace(objects_[symbol], symbol).second; }

  const Objects& objects_of(int symbol) const { return objects_[symbol]; }
  // These give kNothing if no symbol is allowed for the result. An object replaces the one in its layer.
  int with(int symbol, int object) const;
  int without(int symbol, int object) const;

 private:
  int symbol_for(const Objects& objects) const;

  const Script* script_ = nullptr;
  std::vector<Objects> objects_;
  std::map<Objects, int> symbols_;
};

}  // namespace levelsmith::puzzlescript

#include "gen/puzzlescript/stacks.h"

namespace levelsmith::puzzlescript {

Stacks::Stacks(const Script& script, const std::vector<bool>& counts) : script_(&script) {
  for (const LegendSymbol& symbol : script.legend) {
    Objects& objects = objects_.emplace_back(symbol.objects);
    std::erase_if(objects, [&](int object) { return !counts[object]; });
    std::ranges::sort(objects);
  }
}

int Stacks::with(int symbol, int object) const {
  Objects objects = objects_[symbol];
  std::erase_if(objects, [&](int other) { return script_->layer_of(other) == script_->layer_of(object); });
  objects.insert(std::ranges::lower_bound(objects, object), object);
  return symbol_for(objects);
}

int Stacks::without(int symbol, int object) const {
  Objects objects = objects_[symbol];
  std::erase(objects, object);
  return symbol_for(objects);
}

int Stacks::symbol_for(const Objects& objects) const {
  const auto found = symbols_.find(objects);
  return found == symbols_.end() ? kNothing : found->second;
}

}  // namespace levelsmith::puzzlescript

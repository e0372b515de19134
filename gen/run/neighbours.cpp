#include "gen/run/neighbours.h"

#include <algorithm>
#include <vector>

#include "gen/design/tuning.h"

namespace levelsmith {

std::optional<std::string_view> Neighbours::find_likeness(int rank, const Character& character) const {
  const auto after = by_rank_.upper_bound(rank);
  for (const auto& neighbour : {after, after == by_rank_.begin() ? by_rank_.end() : std::prev(after)}) {
    if (neighbour == by_rank_.end()) continue;
    const Difference difference = difference_between(character, neighbour->second);
    if (difference.shape < tuning::kLeastDifference) return "shaped like its neighbour";
    if (difference.idea < tuning::kLeastDifference) return "solved like its neighbour";
  }
  return std::nullopt;
}

std::optional<Neighbours::Summary> Neighbours::summary() const {
  std::vector<double> shapes;
  std::vector<double> ideas;
  const Character* last = nullptr;
  for (const auto& [rank, character] : by_rank_) {
    if (last != nullptr) {
      const Difference difference = difference_between(*last, character);
      shapes.push_back(difference.shape);
      ideas.push_back(difference.idea);
    }
    last = &character;
  }
  if (shapes.empty()) return std::nullopt;
  std::ranges::sort(shapes);
  std::ranges::sort(ideas);
  return Summary{{shapes[shapes.size() / 2], ideas[ideas.size() / 2]}, {shapes[0], ideas[0]}};
}

}  // namespace levelsmith

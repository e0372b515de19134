#include "play/solution_cache.h"

#include "play/secrets.h"
#include "play/show/digests.h"
#include "support/text.h"

namespace levelsmith::play {

std::optional<SolutionCache::Known> SolutionCache::find(const Rows& position) {
  const std::string key = digest(join(position, "\n"));
  const std::lock_guard lock(mutex_);
  const auto found = entries_.find(key);
  if (found == entries_.end()) return std::nullopt;
  const Entry& entry = found->second;
  if (!entry.solution) return Known{};
  return Known{entry.solution->substr(entry.skipped_bytes), entry.from_solver};
}

void SolutionCache::add(const Rows& position, const Known& known) {
  constexpr std::size_t kMostCellsVisited = 5'000'000;
  if (!known.solution) {
    keep(position, {});
    return;
  }
  const auto solution = std::make_shared<const std::string>(*known.solution);
  const std::vector<std::string_view> moves = rules_.split_moves(*solution);
  const std::size_t most_moves = kMostCellsVisited / join(position, "\n").size();
  Rows at = position;
  for (std::size_t made = 0; made < std::min(moves.size(), most_moves); ++made) {
    const auto skipped = static_cast<std::size_t>(moves[made].data() - solution->data());
    if (!keep(at, {solution, skipped, moves.size() - made, known.from_solver}) && made == 0) return;
    at = rules_.replay(at, moves[made], variant_).position;
  }
}

bool SolutionCache::keep(const Rows& position, const Entry& entry) {
  constexpr std::size_t kMostEntries = 500'000;
  const std::string key = digest(join(position, "\n"));
  const std::lock_guard lock(mutex_);
  if (entries_.size() >= kMostEntries) entries_.clear();
  const auto [place, is_new] = entries_.try_emplace(key, entry);
  Entry& kept = place->second;
  const bool from_solver = kept.from_solver || entry.from_solver;
  const bool is_shorter = entry.moves_left < kept.moves_left;
  if (is_shorter) kept = entry;
  kept.from_solver = from_solver;
  return is_new || is_shorter;
}

}  // namespace levelsmith::play

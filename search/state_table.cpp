#include "search/state_table.h"

namespace levelsmith::search {

StateTable::StateTable(std::size_t state_words, Budget& budget)
    : budget_(budget), state_words_(state_words), index_(budget) {
  constexpr std::size_t kWordsPerChunk = 8192;
  chunk_shift_ = static_cast<int>(std::bit_width(kWordsPerChunk / (state_words + 1) | 1U)) - 1;
  grow_index();
}

void StateTable::add_chunk() {
  chunks_.emplace_back((state_words_ + 1) << chunk_shift_, budget_);
}

void StateTable::grow_index() {
  constexpr std::size_t kFirstSize = 1024;
  constexpr std::uint64_t kLargestSize = std::uint64_t{1} << 32;
  constexpr std::size_t kClearedAtOnce = 1 << 16;
  // A large index grows in smaller steps, to keep the bytes per state down.
  const std::size_t growth = index_.size() < kClearedAtOnce ? index_.size() * 3 : index_.size() / 2;
  const std::size_t size = std::max(kFirstSize, index_.size() + growth);
  if (size > std::min<std::uint64_t>(kLargestSize, index_.max_size())) throw LimitReached(Limit::kMemory);

  MeteredVector<Slot> grown(budget_);
  grown.reserve(size);
  while (grown.size() < size) {
    grown.resize(std::min(size, grown.size() + kClearedAtOnce));
    budget_.tick(kFirstSize);
  }
  for (const Slot slot : index_) {
    if (slot.node == kNoNode) continue;
    budget_.tick(1);
    std::size_t at = std::uint64_t{slot.tag} * size >> 32;
    while (grown[at].node != kNoNode) at = at + 1 == size ? 0 : at + 1;
    grown[at] = slot;
  }
  index_.swap(grown);
  grow_at_ = size / 5 * 4;
}

Path StateTable::path_to(NodeId node) const {
  Path path;
  for (; node != kNoNode; node = parent(node)) path.emplace_back(state(node).begin(), state(node).end());
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace levelsmith::search

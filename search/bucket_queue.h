#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

#include "search/budget.h"

namespace levelsmith::search {

// A priority queue for small, dense ranks: least first, then newest. Both calls take constant time.
template <class Item>
class BucketQueue {
 public:
  explicit BucketQueue(const Budget& budget) : heads_(budget), links_(budget) {}

  bool empty() const { return size_ == 0; }

  void push(std::size_t rank, const Item& item) {
    if (rank >= heads_.size()) heads_.resize(rank + 1, kNone);
    std::uint32_t at = spare_;
    if (at == kNone) {
      at = static_cast<std::uint32_t>(links_.size());
      links_.emplace_back();
    } else {
      spare_ = links_[at].next;
    }
    links_[at] = {item, std::exchange(heads_[rank], at)};
    least_ = std::min(least_, rank);
    ++size_;
  }

  // The first item, with its rank.
  std::pair<std::size_t, Item> pop() {
    while (heads_[least_] == kNone) ++least_;
    const std::uint32_t at = heads_[least_];
    heads_[least_] = std::exchange(links_[at].next, std::exchange(spare_, at));
    --size_;
    return {least_, links_[at].item};
  }

 private:
  static constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

  struct Link {
    Item item;
    std::uint32_t next;
  };

  MeteredVector<std::uint32_t> heads_;
  MeteredVector<Link> links_;
  std::uint32_t spare_ = kNone;
  std::size_t least_ = std::numeric_limits<std::size_t>::max();
  std::size_t size_ = 0;
};

}  // namespace levelsmith::search

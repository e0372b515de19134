#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <shared_mutex>

#include "search/budget.h"

namespace levelsmith {

// One memory limit for several threads. Work that runs out while it shares is done again alone, so that the
// number of threads changes no result.
class SharedMemory {
 public:
  explicit SharedMemory(std::size_t capacity) : pool_(capacity) {}

  // `work` takes a budget, and returns something whose `limit` says what ran out. Both tries together get
  // `seconds`; waiting for other work does not count.
  template <class Work>
  auto run(std::optional<double> seconds, Work work) {
    std::unique_lock queue(entrance_);
    std::shared_lock sharing(use_);
    const std::uint64_t ticket = ++entered_;
    const bool began_alone = ticket == left_ + 1;
    queue.unlock();

    const Clock::time_point start = Clock::now();
    auto result = work(Budget().with_seconds(seconds).with_memory(&pool_));
    const double used = seconds_since(start);
    const bool had_company = !began_alone || entered_ != ticket;
    ++left_;
    // With less time than the first try took, a second would not even get as far.
    if (result.limit != Limit::kMemory || !had_company || (seconds && *seconds - used <= used)) return result;

    sharing.unlock();
    queue.lock();  // Keeps new work out while the rest finishes.
    const std::unique_lock alone(use_);
    if (seconds) *seconds -= used;
    return work(Budget().with_seconds(seconds).with_memory(&pool_));
  }

 private:
  MemoryPool pool_;
  std::mutex entrance_;
  std::shared_mutex use_;
  std::atomic<std::uint64_t> entered_ = 0;
  std::atomic<std::uint64_t> left_ = 0;
};

}  // namespace levelsmith

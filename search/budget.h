#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "search/spare_threads.h"

namespace levelsmith {

enum class Limit { kTime, kMemory, kCancelled };

// Unwinds a search whose budget ran out. Whoever catches it knows nothing about the level.
class LimitReached : public std::exception {
 public:
  explicit LimitReached(Limit limit) : limit_(limit) {}
  Limit limit() const { return limit_; }
  const char* what() const noexcept override;

 private:
  Limit limit_;
};

// The bytes that all searches of a process may hold together.
class MemoryPool {
 public:
  explicit MemoryPool(std::size_t capacity) : capacity_(capacity) {}
  // One thread's share of `whole`, to measure what that thread takes.
  explicit MemoryPool(MemoryPool* whole) : capacity_(whole->capacity_), whole_(whole) {}

  void take(std::size_t bytes);
  void give_back(std::size_t bytes);
  std::size_t capacity() const { return capacity_; }
  std::size_t used() const { return used_; }
  std::size_t peak() const { return peak_; }

 private:
  std::size_t capacity_;
  MemoryPool* whole_ = nullptr;
  std::atomic<std::size_t> used_ = 0;
  std::size_t peak_ = 0;  // Kept only for a share.
};

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start);

// The time and memory that one thread's work may use. The default is unlimited.
class Budget {
 public:
  Budget& with_seconds(std::optional<double> seconds);
  Budget& with_memory(MemoryPool* memory);
  Budget& with_cancel(const std::atomic<bool>* cancel);
  // For a host in which no other thread can set a flag: it is asked at every check whether to cancel.
  Budget& with_lookout(bool (*should_cancel)());
  Budget& with_helpers(SpareThreads* helpers);

  // Reports work of about `effort` simple steps; looks at the clock now and then, and throws LimitReached.
  void tick(std::int64_t effort) {
    until_check_ -= effort;
    if (until_check_ < 0) check();
  }
  // All the effort that was reported: a measure of work that is the same on every machine.
  std::int64_t spent() const { return granted_ - until_check_; }
  void check();
  std::optional<Limit> exceeded() const;
  std::optional<double> seconds_left() const;
  MemoryPool* memory() const { return memory_; }
  SpareThreads::Loan borrow_threads(int most) const {
    return helpers_ == nullptr ? SpareThreads::Loan(nullptr, 0) : helpers_->borrow(most);
  }

 private:
  std::optional<Clock::time_point> deadline_;
  MemoryPool* memory_ = nullptr;
  SpareThreads* helpers_ = nullptr;
  std::vector<const std::atomic<bool>*> cancels_;
  bool (*should_cancel_)() = nullptr;
  std::int64_t granted_ = 0;
  std::int64_t until_check_ = 0;
};

// Large tables are read at random, which is a fifth quicker in huge pages.
constexpr std::size_t kHugePage = std::size_t{2} << 20;
void* allocate_huge(std::size_t bytes);
void free_huge(void* memory);

// Charges a container to a budget's memory pool.
template <class T>
struct Metered {
  using value_type = T;

  Metered(const Budget& budget) : pool(budget.memory()) {}
  template <class Other>
  Metered(const Metered<Other>& other) : pool(other.pool) {}

  T* allocate(std::size_t count) {
    if (pool) pool->take(count * sizeof(T));
    try {
      return count * sizeof(T) < kHugePage ? std::allocator<T>().allocate(count)
                                           : static_cast<T*>(allocate_huge(count * sizeof(T)));
    } catch (const std::bad_alloc&) {
      if (pool) pool->give_back(count * sizeof(T));
      throw LimitReached(Limit::kMemory);
    }
  }
  void deallocate(T* items, std::size_t count) {
    if (count * sizeof(T) < kHugePage) {
      std::allocator<T>().deallocate(items, count);
    } else {
      free_huge(items);
    }
    if (pool) pool->give_back(count * sizeof(T));
  }
  bool operator==(const Metered&) const = default;

  MemoryPool* pool;
};

template <class T>
using MeteredVector = std::vector<T, Metered<T>>;

// Counts memory that is held elsewhere against a budget. A copy starts at nothing.
class MemoryCharge {
 public:
  explicit MemoryCharge(const Budget& budget) : pool_(budget.memory()) {}
  MemoryCharge(const MemoryCharge& other) : pool_(other.pool_) {}
  MemoryCharge& operator=(const MemoryCharge&) = delete;
  ~MemoryCharge() {
    if (pool_ != nullptr) pool_->give_back(bytes_);
  }

  void set(std::size_t bytes) {
    if (pool_ == nullptr) return;
    if (bytes > bytes_) pool_->take(bytes - bytes_);
    if (bytes < bytes_) pool_->give_back(bytes_ - bytes);
    bytes_ = bytes;
  }

 private:
  MemoryPool* pool_;
  std::size_t bytes_ = 0;
};

}  // namespace levelsmith

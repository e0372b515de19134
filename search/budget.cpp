#include "search/budget.h"

#include <algorithm>
#include <new>
#include "support/system/machine.h"

namespace levelsmith {

const char* LimitReached::what() const noexcept {
  if (limit_ == Limit::kTime) return "the time limit ran out";
  return limit_ == Limit::kMemory ? "the memory limit ran out" : "the run was interrupted";
}

void MemoryPool::give_back(std::size_t bytes) {
  used_ -= bytes;
  if (whole_) whole_->give_back(bytes);
}

void MemoryPool::take(std::size_t bytes) {
  if (whole_) {
    whole_->take(bytes);
    peak_ = std::max(peak_, used_ += bytes);
    return;
  }
  if (used_.fetch_add(bytes) + bytes <= capacity_) return;
  used_ -= bytes;
  throw LimitReached(Limit::kMemory);
}

void* allocate_huge(std::size_t bytes) {
  void* memory = operator new (bytes, std::align_val_t{kHugePage});
  advise_huge_pages(memory, bytes / kHugePage * kHugePage);
  return memory;
}

void free_huge(void* memory) {
  operator delete (memory, std::align_val_t{kHugePage});
}

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

Budget& Budget::with_seconds(std::optional<double> seconds) {
  constexpr double kForever = 1e9;  // Beyond this the clock's ticks overflow.
  if (!seconds || *seconds > kForever) return *this;
  const auto end =
      Clock::now() + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*seconds));
  deadline_ = std::min(end, deadline_.value_or(end));
  return *this;
}

Budget& Budget::with_memory(MemoryPool* memory) {
  memory_ = memory;
  return *this;
}

Budget& Budget::with_cancel(const std::atomic<bool>* cancel) {
  cancels_.push_back(cancel);
  return *this;
}

Budget& Budget::with_lookout(bool (*should_cancel)()) {
  should_cancel_ = should_cancel;
  return *this;
}

Budget& Budget::with_helpers(SpareThreads* helpers) {
  helpers_ = helpers;
  return *this;
}

void Budget::check() {
  constexpr std::int64_t kEffortBetweenChecks = 20000;
  granted_ = spent() + kEffortBetweenChecks;
  until_check_ = kEffortBetweenChecks;
  if (const std::optional<Limit> limit = exceeded()) throw LimitReached(*limit);
}

std::optional<Limit> Budget::exceeded() const {
  for (const std::atomic<bool>* cancel : cancels_) {
    if (cancel->load(std::memory_order_relaxed)) return Limit::kCancelled;
  }
  if (should_cancel_ != nullptr && should_cancel_()) return Limit::kCancelled;
  if (deadline_ && Clock::now() >= *deadline_) return Limit::kTime;
  return std::nullopt;
}

std::optional<double> Budget::seconds_left() const {
  if (!deadline_) return std::nullopt;
  return -seconds_since(*deadline_);
}

}  // namespace levelsmith

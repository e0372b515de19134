#pragma once

#include <condition_variable>
#include <cstdint>
#include <deque>
#include <exception>
#include <mutex>
#include <optional>
#include <type_traits>

#include "support/system/thread.h"

namespace levelsmith {

// Runs `work` on `jobs` threads over the tasks that `next` yields, and hands the results to `commit` in the
// tasks' order. `next` and `commit` share one lock. At most `window` tasks are uncommitted at a time.
// An exception takes its turn too: what came before it is committed, nothing after it is.
template <class Next, class Work, class Commit>
void run_in_order(int jobs, std::size_t window, Next next, Work work, Commit commit) {
  using Task = typename std::invoke_result_t<Next>::value_type;
  struct Slot {
    std::optional<std::invoke_result_t<Work, Task&>> result;
    std::exception_ptr failure;
    bool done = false;
  };
  std::mutex mutex;
  std::condition_variable room;
  std::deque<Slot> slots;
  std::exception_ptr failure;
  bool drained = false;

  const auto commit_ready = [&] {
    for (; !slots.empty() && slots.front().done; slots.pop_front()) {
      if (!failure) failure = slots.front().failure;
      try {
        if (!failure && slots.front().result) commit(std::move(*slots.front().result));
      } catch (...) {
        failure = std::current_exception();
      }
    }
    drained = drained || failure;
    room.notify_all();
  };
  const auto serve = [&] {
    std::unique_lock lock(mutex);
    for (;;) {
      room.wait(lock, [&] { return drained || slots.size() < window; });
      if (drained) return;
      Slot& slot = slots.emplace_back();
      try {
        if (std::optional<Task> task = next()) {
          lock.unlock();
          slot.result.emplace(work(*task));
        }
      } catch (...) {
        slot.failure = std::current_exception();
      }
      if (!lock.owns_lock()) lock.lock();
      slot.done = true;
      drained = drained || !slot.result;
      commit_ready();
    }
  };
  run_on_threads(jobs, serve);
  if (failure) std::rethrow_exception(failure);
}

}  // namespace levelsmith

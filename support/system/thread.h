#pragma once

#include <pthread.h>

#include <functional>
#include <optional>

namespace levelsmith {

// A thread that is joined when it is destroyed. Unlike std::thread it has the same stack on every platform:
// macOS would give it half a megabyte, which the recursive searches outgrow.
class Thread {
 public:
  Thread() = default;
  // Throws std::system_error if the system has no thread to give.
  explicit Thread(std::function<void()> work);
  Thread(Thread&& other) noexcept { handle_.swap(other.handle_); }
  Thread& operator=(Thread&& other) noexcept;
  ~Thread() { join(); }

  bool is_joinable() const { return handle_.has_value(); }
  void join();

 private:
  std::optional<pthread_t> handle_;
};

// Runs `serve` on up to `threads` threads at once, of which the caller's is one. A web page has no others, so
// `serve` must be able to do all the work alone. When all have ended, the first exception is thrown again.
void run_on_threads(int threads, const std::function<void()>& serve);

}  // namespace levelsmith

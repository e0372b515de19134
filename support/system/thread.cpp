#include "support/system/thread.h"

#include <exception>
#include <memory>
#include <mutex>
#include <system_error>
#include <utility>
#include <vector>

namespace levelsmith {

Thread::Thread(std::function<void()> work) {
  constexpr std::size_t kStackBytes = 8 << 20;  // As on Linux.
  using Work = std::function<void()>;
  const auto run = [](void* argument) -> void* {
    (*std::unique_ptr<Work>(static_cast<Work*>(argument)))();
    return nullptr;
  };
  pthread_attr_t settings;
  pthread_attr_init(&settings);
  pthread_attr_setstacksize(&settings, kStackBytes);
  auto* argument = new Work(std::move(work));
  pthread_t handle{};
  const int error = pthread_create(&handle, &settings, run, argument);
  pthread_attr_destroy(&settings);
  if (error != 0) {
    delete argument;
    throw std::system_error(error, std::generic_category(), "cannot start a thread");
  }
  handle_ = handle;
}

Thread& Thread::operator=(Thread&& other) noexcept {
  join();
  handle_.swap(other.handle_);
  return *this;
}

void Thread::join() {
  if (handle_) pthread_join(*std::exchange(handle_, std::nullopt), nullptr);
}

void run_on_threads(int threads, const std::function<void()>& serve) {
  std::mutex mutex;
  std::exception_ptr failure;
  const auto serve_safely = [&] {
    try {
      serve();
    } catch (...) {
      const std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
    }
  };
  std::vector<Thread> helpers;
  try {
    for (int i = 1; i < threads; ++i) helpers.emplace_back(serve_safely);
  } catch (const std::system_error&) {
    // Fewer threads give the same result.
  }
  serve_safely();
  helpers.clear();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace levelsmith

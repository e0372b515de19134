#pragma once

#include <pthread.h>

#include <mutex>
#include <new>

namespace levelsmith {

// One mutex for each `Tag`, which is free in a forked child: the thread that held it does not exist there.
// What it guards must be usable after work that was cut short.
template <class Tag>
std::mutex& fork_safe_mutex() {
  static std::mutex mutex;
#ifndef _WIN32
  [[maybe_unused]] static const int registered =
      pthread_atfork(nullptr, nullptr, [] { new (&mutex) std::mutex; });
#endif
  return mutex;
}

}  // namespace levelsmith

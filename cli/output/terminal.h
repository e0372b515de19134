#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <thread>

namespace levelsmith::cli {

// A line on standard error.
void tell(std::string_view line);
void complain(std::string_view message);
void warn(const std::string& message);

// Set by the first Ctrl-C or SIGTERM after this call; a second one ends the process.
const std::atomic<bool>& catch_interrupts();

// A status line on standard error, redrawn a few times a second. It shows only on a terminal.
class Progress {
 public:
  // With a total it is a bar.
  Progress(std::string noun, std::optional<std::int64_t> total);
  ~Progress();

  void set(std::int64_t done) { done_ = done; }

  // Keeps the line off the screen while the lock is held, for other output.
  std::unique_lock<std::mutex> hide();

 private:
  void draw(double seconds);

  std::string noun_;
  std::optional<std::int64_t> total_;
  std::atomic<std::int64_t> done_ = 0;
  std::mutex mutex_;
  std::condition_variable_any wake_;
  bool showing_ = false;
  std::jthread painter_;
};

}  // namespace levelsmith::cli

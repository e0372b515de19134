#pragma once

#include <chrono>
#include <condition_variable>
#include <map>
#include <mutex>
#include <stdexcept>
#include <string>

namespace levelsmith::play {

// A request that is not served. The message is for the player.
class Refusal : public std::runtime_error {
 public:
  enum Status {
    kBadRequest = 400,
    kUnauthorized = 401,
    kForbidden = 403,
    kNotFound = 404,
    kConflict = 409,
    kTooLarge = 413,
    kTooOften = 429,
    kBusy = 503
  };

  Refusal(Status status, const std::string& message) : std::runtime_error(message), status_(status) {}
  Status status() const { return status_; }

 private:
  Status status_;
};

// Lets each caller do a thing `burst` times at once, and from then on once in every `interval`.
class Throttle {
 public:
  Throttle(int burst, std::chrono::milliseconds interval) : burst_(burst), interval_(interval) {}

  bool allows(const std::string& caller);
  void forgive(const std::string& caller);

 private:
  int burst_;
  std::chrono::milliseconds interval_;
  std::mutex mutex_;
  std::map<std::string, std::chrono::steady_clock::time_point> rested_at_;
};

// Room for so many jobs at a time.
class Slots {
 public:
  explicit Slots(int count) : free_(count) {}

  // Holds a slot while it lives. Throws Refusal if none comes free in time.
  class Hold {
   public:
    Hold(Slots& slots, std::chrono::seconds patience);
    ~Hold();
    Hold(const Hold&) = delete;
    Hold& operator=(const Hold&) = delete;

   private:
    Slots& slots_;
  };

 private:
  int free_;
  std::mutex mutex_;
  std::condition_variable freed_;
};

}  // namespace levelsmith::play

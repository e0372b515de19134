#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>

#include "levels/files/text_source.h"

namespace levelsmith::core {

// How far a call has come. This one shows nothing.
class Progress {
 public:
  virtual ~Progress() = default;

  virtual void set(std::int64_t /*done*/) {}
  // Keeps it off the screen while the lock is held, for other output.
  virtual std::unique_lock<std::mutex> hide() { return {}; }
};

// What a front end lends to a call: its files, a place for words, and a way to stop it. This one has the
// files on disk, and is silent. Any thread may use it.
class Host {
 public:
  enum class Tone { kRemark, kNotice, kWarning, kError };

  virtual ~Host() = default;

  // Words for a person. What a program needs to know is in the call's result.
  virtual void say(Tone /*tone*/, std::string_view /*message*/) {}
  void tell(std::string_view line) { say(Tone::kRemark, line); }
  void inform(std::string_view message) { say(Tone::kNotice, message); }
  void warn(std::string_view message) { say(Tone::kWarning, message); }
  void complain(std::string_view message) { say(Tone::kError, message); }

  virtual TextSource open(const std::string& path, ReadOptions options) {
    return TextSource(path, std::move(options));
  }
  // What the path "-" writes to.
  virtual std::unique_ptr<OutputFile> standard_output() {
    return std::make_unique<OutputFile>([](std::string_view) {}, "standard output");
  }

  // Set when the call is to stop. A call that `saves_work` then ends in good order; any other may be killed.
  virtual const std::atomic<bool>& interrupts(bool /*saves_work*/) { return never_; }

  virtual std::unique_ptr<Progress> start_progress(std::string_view /*noun*/,
                                                   std::optional<std::int64_t> /*total*/) {
    return std::make_unique<Progress>();
  }

 private:
  std::atomic<bool> never_ = false;
};

}  // namespace levelsmith::core

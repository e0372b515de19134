#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <thread>

#include "levels/files/text_source.h"

namespace levelsmith::cli {

// Where a command's files come from, and where its results and messages go. This one is the process's own; a
// program that embeds the commands brings another. Any thread may use it.
class Terminal {
 public:
  enum class Tone { kRemark, kNotice, kWarning, kError };

  virtual ~Terminal() = default;

  virtual void say(Tone tone, std::string_view message);
  void tell(std::string_view line) { say(Tone::kRemark, line); }
  void inform(std::string_view message) { say(Tone::kNotice, message); }
  void warn(std::string_view message) { say(Tone::kWarning, message); }
  void complain(std::string_view message) { say(Tone::kError, message); }

  virtual TextSource open(const std::string& path, ReadOptions options) {
    return TextSource(path, std::move(options));
  }
  virtual File results() { return File(stdout); }
  OutputFile open_results() { return {results(), "standard output"}; }

  // Set when the command is to stop. Here, if it is to be `caught`, by the first Ctrl-C or SIGTERM from now
  // on; a second one ends the process.
  virtual const std::atomic<bool>& interrupts(bool caught = true);
  virtual bool is_embedded() const { return false; }
};

Terminal& process_terminal();

// For the commands that are never embedded.
void tell(std::string_view line);
void complain(std::string_view message);

// A status line on standard error, redrawn a few times a second. It shows only on a terminal.
class Progress {
 public:
  // With a total it is a bar.
  Progress(std::string noun, std::optional<std::int64_t> total,
           const Terminal& terminal = process_terminal());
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

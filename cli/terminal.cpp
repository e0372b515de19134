#include "cli/terminal.h"

#include <fmt/format.h>

#include <array>
#include <condition_variable>
#include <cstdio>
#include <utility>

#include "search/budget.h"
#include "support/system/console.h"
#include "support/system/thread.h"

namespace levelsmith::cli {
namespace {

// Nothing can be done about a failure to write here.
void write_error_stream(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stderr);
}

// Redrawn a few times a second.
class StatusLine final : public core::Progress {
 public:
  StatusLine(std::string_view noun, std::optional<std::int64_t> total)
      : noun_(noun), total_(total), painter_([this] { paint(); }) {}

  ~StatusLine() override {
    {
      const std::lock_guard lock(mutex_);
      is_over_ = true;
    }
    wake_.notify_all();
    painter_.join();
    hide();
  }

  void set(std::int64_t done) override { done_ = done; }

  std::unique_lock<std::mutex> hide() override {
    std::unique_lock lock(mutex_);
    if (std::exchange(showing_, false)) write_error_stream("\r\x1b[K");
    return lock;
  }

 private:
  void paint() {
    const Clock::time_point start = Clock::now();
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, std::chrono::milliseconds(150), [&] { return is_over_; }))
      draw(seconds_since(start));
  }

  void draw(double seconds) {
    constexpr std::int64_t kBarWidth = 30;
    const std::int64_t done = done_;
    std::string count = std::to_string(done);
    if (total_ > 0)
      count = fmt::format("[{:<{}}] {}/{}", std::string(done * kBarWidth / *total_, '#'), kBarWidth, done,
                          *total_);
    write_error_stream(fmt::format("\r{} {}, {:.0f} s\x1b[K", count, noun_, seconds));
    showing_ = true;
  }

  std::string noun_;
  std::optional<std::int64_t> total_;
  std::atomic<std::int64_t> done_ = 0;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool showing_ = false;
  bool is_over_ = false;
  Thread painter_;
};

}  // namespace

void Terminal::say(Tone tone, std::string_view message) {
  constexpr std::array kOpenings{"", "levelsmith: ", "levelsmith: warning: ", "levelsmith: "};
  write_error_stream(fmt::format("{}{}\n", kOpenings[static_cast<int>(tone)], message));
}

const std::atomic<bool>& Terminal::interrupts(bool saves_work) {
  if (saves_work) catch_interrupts();
  return interrupt_flag();
}

std::unique_ptr<core::Progress> Terminal::start_progress(std::string_view noun,
                                                         std::optional<std::int64_t> total) {
  if (!standard_error_is_terminal()) return Host::start_progress(noun, total);
  return std::make_unique<StatusLine>(noun, total);
}

}  // namespace levelsmith::cli

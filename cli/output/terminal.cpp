#include "cli/output/terminal.h"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <utility>

#include "search/budget.h"

namespace levelsmith::cli {
namespace {

std::atomic<bool> interrupted = false;

void on_interrupt(int signal) {
  interrupted = true;
  std::signal(signal, SIG_DFL);
}

// Nothing can be done about a failure to write here.
void write_error_stream(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stderr);
}

}  // namespace

void Terminal::say(Tone tone, std::string_view message) {
  constexpr std::array kOpenings{"", "levelsmith: ", "levelsmith: warning: ", "levelsmith: "};
  write_error_stream(fmt::format("{}{}\n", kOpenings[static_cast<int>(tone)], message));
}

const std::atomic<bool>& Terminal::interrupts(bool caught) {
  if (caught) {
    std::signal(SIGINT, on_interrupt);
    std::signal(SIGTERM, on_interrupt);
  }
  return interrupted;
}

Terminal& process_terminal() {
  static Terminal terminal;
  return terminal;
}

void tell(std::string_view line) {
  process_terminal().tell(line);
}

void complain(std::string_view message) {
  process_terminal().complain(message);
}

Progress::Progress(std::string noun, std::optional<std::int64_t> total, const Terminal& terminal)
    : noun_(std::move(noun)), total_(total) {
  if (terminal.is_embedded() || isatty(STDERR_FILENO) == 0) return;
  painter_ = std::jthread([this](const std::stop_token& stop) {
    const Clock::time_point start = Clock::now();
    std::unique_lock lock(mutex_);
    while (
        !wake_.wait_for(lock, stop, std::chrono::milliseconds(150), [&] { return stop.stop_requested(); })) {
      draw(seconds_since(start));
    }
  });
}

Progress::~Progress() {
  painter_ = {};
  hide();
}

std::unique_lock<std::mutex> Progress::hide() {
  std::unique_lock lock(mutex_);
  if (std::exchange(showing_, false)) write_error_stream("\r\x1b[K");
  return lock;
}

void Progress::draw(double seconds) {
  constexpr std::int64_t kBarWidth = 30;
  const std::int64_t done = done_;
  std::string count = std::to_string(done);
  if (total_ > 0) {
    count =
        fmt::format("[{:<{}}] {}/{}", std::string(done * kBarWidth / *total_, '#'), kBarWidth, done, *total_);
  }
  write_error_stream(fmt::format("\r{} {}, {:.0f} s\x1b[K", count, noun_, seconds));
  showing_ = true;
}

}  // namespace levelsmith::cli

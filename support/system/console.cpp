#include "support/system/console.h"

#include <unistd.h>

#include <csignal>

#include <cstdlib>
#include <vector>
#include "support/system/file.h"

namespace levelsmith {
namespace {

std::atomic<bool> interrupted = false;

void on_interrupt(int signal) {
  interrupted = true;
  std::signal(signal, SIG_DFL);
}

}  // namespace

const std::atomic<bool>& interrupt_flag() {
  return interrupted;
}

void catch_interrupts() {
  std::signal(SIGINT, on_interrupt);
  std::signal(SIGTERM, on_interrupt);
}

void survive_failed_writes() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

void drop_variables(std::string_view prefix) {
  std::vector<std::string> names;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    if (text.starts_with(prefix)) names.emplace_back(text.substr(0, text.find('=')));
  }
  for (const std::string& name : names) unsetenv(name.c_str());  // NOLINT(concurrency-mt-unsafe)
}

bool standard_error_is_terminal() {
  return isatty(STDERR_FILENO) != 0;
}

bool would_overwrite(const std::string& output, const std::string& input) {
  return same_file(output == "-" ? "/dev/stdout" : output, input == "-" ? "/dev/stdin" : input);
}

std::int64_t process_id() {
  return getpid();
}

}  // namespace levelsmith

#include "support/system/console.h"

#include <unistd.h>
#ifdef __APPLE__
#include <crt_externs.h>
#endif
#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

#include <csignal>
#include <cstdlib>
#include <vector>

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
#ifdef SIGBREAK
  std::signal(SIGBREAK, on_interrupt);
#endif
#ifdef __EMSCRIPTEN__
  MAIN_THREAD_EM_ASM(forwardSignals());  // See web/command/node_system.js.
#endif
}

void drop_variables(std::string_view prefix) {
#ifdef __APPLE__
  char** const environ = *_NSGetEnviron();
#endif
  std::vector<std::string> names;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    if (text.starts_with(prefix)) names.emplace_back(text.substr(0, text.find('=')));
  }
  for (const std::string& name : names) {
#ifdef _WIN32
    _putenv_s(name.c_str(), "");
#else
    unsetenv(name.c_str());  // NOLINT(concurrency-mt-unsafe)
#endif
  }
}

std::int64_t process_id() {
  return getpid();
}

}  // namespace levelsmith

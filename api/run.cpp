#include <CLI/CLI.hpp>
#include <array>
#include <exception>

#include "api/checks.h"
#include "cli/commands/command.h"

namespace levelsmith::api {
namespace {

class Embedding : public cli::Terminal {
 public:
  explicit Embedding(const Call& call) : call_(call) {}

  void say(Tone tone, std::string_view message) override {
    const std::lock_guard lock(mutex_);
    if (call_.on_message) call_.on_message(static_cast<api::Tone>(tone), message);
  }

  TextSource open(const std::string& path, ReadOptions options) override {
    const auto text = call_.texts.find(path);
    if (text == call_.texts.end()) return TextSource(path, std::move(options));
    return TextSource::from_memory(text->second, path, std::move(options));
  }

  File results() override {
    const auto write = [](void* cookie, const char* bytes, std::size_t size) -> ssize_t {
      return static_cast<Embedding*>(cookie)->pass_on({bytes, size}) ? static_cast<ssize_t>(size) : 0;
    };
    File file(fopencookie(this, "w", {nullptr, write, nullptr, nullptr}));
    if (!file) throw std::bad_alloc();
    return file;
  }

  const std::atomic<bool>& interrupts(bool) override {
    return call_.cancel != nullptr ? *call_.cancel : never_;
  }
  bool is_embedded() const override { return true; }

  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  // An exception may not pass through the C library, so it stops the command as a closed pipe does.
  bool pass_on(std::string_view bytes) {
    const std::lock_guard lock(mutex_);
    try {
      if (call_.on_output && !failure_) call_.on_output(bytes);
    } catch (...) {
      failure_ = std::current_exception();
    }
    if (failure_) errno = EPIPE;
    return !failure_;
  }

  const Call& call_;
  const std::atomic<bool> never_ = false;
  std::mutex mutex_;
  std::exception_ptr failure_;
};

int run_in(cli::Terminal& terminal, Command command, const Call& call) {
  constexpr std::array kAdders{cli::add_generate, cli::add_place, cli::add_verify, cli::add_solve,
                               cli::add_optimize, cli::add_score, cli::add_convert};
  CLI::App program;
  const cli::Command added = kAdders.at(static_cast<std::size_t>(command))(program, terminal);
  std::vector<std::string> arguments{added.parser->get_name()};
  for (const auto& [name, value] : call.options) {
    const CLI::Option* option = added.parser->get_option_no_throw("--" + name);
    require(option != nullptr && name != "help", fmt::format("{} has no option --{}", arguments[0], name));
    const bool is_flag = option->get_expected_max() == 0;
    require(is_flag ? value == "true" : !value.empty(),
            fmt::format("--{} takes {} value", name, is_flag ? "no" : "a"));
    arguments.push_back(is_flag ? "--" + name : fmt::format("--{}={}", name, value));
  }
  if (!call.inputs.empty()) arguments.emplace_back("--");
  arguments.insert(arguments.end(), call.inputs.begin(), call.inputs.end());
  std::ranges::reverse(arguments);
  try {
    program.parse(arguments);
  } catch (const CLI::ParseError& error) {
    throw Error(error.what());
  }
  return static_cast<int>(added.run());
}

}  // namespace

int run(Command command, const Call& call) {
  Embedding terminal(call);
  int code = static_cast<int>(cli::ExitCode::kUnusable);
  try {
    code = with_public_errors([&] { return run_in(terminal, command, call); });
  } catch (const ClosedPipe&) {
    // Why is thrown below, unless it was a pipe of the caller's that closed.
  }
  terminal.rethrow_failure();
  return code;
}

}  // namespace levelsmith::api

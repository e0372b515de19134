#pragma once

#include <functional>
#include <map>

#include "core/host.h"

namespace levelsmith::core {

// The host of a call from another program: some files are texts in memory, and functions take what is said
// and written, one at a time. If one of those throws, the call ends with that exception.
class MemoryHost : public Host {
 public:
  struct Ties {
    const std::map<std::string, std::string>& texts;
    std::function<void(std::string_view)> on_output;
    std::function<void(Tone, std::string_view)> on_message;
    const std::atomic<bool>* cancel;
  };

  explicit MemoryHost(Ties ties) : ties_(std::move(ties)) {}

  void say(Tone tone, std::string_view message) override {
    const std::lock_guard lock(mutex_);
    if (ties_.on_message) ties_.on_message(tone, message);
  }

  TextSource open(const std::string& path, ReadOptions options) override {
    const auto text = ties_.texts.find(path);
    if (text == ties_.texts.end()) return Host::open(path, std::move(options));
    return TextSource::from_memory(text->second, path, std::move(options));
  }

  std::unique_ptr<OutputFile> standard_output() override {
    const auto pass_on = [this](std::string_view bytes) {
      const std::lock_guard lock(mutex_);
      if (ties_.on_output && !bytes.empty()) ties_.on_output(bytes);
    };
    return std::make_unique<OutputFile>(pass_on, "standard output");
  }

  const std::atomic<bool>& interrupts(bool saves_work) override {
    return ties_.cancel != nullptr ? *ties_.cancel : Host::interrupts(saves_work);
  }

 private:
  Ties ties_;
  std::mutex mutex_;
};

}  // namespace levelsmith::core

#pragma once

#include "core/host.h"

namespace levelsmith::cli {

// The process's own standard streams and signals.
class Terminal : public core::Host {
 public:
  void say(Tone tone, std::string_view message) override;
  std::unique_ptr<OutputFile> standard_output() override { return std::make_unique<OutputFile>("-"); }
  const std::atomic<bool>& interrupts(bool saves_work) override;
  // A line on standard error, if that is a terminal. With a total it is a bar.
  std::unique_ptr<core::Progress> start_progress(std::string_view noun,
                                                 std::optional<std::int64_t> total) override;
};

}  // namespace levelsmith::cli

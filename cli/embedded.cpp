// The program's commands for other programs. It is the one function of the installed header that gives the
// program's own text, so it lives here.

#include <fmt/format.h>

#include "api/include/levelsmith/levelsmith.h"
#include "cli/commands/command.h"
#include "core/memory_host.h"
#include "support/error.h"

namespace levelsmith::api {
namespace {

cli::CommandPtr command_for(Command wanted) {
  constexpr std::array<cli::CommandPtr (*)(), 7> kMakers{[] { return cli::generate_command(true); },
                                                         cli::place_command,
                                                         cli::verify_command,
                                                         cli::solve_command,
                                                         cli::optimize_command,
                                                         cli::score_command,
                                                         cli::convert_command};
  return kMakers.at(static_cast<std::size_t>(wanted))();
}

}  // namespace

int run(Command command, const Call& call) {
  const auto pass_on = [&](core::Host::Tone tone, std::string_view message) {
    if (call.on_message) call.on_message(static_cast<Tone>(tone), message);
  };
  core::MemoryHost host({call.texts, call.on_output, pass_on, call.cancel});
  try {
    const cli::CommandPtr made = command_for(command);
    core::Options options = made->options();
    for (const auto& [name, value] : call.options) options.set(name, value);
    options.set_inputs(call.inputs);
    return static_cast<int>(made->run(host));
  } catch (const InputError& error) {
    throw Error(error.what());
  } catch (const ClosedPipe&) {
    return static_cast<int>(core::Outcome::kUnusable);
  }
}

}  // namespace levelsmith::api

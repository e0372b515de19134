#pragma once

#include <chrono>
#include <thread>

#include "cli/options/options.h"
#include "cli/options/values.h"
#include "play/server.h"

// What the commands that serve a page share.
namespace levelsmith::cli {

inline void add_port(CLI::App& command, play::Server::Settings& settings) {
  add_value(command, "--port", "N", "Default 8080; 0 picks a free one", [&settings](const std::string& text) {
    settings.port = static_cast<int>(parse_whole("--port", text, 0, 65535));
  });
}

// Prints the address and the greeting, and returns at Ctrl-C.
inline void serve_until_interrupted(play::Server& server, play::Service service, std::string_view greeting) {
  const std::atomic<bool>& interrupted = process_terminal().interrupts();
  server.start(std::move(service));
  OutputFile output("-");
  output.write(server.url() + "\n");
  output.flush();
  tell(greeting);
  while (!interrupted) std::this_thread::sleep_for(std::chrono::milliseconds(50));
}

}  // namespace levelsmith::cli

#pragma once

#include <chrono>
#include <thread>

#include "cli/commands/command.h"
#include "play/server.h"

// What the commands that serve a page share.
namespace levelsmith::cli {

inline void add_port(core::Options& options, play::Server::Settings& server) {
  options.add_whole("port", "N", "Default 8080; 0 picks a free one", 0, 65535, server.port);
}

// Prints the address and the greeting, and returns at Ctrl-C.
inline void serve_until_interrupted(play::Server& server, play::Service service, std::string_view greeting,
                                    Host& host) {
  const std::atomic<bool>& interrupted = host.interrupts(true);
  server.start(std::move(service));
  print(host, server.url() + "\n");
  host.tell(greeting);
  while (!interrupted) std::this_thread::sleep_for(std::chrono::milliseconds(50));
}

}  // namespace levelsmith::cli

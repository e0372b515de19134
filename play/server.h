#pragma once

#include <functional>
#include <memory>
#include <string>
#include <thread>
#include <vector>

#include "play/service.h"

namespace levelsmith::play {

class BoundedServer;

// Serves a page and its routes over HTTP, to that page alone.
class Server {
 public:
  struct Settings {
    std::string host = "127.0.0.1";
    int port = 8080;
    std::vector<std::string> other_names;  // Further host names by which browsers may reach this server.
    std::function<void(const std::string&)> report_failure = [](const std::string&) {};
  };

  // Takes the port. Throws InputError.
  explicit Server(Settings settings);
  ~Server();

  int port() const { return settings_.port; }
  std::string url() const;

  // Serves until stop(), which must come before what is behind the service ends.
  void start(Service service);
  void stop();

 private:
  Settings settings_;
  std::unique_ptr<BoundedServer> http_;
  Service service_;
  std::thread listener_;
};

}  // namespace levelsmith::play

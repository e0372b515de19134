#pragma once

#include <httplib.h>

namespace levelsmith::play {

constexpr std::size_t kMostBodyBytes = 512 << 10;

// cpp-httplib limits a body, but neither the headers nor how slowly a request may come. This serves one
// request a connection, within a size and a time.
class BoundedServer : public httplib::Server {
 public:
  BoundedServer();

  // Returns the port. Throws InputError.
  int bind(const std::string& host, int port);

 private:
  bool process_and_close_socket(socket_t connection) override;
};

}  // namespace levelsmith::play

#include "play/bounded_server.h"

#include <fmt/format.h>

#include <array>
#include <chrono>
#include <cstring>

#include "support/error.h"
#include "support/system/network.h"

namespace levelsmith::play {

BoundedServer::BoundedServer() {
  // Far more than there are cores: most of them wait, for a browser or for a slot.
  constexpr std::size_t kThreads = 128;
  new_task_queue = [] { return new httplib::ThreadPool(kThreads); };
  set_payload_max_length(kMostBodyBytes);
  set_keep_alive_max_count(1);
  // The default, SO_REUSEPORT, would quietly share a port that is in use.
  set_socket_options([](socket_t listener) { Socket(listener).allow_rebinding(); });
}

int BoundedServer::bind(const std::string& host, int port) {
  int bound = port;
  if (port == 0) bound = bind_to_any_port(host);
  if (bound < 0 || (port != 0 && !bind_to_port(host, port))) {
    const std::errc cause = why_not_bound(host, port);
    if (cause == std::errc::address_in_use)
      throw InputError(
          fmt::format("port {} of {} is in use; choose another --port, or 0 for any", port, host));
    throw InputError(fmt::format("cannot listen on port {} of {}: {}", port, host,
                                 cause == std::errc::permission_denied
                                     ? "permission denied"
                                     : "it is not an address of this machine"));
  }
  Socket(svr_sock_).lengthen_queue();  // The library's queue of 5 would make a class wait.
  return bound;
}

namespace {

class BoundedStream : public httplib::Stream {
 public:
  explicit BoundedStream(socket_t connection) : connection_(connection) {}

  bool is_readable() const override { return wait_readable(); }

  // Each version of the library asks for some of these, so none can be marked as an override.
  // NOLINTBEGIN(modernize-use-override,clang-diagnostic-inconsistent-missing-override)
  bool wait_readable() const {
    return position_ < filled_ || connection_.wait_to_receive(deadline_ - Steady::now());
  }
  bool wait_writable() const { return connection_.wait_to_send(kPatience); }
  bool is_writable() const { return wait_writable(); }
  time_t duration() const {
    return std::chrono::duration_cast<std::chrono::milliseconds>(Steady::now() - opened_).count();
  }
  // NOLINTEND(modernize-use-override,clang-diagnostic-inconsistent-missing-override)

  ssize_t read(char* into, std::size_t size) override {
    if (position_ == filled_) {
      if (received_ > kMostBytes || !is_readable()) return -1;
      const ssize_t count = connection_.receive(buffer_);
      if (count <= 0) return count;
      position_ = 0;
      received_ += filled_ = count;
    }
    size = std::min(size, filled_ - position_);
    std::memcpy(into, &buffer_[position_], size);
    position_ += size;
    return static_cast<ssize_t>(size);
  }

  ssize_t write(const char* from, std::size_t size) override {
    for (std::size_t sent = 0; sent < size;) {
      const ssize_t count = is_writable() ? connection_.send({from + sent, size - sent}) : -1;
      if (count < 0) return -1;
      sent += count;
    }
    return static_cast<ssize_t>(size);
  }

  void get_remote_ip_and_port(std::string& ip, int& port) const override {
    describe(connection_.peer_address(), ip, port);
  }
  void get_local_ip_and_port(std::string& ip, int& port) const override {
    describe(connection_.own_address(), ip, port);
  }
  socket_t socket() const override { return connection_.handle(); }

  // Closing on unread bytes would reset the connection before the client has seen why it was refused.
  void finish() {
    connection_.stop_sending();
    deadline_ = Steady::now() + std::chrono::seconds(1);
    position_ = filled_;
    while (is_readable() && connection_.receive(buffer_) > 0) {
    }
    connection_.close();
  }

 private:
  using Steady = std::chrono::steady_clock;
  static constexpr std::size_t kMostBytes = kMostBodyBytes + (64 << 10);
  static constexpr std::chrono::seconds kPatience{5};

  static void describe(const Socket::Address& address, std::string& ip, int& port) {
    ip = address.ip;
    port = address.port;
  }

  Socket connection_;
  Steady::time_point opened_ = Steady::now();
  Steady::time_point deadline_ = opened_ + kPatience;
  std::array<char, 4096> buffer_{};
  std::size_t position_ = 0;
  std::size_t filled_ = 0;
  std::size_t received_ = 0;
};

}  // namespace

bool BoundedServer::process_and_close_socket(socket_t connection) {
  BoundedStream stream(connection);
  bool closed = false;
  // Ranges would let a short request ask for the page many times over.
  const auto drop_ranges = [](httplib::Request& request) { request.ranges.clear(); };
  // Since 0.18 the library wants the addresses from its caller.
  const auto serve = [&](auto& server) {
    if constexpr (requires { server.process_request(stream, true, closed, drop_ranges); }) {
      return server.process_request(stream, true, closed, drop_ranges);
    } else {
      std::pair<std::string, int> remote;
      std::pair<std::string, int> local;
      stream.get_remote_ip_and_port(remote.first, remote.second);
      stream.get_local_ip_and_port(local.first, local.second);
      return server.process_request(stream, remote.first, remote.second, local.first, local.second, true,
                                    closed, drop_ranges);
    }
  };
  const bool served = serve(*this);
  stream.finish();
  return served;
}

}  // namespace levelsmith::play

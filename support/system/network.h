#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <system_error>

namespace levelsmith {

// Empty if the machine has none.
std::string host_name();

bool is_ip_address(const std::string& text);

// The cause, after a server library has failed to listen there.
std::errc why_not_bound(const std::string& host, int port);

// A socket that a server library has opened. It stays open until close().
class Socket {
 public:
#ifdef _WIN32
  using Handle = std::uintptr_t;
#else
  using Handle = int;
#endif
  struct Address {
    std::string ip;
    int port = 0;
  };

  explicit Socket(Handle handle) : handle_(handle) {}

  Handle handle() const {
    return handle_;
  }
  Address own_address() const;
  Address peer_address() const;

  // Lets a server start again on its port at once, but never share a port that is in use.
  void allow_rebinding() const;
  void lengthen_queue() const;

  bool wait_to_receive(std::chrono::nanoseconds patience) const;
  bool wait_to_send(std::chrono::nanoseconds patience) const;
  // These return the bytes that got through, or -1.
  std::ptrdiff_t receive(std::span<char> into) const;
  std::ptrdiff_t send(std::string_view bytes) const;

  void stop_sending() const;
  void close() const;

 private:
  Handle handle_;
};

}  // namespace levelsmith

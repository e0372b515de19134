#pragma once

#include <chrono>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace levelsmith {

// Empty if the machine has none.
std::string host_name();

bool is_ip_address(const std::string& text);

// A socket that a server library has opened. It stays open until close().
class Socket {
 public:
  struct Address {
    std::string ip;
    int port = 0;
  };

  explicit Socket(int handle) : handle_(handle) {}

  int handle() const { return handle_; }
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
  int handle_;
};

}  // namespace levelsmith

#include "support/system/network.h"

#include <arpa/inet.h>
#include <netdb.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>

namespace levelsmith {
namespace {

bool wait_for(int handle, short event, std::chrono::nanoseconds patience) {
  pollfd watched{handle, event, 0};
  const auto milliseconds = std::chrono::duration_cast<std::chrono::milliseconds>(patience).count();
  return milliseconds > 0 && poll(&watched, 1, static_cast<int>(milliseconds)) > 0;
}

Socket::Address address_of(int handle, bool of_peer) {
  sockaddr_storage storage{};
  auto* address = reinterpret_cast<sockaddr*>(&storage);
  socklen_t length = sizeof(storage);
  std::array<char, NI_MAXHOST> host{};
  std::array<char, NI_MAXSERV> service{};
  if ((of_peer ? getpeername : getsockname)(handle, address, &length) != 0 ||
      getnameinfo(address, length, host.data(), host.size(), service.data(), service.size(),
                  NI_NUMERICHOST | NI_NUMERICSERV) != 0)
    return {};
  return {host.data(), std::stoi(service.data())};
}

}  // namespace

std::string host_name() {
  std::array<char, 256> name{};
  return gethostname(name.data(), name.size() - 1) == 0 ? name.data() : "";
}

bool is_ip_address(const std::string& text) {
  in6_addr parsed{};
  return inet_pton(AF_INET, text.c_str(), &parsed) == 1 || inet_pton(AF_INET6, text.c_str(), &parsed) == 1;
}

Socket::Address Socket::own_address() const {
  return address_of(handle_, false);
}

Socket::Address Socket::peer_address() const {
  return address_of(handle_, true);
}

void Socket::allow_rebinding() const {
  const int yes = 1;
  setsockopt(handle_, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof(yes));
}

void Socket::lengthen_queue() const {
  listen(handle_, SOMAXCONN);
}

bool Socket::wait_to_receive(std::chrono::nanoseconds patience) const {
  return wait_for(handle_, POLLIN, patience);
}

bool Socket::wait_to_send(std::chrono::nanoseconds patience) const {
  return wait_for(handle_, POLLOUT, patience);
}

std::ptrdiff_t Socket::receive(std::span<char> into) const {
  return recv(handle_, into.data(), into.size(), 0);
}

std::ptrdiff_t Socket::send(std::string_view bytes) const {
  return ::send(handle_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
}

void Socket::stop_sending() const {
  shutdown(handle_, SHUT_WR);
}

void Socket::close() const {
  ::close(handle_);
}

}  // namespace levelsmith

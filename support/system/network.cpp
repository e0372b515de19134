#include "support/system/network.h"

#ifdef _WIN32
#include <winsock2.h>
#include <ws2tcpip.h>
#else
#include <arpa/inet.h>
#include <netdb.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>
#endif

#include <array>
#include <cerrno>

namespace levelsmith {
namespace {

#ifdef _WIN32
constexpr auto poll = WSAPoll;
constexpr int SHUT_WR = SD_SEND;
#endif
#ifndef MSG_NOSIGNAL
constexpr int MSG_NOSIGNAL = 0;  // Where there is a SIGPIPE, the program ignores it.
#endif

std::errc last_socket_error() {
#ifdef _WIN32
  if (WSAGetLastError() == WSAEADDRINUSE) return std::errc::address_in_use;
  return WSAGetLastError() == WSAEACCES ? std::errc::permission_denied : std::errc::address_not_available;
#else
  return static_cast<std::errc>(errno);
#endif
}

bool wait_for(Socket::Handle handle, short event, std::chrono::nanoseconds patience) {
  pollfd watched{handle, event, 0};
  const auto milliseconds = std::chrono::duration_cast<std::chrono::milliseconds>(patience).count();
  return milliseconds > 0 && poll(&watched, 1, static_cast<int>(milliseconds)) > 0;
}

Socket::Address address_of(Socket::Handle handle, bool of_peer) {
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
  return gethostname(name.data(), static_cast<int>(name.size()) - 1) == 0 ? name.data() : "";
}

bool is_ip_address(const std::string& text) {
  in6_addr parsed{};
  return inet_pton(AF_INET, text.c_str(), &parsed) == 1 || inet_pton(AF_INET6, text.c_str(), &parsed) == 1;
}

std::errc why_not_bound(const std::string& host, int port) {
  addrinfo wanted{};
  wanted.ai_socktype = SOCK_STREAM;
  addrinfo* found = nullptr;
  if (getaddrinfo(host.c_str(), std::to_string(port).c_str(), &wanted, &found) != 0)
    return std::errc::address_not_available;
  const Socket trial(socket(found->ai_family, found->ai_socktype, found->ai_protocol));
  trial.allow_rebinding();
  const bool is_bound = bind(trial.handle(), found->ai_addr, static_cast<socklen_t>(found->ai_addrlen)) == 0;
  // If it is free now, it was in use a moment ago.
  const std::errc cause = is_bound ? std::errc::address_in_use : last_socket_error();
  trial.close();
  freeaddrinfo(found);
  return cause;
}

Socket::Address Socket::own_address() const {
  return address_of(handle_, false);
}

Socket::Address Socket::peer_address() const {
  return address_of(handle_, true);
}

void Socket::allow_rebinding() const {
  const int yes = 1;
#ifdef _WIN32
  constexpr int kOption = SO_EXCLUSIVEADDRUSE;  // Here SO_REUSEADDR would share the port.
#else
  constexpr int kOption = SO_REUSEADDR;
#endif
  setsockopt(handle_, SOL_SOCKET, kOption, reinterpret_cast<const char*>(&yes), sizeof(yes));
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
  return recv(handle_, into.data(), static_cast<int>(into.size()), 0);
}

std::ptrdiff_t Socket::send(std::string_view bytes) const {
  return ::send(handle_, bytes.data(), static_cast<int>(bytes.size()), MSG_NOSIGNAL);
}

void Socket::stop_sending() const {
  shutdown(handle_, SHUT_WR);
}

void Socket::close() const {
#ifdef _WIN32
  closesocket(handle_);
#else
  ::close(handle_);
#endif
}

}  // namespace levelsmith

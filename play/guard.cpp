#include "play/guard.h"

#include "play/bounded_server.h"
#include "play/limits.h"
#include "support/system/network.h"
#include "support/text.h"

namespace levelsmith::play {

Guard::Guard(const std::string& host, const std::vector<std::string>& other_names)
    : on_every_address_(host == "0.0.0.0" || host == "::") {
  names_.insert(lower_case(host));
  for (const std::string& name : other_names) names_.insert(lower_case(name));
  if (const std::string name = lower_case(host_name()); on_every_address_ && !name.empty())
    names_.insert({name, name + ".local"});
}

// A foreign site can point a name of its own at this machine, but not a bare address. The port is not
// compared, since a tunnel may change it.
bool Guard::is_ours(const std::string& host_header) const {
  const std::size_t colon = host_header.rfind(':');
  const bool has_port =
      colon != std::string::npos && consists_of(host_header.substr(colon + 1), "0123456789");
  const std::string name(trim(lower_case(has_port ? host_header.substr(0, colon) : host_header), "[]"));
  return names_.contains(name) || (on_every_address_ && is_ip_address(name));
}

void Guard::check(const httplib::Request& request) const {
  const std::string host = request.get_header_value("Host");
  if (request.get_header_value_count("Host") != 1 || !is_ours(host))
    throw Refusal(Refusal::kForbidden, "This server does not go by that name; see play --allow-host.");
  const std::string origin = request.get_header_value("Origin");
  if (request.has_header("Origin") && origin != "http://" + host && origin != "https://" + host)
    throw Refusal(Refusal::kForbidden, "Requests from other sites are refused.");
  if (request.method == "GET" || request.method == "HEAD") return;
  // The library would unpack or join an encoded body without a limit.
  if (request.method != "POST" || !request.get_header_value("Content-Type").starts_with("application/json") ||
      request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding")) {
    throw Refusal(Refusal::kBadRequest, "Only GET, and POST of plain application/json, are served.");
  }
  const auto length = parse_number<std::size_t>(request.get_header_value("Content-Length"));
  if (!length) throw Refusal(Refusal::kBadRequest, "The request has no Content-Length.");
  if (*length > kMostBodyBytes) throw Refusal(Refusal::kTooLarge, "The request is too large.");
}

}  // namespace levelsmith::play

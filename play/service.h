#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

namespace levelsmith::play {

struct Caller {
  std::string address;
  std::string session;  // Signing in or out changes it.
};

struct Route {
  std::string method;  // GET or POST.
  std::string name;    // Below /api/.
  // From any thread. It may throw Refusal.
  std::function<nlohmann::json(const nlohmann::json&, Caller&)> answer;
};

// A page, and what that can ask of its server.
struct Service {
  std::string page;
  std::vector<Route> routes;
  std::function<void()> cancel_searches;
  int deepest = 1;  // How far a request's JSON may nest.
};

}  // namespace levelsmith::play

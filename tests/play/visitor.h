#pragma once

#include <httplib.h>

#include <nlohmann/json.hpp>

namespace levelsmith::testing {

using Json = nlohmann::json;

// One player's browser, with its cookie.
class Visitor {
 public:
  struct Answer {
    int status;
    Json body;
  };

  explicit Visitor(int port) : client("127.0.0.1", port) { client.set_read_timeout(120); }

  Answer get(const std::string& route) { return read(client.Get("/api/" + route, headers)); }
  Answer post(const std::string& route, const Json& body) {
    return read(client.Post("/api/" + route, headers, body.dump(), "application/json"));
  }
  int sign_in(const std::string& name, const std::string& password = "a long password") {
    return post("sign-in", {{"name", name}, {"password", password}}).status;
  }

  httplib::Client client;
  httplib::Headers headers;
  std::string cookie;  // As the server set it.

 private:
  Answer read(const httplib::Result& result) {
    if (!result) return {0, nullptr};
    if (result->has_header("Set-Cookie")) {
      cookie = result->get_header_value("Set-Cookie");
      headers = {{"Cookie", cookie.substr(0, cookie.find(';'))}};
    }
    return {result->status, Json::parse(result->body, nullptr, false)};
  }
};

}  // namespace levelsmith::testing

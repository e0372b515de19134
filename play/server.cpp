#include "play/server.h"

#include <fmt/format.h>

#include "play/accounts.h"
#include "play/bounded_server.h"
#include "play/guard.h"
#include "play/limits.h"
#include "support/text.h"

namespace levelsmith::play {
namespace {

// Through a provider, or the library would spend seconds compressing a large page.
void reply(httplib::Response& response, const std::shared_ptr<const std::string>& body, const char* type) {
  response.set_content_provider(
      body->size(), type, [body](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
        return offset + length <= body->size() && sink.write(body->data() + offset, length);
      });
}

void reply_json(httplib::Response& response, int status, const nlohmann::json& body) {
  response.status = status;
  reply(response,
        std::make_shared<const std::string>(
            body.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)),
        "application/json");
}

nlohmann::json body_of(const httplib::Request& request, int deepest) {
  if (request.method != "POST") return nlohmann::json::object();
  const auto only_shallow = [deepest](int depth, nlohmann::json::parse_event_t, nlohmann::json&) {
    if (depth > deepest) throw Refusal(Refusal::kBadRequest, "The request is nested too deeply.");
    return true;
  };
  nlohmann::json body = nlohmann::json::parse(request.body, only_shallow, false);
  if (!body.is_object()) throw Refusal(Refusal::kBadRequest, "The request is not a JSON object.");
  return body;
}

std::string cookie_value(const httplib::Request& request, const std::string& name) {
  const std::string cookies = request.get_header_value("Cookie");
  for (const std::string_view cookie : split(cookies, ';')) {
    if (trim(cookie).starts_with(name + "=")) return std::string(trim(cookie).substr(name.size() + 1));
  }
  return "";
}

void answer(const Route& route, int deepest, const std::string& cookie, const httplib::Request& request,
            httplib::Response& response) {
  const std::string session = cookie_value(request, cookie);
  Caller caller{request.remote_addr, session};
  reply_json(response, 200, route.answer(body_of(request, deepest), caller));
  if (caller.session == session) return;
  const bool is_secure = request.get_header_value("Origin").starts_with("https:");
  response.set_header(
      "Set-Cookie",
      fmt::format("{}={}; Path=/; Max-Age={}; HttpOnly; SameSite=Strict{}", cookie, caller.session,
                  caller.session.empty() ? 0 : kSessionSeconds, is_secure ? "; Secure" : ""));
}

}  // namespace

Server::Server(Settings settings) : settings_(std::move(settings)), http_(std::make_unique<BoundedServer>()) {
  settings_.port = http_->bind(settings_.host, settings_.port);
}

Server::~Server() {
  stop();
}

std::string Server::url() const {
  const bool is_ipv6 = is_one_of(':', settings_.host);
  return fmt::format("http://{}:{}/", is_ipv6 ? "[" + settings_.host + "]" : settings_.host, port());
}

void Server::start(Service service) {
  service_ = std::move(service);
  http_->set_default_headers({{"Cache-Control", "no-store"},
                              {"X-Content-Type-Options", "nosniff"},
                              {"Content-Security-Policy", "frame-ancestors 'none'"}});
  http_->set_pre_routing_handler([guard = Guard(settings_.host, settings_.other_names)](
                                     const httplib::Request& request, httplib::Response& response) {
    try {
      guard.check(request);
      return httplib::Server::HandlerResponse::Unhandled;
    } catch (const Refusal& refusal) {
      reply_json(response, refusal.status(), {{"error", refusal.what()}});
      return httplib::Server::HandlerResponse::Handled;
    }
  });
  http_->Get("/", [body = std::make_shared<const std::string>(std::move(service_.page))](
                      const httplib::Request&, httplib::Response& response) {
    reply(response, body, "text/html; charset=utf-8");
  });
  for (const Route& route : service_.routes) {
    const httplib::Server::Handler handler = [this, &route](const httplib::Request& request,
                                                            httplib::Response& response) {
      try {
        // Cookies do not tell ports apart, so two servers on one machine need two names.
        answer(route, service_.deepest, fmt::format("levelsmith{}", port()), request, response);
      } catch (const Refusal& refusal) {
        reply_json(response, refusal.status(), {{"error", refusal.what()}});
      } catch (const std::exception& error) {
        settings_.report_failure(error.what());
        reply_json(response, 500, {{"error", "The server has a fault."}});
      }
    };
    if (route.method == "GET") http_->Get("/api/" + route.name, handler);
    if (route.method == "POST") http_->Post("/api/" + route.name, handler);
  }
  listener_ = std::thread([this] { http_->listen_after_bind(); });
  while (!http_->is_running()) std::this_thread::yield();
}

void Server::stop() {
  if (!listener_.joinable()) return;
  service_.cancel_searches();
  http_->stop();
  listener_.join();
}

}  // namespace levelsmith::play

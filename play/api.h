#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <span>
#include <string>

#include "play/accounts.h"
#include "play/advisor.h"
#include "play/service.h"
#include "play/show/exhibit.h"
#include "play/store.h"

namespace levelsmith::play {

// What the page can ask of the server, apart from HTTP. For any thread. Each call may throw Refusal.
class Api {
 public:
  using Json = nlohmann::json;

  // All that is passed must outlive it.
  Api(const Engine& engine, const Variant& variant, std::span<const Exhibit> levels, Store& store);

  Json state(const Json& request, Caller& caller);
  Json sign_in(const Json& request, Caller& caller);
  Json sign_out(const Json& request, Caller& caller);
  Json attempt(const Json& request, Caller& caller);
  Json advice(const Json& request, Caller& caller);
  Json scene(const Json& request, Caller& caller);

  // It must not outlive this.
  Service service(std::string page);

 private:
  const Exhibit& level_in(const Json& request) const;
  Replay replay(const Exhibit& level, const std::string& moves) const;
  Json record_of(const Exhibit& level);

  const Rules& rules_;
  Variant variant_;
  std::map<std::string, const Exhibit*> levels_;
  Store& store_;
  Accounts accounts_;
  Advisor advisor_;
};

}  // namespace levelsmith::play

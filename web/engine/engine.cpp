#include "web/engine/engine.h"

#include <map>

#include "core/calls.h"
#include "core/memory_host.h"
#include "play/limits.h"
#include "studio/fields.h"
#include "support/error.h"
#include "web/engine/local_studio.h"

namespace levelsmith::web {
namespace {

using Tell = std::function<void(const std::string&)>;

std::string text_of(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// A call of the npm package. Its results are the news.
Json call_core(const Json& request, const Tell& tell) {
  const std::map<std::string, std::string> texts = request.at("texts");
  Json said{{"warnings", Json::array()}, {"errors", Json::array()}};
  const auto hear = [&](core::Host::Tone tone, std::string_view message) {
    if (tone == core::Host::Tone::kWarning) said["warnings"].push_back(message);
    if (tone == core::Host::Tone::kError) said["errors"].push_back(message);
  };
  core::MemoryHost host({texts, {}, hear, nullptr});
  const core::Call call{request.at("command"), request.at("options"), request.at("inputs")};
  said.update(Json(core::run_call(call, host, [&](const core::Json& result) {
    tell(core::json_line({{"news", result}}));
  })));
  return said;
}

Json answer(const Json& request, const Tell& tell, bool (*is_cancelled)()) {
  // A worker lasts from one request to the next.
  static Desk desk;
  static Searcher searcher;
  const std::string kind = studio::text_in(request, "kind");
  if (kind == "call") return call_core(request, tell);
  if (kind == "page") return studio::studio_page(request.at("engine"));
  if (kind == "search")
    return searcher.search(
        request, [&](const Json& word) { tell(text_of(word)); }, is_cancelled);
  if (kind == "open") return desk.open(request);
  if (kind == "route") return desk.route(request);
  if (kind == "recall") return desk.recall(request);
  if (kind == "learn") return desk.learn(request);
  throw InputError("there is no such kind of request");
}

}  // namespace
}  // namespace levelsmith::web

void levelsmith_answer(const char* request, void (*tell)(const char*), bool (*is_cancelled)()) {
  using namespace levelsmith;
  const auto tell_text = [tell](const std::string& text) { tell(text.c_str()); };
  const auto refuse = [&](const std::string& error, int status) {
    tell_text(web::text_of({{"error", error}, {"status", status}}));
  };
  try {
    tell_text(web::text_of({{"answer", web::answer(web::Json::parse(request), tell_text, is_cancelled)}}));
  } catch (const play::Refusal& refusal) {
    refuse(refusal.what(), refusal.status());
  } catch (const InputError& error) {
    refuse(error.what(), play::Refusal::kBadRequest);
  } catch (const std::bad_alloc&) {
    refuse("out of memory", play::Refusal::kBusy);
  } catch (const std::exception& fault) {
    refuse(std::string("internal error: ") + fault.what(), 500);
  }
}

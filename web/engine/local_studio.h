#pragma once

#include <optional>

#include "studio/api.h"

// The studio without a server. Workers share no memory, so one has the shelf, and one for each lane searches.
// What they know of a board's solution and grade passes between them as a memo. All of these throw
// InputError.
namespace levelsmith::web {

using studio::Json;

class Desk {
 public:
  // The "file", in the worker's own file system.
  Json open(const Json& request);
  // The route of that "name", for the "body". It may throw Refusal.
  Json route(const Json& request);
  // All that a search needs to know of the shelf, with the memos on these "boards".
  Json recall(const Json& request);
  // Keeps a "memo".
  Json learn(const Json& request);

 private:
  studio::Api& api();

  std::optional<studio::Api> api_;
};

class Searcher {
 public:
  // Runs the task of the "body" to its end, given what the desk has "recalled", and returns its error or "".
  Json search(const Json& request, const studio::Report& tell, bool (*is_cancelled)());

 private:
  std::optional<studio::Workshop> workshop_;
  std::optional<studio::Verdicts> verdicts_;
  studio::Report tell_;
};

}  // namespace levelsmith::web

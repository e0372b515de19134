#pragma once

#include <mutex>

#include "play/service.h"
#include "studio/jobs.h"
#include "studio/keep/shelf.h"

namespace levelsmith::studio {

// With an `engine`, which is the program as WebAssembly, the page needs no server.
std::string studio_page(const Json& engine);

// What the studio's page can ask of the server, apart from HTTP.
class Api {
 public:
  // Throws InputError for a file or a draft that cannot be used.
  Api(Opening opening, std::size_t search_bytes, std::function<void(const std::string&)> report_failure);

  Shelf& shelf() { return *shelf_; }
  // These must not outlive this.
  std::vector<play::Route> routes();
  play::Service service();

 private:
  Json standing(const Json& request);
  Json state(const Json& request);
  Json edit(const Json& request);
  Json save(const Json& request);
  Json reload(const Json& request);
  Json export_file(const Json& request);
  Json read(const Json& request);
  // A file holds one game. If it has levels, those of another game go into a file beside it.
  Json scene(const Json& request);
  Json switch_game(const Json& request);
  Json start(const Json& request);
  Json poll(const Json& request);
  Json stop(const Json& request);
  void refuse_stale(const Json& request) const;

  std::mutex shelf_mutex_;
  std::mutex start_mutex_;  // No job may start while the shelf is being replaced.
  Opening home_;
  std::unique_ptr<Shelf> shelf_;
  const Game* home_game_;
  Jobs jobs_;
};

}  // namespace levelsmith::studio

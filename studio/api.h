#pragma once

#include <mutex>

#include "play/service.h"
#include "studio/jobs.h"
#include "studio/keep/shelf.h"

namespace levelsmith::studio {

// What the studio's page can ask of the server, apart from HTTP.
class Api {
 public:
  // Throws InputError for a file or a draft that cannot be used.
  Api(Opening opening, std::size_t search_bytes, std::function<void(const std::string&)> report_failure);

  const Shelf& shelf() const { return shelf_; }
  // It must not outlive this.
  play::Service service();

 private:
  Json standing(const Json& request);
  Json state(const Json& request);
  Json edit(const Json& request);
  Json save(const Json& request);
  Json reload(const Json& request);
  Json export_file(const Json& request);
  Json read(const Json& request);
  Json start(const Json& request);
  Json poll(const Json& request);
  Json stop(const Json& request);
  void refuse_stale(const Json& request) const;

  std::mutex shelf_mutex_;
  Shelf shelf_;
  Jobs jobs_;
};

}  // namespace levelsmith::studio

#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <string>

#include "support/system/file.h"

namespace levelsmith::studio {

using Json = nlohmann::json;

// The work that is not saved yet: a heading, and a line of JSON for each step. A step is on the disk before
// it is acknowledged, so a kill or a power cut can tear only a last one that was not. All of these throw
// InputError.
class Draft {
 public:
  // Creates the file if need be. Refuses one that is something else, or that another studio has open.
  explicit Draft(std::string path);
  // Removes a draft that has no step.
  ~Draft();
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  void replay(const std::function<void(const Json&)>& visit) const;
  void append(const Json& step);
  // Drops every step for this one. If that fails, the step is written before the next, which builds on it.
  void restart(const Json& step);
  void clear();

 private:
  void write(const std::string& lines);
  void cut(std::size_t size);

  std::string path_;
  File file_;
  std::size_t size_ = 0;
  std::string owed_;
};

}  // namespace levelsmith::studio

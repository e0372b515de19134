#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <string>

#include "support/file.h"

namespace levelsmith::studio {

using Json = nlohmann::json;

// The work that is not saved yet: a heading, and a line of JSON for each step. It only grows, so a kill can
// tear only the last step, which was not acknowledged. All of these throw InputError.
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
  void clear();

 private:
  void write(const std::string& line);
  void cut(std::size_t size);

  std::string path_;
  File file_;
  std::size_t size_ = 0;
};

}  // namespace levelsmith::studio

#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <memory>

#include "core/host.h"
#include "core/report/json.h"

namespace levelsmith::python {

// Work on a thread of its own, which never touches the interpreter. The caller is then free to notice Ctrl-C,
// and can take the results as they come. Work whose results are not taken waits.
class Job {
 public:
  using Emit = std::function<void(core::Json)>;
  // Returns how it ended.
  using Work = std::function<core::Json(core::Host&, const Emit&)>;

  // All that the work has made and said.
  struct Harvest {  // NOLINT(bugprone-exception-escape): the JSON library's destructor allocates
    core::Json ending;
    std::string output;
    std::vector<std::pair<core::Host::Tone, std::string>> messages;
  };

  // The `texts` are files in memory.
  explicit Job(Work work, std::map<std::string, std::string> texts = {});
  // Stops the work.
  ~Job();
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  // Whether there are results to take, or the work is over, by the end of this time.
  bool wait_for(std::chrono::milliseconds patience);
  // Nothing once the work is over and all is taken. Then it throws what the work threw.
  std::optional<std::vector<core::Json>> take();
  // Once the work is over.
  const Harvest& harvest() const;
  void stop();

  // Ends the jobs that the interpreter never destroys, such as those of daemon threads, before the process
  // destroys what they work with.
  static void stop_all();

 private:
  struct Shared;

  std::shared_ptr<Shared> shared_;
};

}  // namespace levelsmith::python

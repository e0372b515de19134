#pragma once

#include <sys/types.h>

#include <chrono>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>

#include "api/include/levelsmith/levelsmith.h"

namespace levelsmith::python {

// Work on a thread of its own, which never touches the interpreter. The caller is then free to notice Ctrl-C,
// and can take the output as it comes. Work whose output is not taken waits.
class Job {
 public:
  using Messages = std::vector<std::pair<api::Tone, std::string>>;
  // It gets a call whose listeners and flag are set, and returns an exit code.
  using Work = std::function<int(api::Call&)>;

  explicit Job(Work work);
  // Stops the work.
  ~Job();

  // Whether there is output to take, or the work is over, by the end of this time.
  bool wait_for(std::chrono::milliseconds patience);
  // Nothing once the work is over and all is taken. Then it throws what the work threw.
  std::optional<std::string> take();
  void stop();

  // Once the work is over.
  int code() const { return shared_->code; }
  const Messages& messages() const { return shared_->messages; }

 private:
  struct Shared {
    std::atomic<bool> cancel = false;
    std::mutex mutex;
    std::condition_variable changed;
    std::string output;
    Messages messages;
    std::exception_ptr failure;
    int code = 0;
    bool is_over = false;
    std::thread thread;
  };

  static void serve(Shared& shared, const Work& work);
  bool is_inherited() const;

  std::unique_ptr<Shared> shared_ = std::make_unique<Shared>();
  pid_t process_;
};

}  // namespace levelsmith::python

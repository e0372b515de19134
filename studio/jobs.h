#pragma once

#include <condition_variable>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <nlohmann/json.hpp>

#include "search/budget.h"
#include "support/system/thread.h"

namespace levelsmith::studio {

using Json = nlohmann::json;
// Any thread may call it.
using Report = std::function<void(Json)>;

struct Work {
  double seconds;
  // It may end by throwing LimitReached, or InputError.
  std::function<void(Budget&, const Report&)> run;
};

// Runs it to its end within the `outer` budget, and returns what the page is to be told if it failed.
std::string run_work(const Work& work, Budget outer, const Report& report,
                     const std::function<void(const std::string&)>& report_failure);

// Searches that run while the page asks for their news. A lane has one at a time, which bounds the work. For
// any thread.
class Jobs {
 public:
  Jobs(std::size_t bytes_a_lane, std::function<void(const std::string&)> report_failure);
  ~Jobs() { stop_all(); }

  // Stops the lane's last job, and returns the new one's number.
  std::int64_t start(const std::string& lane, Work work);
  // The "news" after the first `seen`, whether the job is "done" or "lost", and its "error". It waits a while
  // for any of those.
  Json poll(std::int64_t number, std::size_t seen);
  // What the job reports while it stops can still be polled.
  void stop(std::int64_t number);
  void stop_all();
  // Returns once no job is left.
  void end_all();

 private:
  struct Job {
    std::int64_t number = 0;
    std::atomic<bool> cancel = false;
    std::mutex mutex;
    std::condition_variable changed;
    std::vector<Json> news;
    std::string error;
    bool is_done = false;
    Thread thread;
  };

  void serve(Job& job, const Work& work) const;
  std::shared_ptr<Job> find(std::int64_t number);

  std::size_t bytes_a_lane_;
  std::function<void(const std::string&)> report_failure_;
  std::mutex mutex_;
  std::int64_t last_number_;
  std::map<std::string, std::shared_ptr<Job>> lanes_;
};

}  // namespace levelsmith::studio

#include "python/binding/job.h"

#include <condition_variable>
#include <set>
#include <utility>

#include "core/memory_host.h"
#include "support/error.h"
#include "support/system/console.h"
#include "support/system/fork_safe_mutex.h"
#include "support/system/thread.h"

namespace levelsmith::python {

struct Job::Shared {
  // Those that are not yet destroyed, under fork_safe_mutex<Job>(). It is never destroyed itself.
  static std::set<std::shared_ptr<Shared>>& living() {
    static auto* const all = new std::set<std::shared_ptr<Shared>>;
    return *all;
  }

  // In a forked child the thread does not exist, and its locks may be held, so all of it is left alone.
  bool is_inherited() const { return process_id() != process; }

  void emit(core::Json result) {
    constexpr std::size_t kMostWaiting = 128;
    std::unique_lock lock(mutex);
    changed.wait(lock, [&] { return results.size() < kMostWaiting || cancel; });
    if (cancel) throw ClosedPipe();
    results.push_back(std::move(result));
    changed.notify_all();
  }

  void serve(const Work& work) {
    core::MemoryHost host(
        {texts, [this](std::string_view bytes) { harvest.output += bytes; },
         [this](core::Host::Tone tone, std::string_view line) { harvest.messages.emplace_back(tone, line); },
         &cancel});
    try {
      harvest.ending = work(host, [this](core::Json result) { emit(std::move(result)); });
    } catch (...) {
      failure = std::current_exception();
    }
    const std::lock_guard lock(mutex);
    is_over = true;
    changed.notify_all();
  }

  void stop() {
    if (is_inherited()) return;
    std::call_once(stopped, [this] {
      {
        const std::lock_guard lock(mutex);
        cancel = true;
        changed.notify_all();
      }
      thread.join();
    });
  }

  std::map<std::string, std::string> texts;
  std::int64_t process = process_id();
  std::atomic<bool> cancel = false;
  std::mutex mutex;
  std::condition_variable changed;
  std::vector<core::Json> results;
  Harvest harvest;
  std::exception_ptr failure;
  bool is_over = false;
  std::once_flag stopped;
  Thread thread;
};

Job::Job(Work work, std::map<std::string, std::string> texts) : shared_(std::make_shared<Shared>()) {
  shared_->texts = std::move(texts);
  shared_->thread = Thread([shared = shared_.get(), work = std::move(work)] { shared->serve(work); });
  const std::lock_guard lock(fork_safe_mutex<Job>());
  Shared::living().insert(shared_);
}

Job::~Job() {
  if (shared_->is_inherited()) return;
  stop();
  const std::lock_guard lock(fork_safe_mutex<Job>());
  Shared::living().erase(shared_);
}

bool Job::wait_for(std::chrono::milliseconds patience) {
  if (shared_->is_inherited())
    throw InputError("this run began before a fork; begin it in the worker instead");
  std::unique_lock lock(shared_->mutex);
  return shared_->changed.wait_for(lock, patience,
                                   [&] { return shared_->is_over || !shared_->results.empty(); });
}

std::optional<std::vector<core::Json>> Job::take() {
  const std::lock_guard lock(shared_->mutex);
  shared_->changed.notify_all();
  if (!shared_->results.empty() || !shared_->is_over) return std::exchange(shared_->results, {});
  if (shared_->failure) std::rethrow_exception(shared_->failure);
  return std::nullopt;
}

const Job::Harvest& Job::harvest() const {
  return shared_->harvest;
}

void Job::stop() {
  shared_->stop();
}

void Job::stop_all() {
  const std::lock_guard lock(fork_safe_mutex<Job>());
  for (const std::shared_ptr<Shared>& shared : Shared::living()) shared->stop();
}

}  // namespace levelsmith::python

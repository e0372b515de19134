#include "python/binding/job.h"

#include <unistd.h>

#include <utility>

namespace levelsmith::python {

Job::Job(Work work) : process_(getpid()) {
  shared_->thread = std::thread(serve, std::ref(*shared_), std::move(work));
}

Job::~Job() {
  stop();
  // In a forked child the thread does not exist, and its locks may be held, so all of it is left alone.
  if (is_inherited()) static_cast<void>(shared_.release());
}

bool Job::is_inherited() const {
  return getpid() != process_;
}

void Job::serve(Shared& shared, const Work& work) {
  constexpr std::size_t kMostWaiting = 1 << 16;
  api::Call call;
  call.cancel = &shared.cancel;
  call.on_output = [&](std::string_view bytes) {
    std::unique_lock lock(shared.mutex);
    shared.changed.wait(lock, [&] { return shared.output.size() < kMostWaiting || shared.cancel; });
    if (shared.cancel) throw api::Error("it was stopped");
    shared.output += bytes;
    shared.changed.notify_all();
  };
  call.on_message = [&](api::Tone tone, std::string_view message) {
    shared.messages.emplace_back(tone, message);
  };
  try {
    shared.code = work(call);
  } catch (...) {
    shared.failure = std::current_exception();
  }
  const std::lock_guard lock(shared.mutex);
  shared.is_over = true;
  shared.changed.notify_all();
}

bool Job::wait_for(std::chrono::milliseconds patience) {
  if (is_inherited()) throw api::Error("this run began before a fork; begin it in the worker instead");
  std::unique_lock lock(shared_->mutex);
  return shared_->changed.wait_for(lock, patience,
                                   [&] { return shared_->is_over || !shared_->output.empty(); });
}

std::optional<std::string> Job::take() {
  const std::lock_guard lock(shared_->mutex);
  shared_->changed.notify_all();
  if (!shared_->output.empty() || !shared_->is_over) return std::exchange(shared_->output, "");
  if (shared_->failure) std::rethrow_exception(shared_->failure);
  return std::nullopt;
}

void Job::stop() {
  if (is_inherited() || !shared_->thread.joinable()) return;
  {
    const std::lock_guard lock(shared_->mutex);
    shared_->cancel = true;
    shared_->changed.notify_all();
  }
  shared_->thread.join();
}

}  // namespace levelsmith::python

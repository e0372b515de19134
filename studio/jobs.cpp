#include "studio/jobs.h"

#include <random>

#include "support/error.h"

namespace levelsmith::studio {

std::string run_work(const Work& work, Budget outer, const Report& report,
                     const std::function<void(const std::string&)>& report_failure) {
  try {
    work.run(outer.with_seconds(work.seconds), report);
  } catch (const LimitReached&) {
    // What was reported stands.
  } catch (const InputError& refusal) {
    return refusal.what();
  } catch (const std::exception& fault) {
    report_failure(fault.what());
    return "the studio has a fault";
  }
  return "";
}

// A page that outlives its server must not take the next one's jobs for its own.
Jobs::Jobs(std::size_t bytes_a_lane, std::function<void(const std::string&)> report_failure)
    : bytes_a_lane_(bytes_a_lane),
      report_failure_(std::move(report_failure)),
      last_number_(std::int64_t{std::random_device{}()} << 16) {}

std::int64_t Jobs::start(const std::string& lane, Work work) {
  const std::lock_guard lock(mutex_);
  std::shared_ptr<Job>& job = lanes_[lane];
  if (job) {
    job->cancel = true;
    job->thread.join();
  }
  job = std::make_shared<Job>();
  job->thread = Thread([this, running = job.get(), work = std::move(work)] { serve(*running, work); });
  return job->number = ++last_number_;
}

void Jobs::serve(Job& job, const Work& work) const {
  MemoryPool memory(bytes_a_lane_);
  const auto keep_news = [&](Json news) {
    const std::lock_guard lock(job.mutex);
    job.news.push_back(std::move(news));
    job.changed.notify_all();
  };
  std::string error =
      run_work(work, Budget().with_memory(&memory).with_cancel(&job.cancel), keep_news, report_failure_);
  const std::lock_guard lock(job.mutex);
  job.error = std::move(error);
  job.is_done = true;
  job.changed.notify_all();
}

std::shared_ptr<Jobs::Job> Jobs::find(std::int64_t number) {
  const std::lock_guard lock(mutex_);
  for (const auto& [lane, job] : lanes_) {
    if (job->number == number) return job;
  }
  return nullptr;
}

Json Jobs::poll(std::int64_t number, std::size_t seen) {
  // Short, as a browser has few connections.
  constexpr std::chrono::milliseconds kPatience{500};
  const std::shared_ptr<Job> job = find(number);
  if (!job)
    return {{"news", Json::array()},
            {"done", true},
            {"lost", true},
            {"error", "a later search has taken its place"}};
  std::unique_lock lock(job->mutex);
  job->changed.wait_for(lock, kPatience, [&] { return job->is_done || job->news.size() > seen; });
  const auto first = job->news.begin() + static_cast<std::ptrdiff_t>(std::min(seen, job->news.size()));
  return {{"news", std::vector(first, job->news.end())}, {"done", job->is_done}, {"error", job->error}};
}

void Jobs::stop(std::int64_t number) {
  if (const std::shared_ptr<Job> job = find(number)) job->cancel = true;
}

void Jobs::stop_all() {
  const std::lock_guard lock(mutex_);
  for (const auto& [lane, job] : lanes_) job->cancel = true;
}

void Jobs::end_all() {
  const std::lock_guard lock(mutex_);
  for (const auto& [lane, job] : lanes_) job->cancel = true;
  for (const auto& [lane, job] : lanes_) job->thread.join();
  lanes_.clear();
}

}  // namespace levelsmith::studio

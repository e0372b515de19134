#pragma once

#include <functional>
#include <map>

#include "core/files/level_output.h"
#include "core/files/level_source.h"
#include "core/method_choice.h"
#include "core/outcome.h"
#include "verify/verdict.h"

namespace levelsmith::core {

enum class Task {
  kVerify,    // Decide and grade each level, and check what its file claims.
  kSolve,     // Find a solution, and ignore the stored ones.
  kOptimize,  // Shorten the best stored solution.
};

struct JudgeRequest {
  Task task = Task::kVerify;
  Settings settings{};
  std::vector<std::string> files{};
  std::vector<Range> positions{};  // None means all levels.
  Question question{};             // Its variant is each file's own.
  Grading grading{};
  MethodChoice method{};
  bool writes_course_files = false;
  Output output{};  // For the same levels, with the solutions that were found.
};

struct JudgeResult {
  Outcome outcome = Outcome::kYes;
  bool was_interrupted = false;
  double seconds = 0;
  std::int64_t levels = 0;
  std::map<Status, std::int64_t> statuses;
  std::int64_t optimal = 0;
  std::int64_t with_false_claims = 0;
};

// Gives a verdict on each level, on all threads, and reports them in order. A file that cannot be used is
// complained of, and does not stop the others. Throws InputError.
JudgeResult judge(JudgeRequest request, Host& host,
                  const std::function<void(const Entry&, const Verdict&)>& on_verdict);

// The question for the levels of one file. Throws InputError for an option that does not apply to its game.
Question question_for(Question asked, const Origin& origin, const Settings& settings);

Outcome outcome_of(const Verdict& verdict);

}  // namespace levelsmith::core

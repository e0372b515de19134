#pragma once

#include <map>
#include <optional>
#include <string>

#include "cli/output/report.h"
#include "levels/data/attempt.h"

namespace levelsmith::cli {

// All that is known of one answer.
struct Scored {  // NOLINT(bugprone-exception-escape): the JSON library's destructor allocates
  std::string file;
  std::int64_t line = 0;
  Json id;
  std::string error;  // Why the record cannot be judged.
  bool is_readable = true;
  bool follows_others = false;  // Earlier answers in the record were passed over.
  Attempt attempt;
  std::optional<std::int64_t> lost_at;
  Metric measure = Metric::kMoves;
  std::optional<std::int64_t> optimum;
  std::optional<std::int64_t> fewest_moves;
  std::optional<Grade> grade;
  std::optional<Limit> limit;
};

std::string scored_json(const Scored& scored);
std::string scored_text(const Scored& scored);

class SuccessRates {
 public:
  void add(const Scored& scored);
  // A line for all answers, and one for each grade. Answers that could not be read are counted apart.
  std::string text() const;

 private:
  struct Rate {
    std::int64_t won = 0;
    std::int64_t judged = 0;
    std::int64_t unreadable = 0;  // Of those judged.
  };

  std::map<std::optional<Grade>, Rate> by_grade_;
  std::int64_t broken_ = 0;
};

}  // namespace levelsmith::cli

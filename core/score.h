#pragma once

#include <functional>
#include <map>

#include "core/outcome.h"
#include "core/settings.h"
#include "levels/data/answer_sheet.h"
#include "levels/data/attempt.h"

namespace levelsmith::core {

struct ScoreRequest {
  Settings settings;
  std::vector<std::string> files;
  AnswerOptions answers;
  const ActionScheme* scheme = nullptr;  // For records that name none.
  Blocked blocked = Blocked::kLose;
  bool plays_on = false;
  std::optional<Metric> measure;  // Of the excess; by default the game's usual one.
  bool won_only = false;          // No search is run.
};

// All that is known of one answer.
struct Scored {  // NOLINT(bugprone-exception-escape): the JSON library's destructor allocates
  std::string file;
  std::int64_t line = 0;
  OrderedJson id;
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

  // How far a winning answer is over the optimum, and over the fewest moves.
  std::optional<std::int64_t> excess() const;
  std::optional<std::int64_t> excess_moves() const;
};

struct ScoreResult {
  struct Rate {
    std::int64_t won = 0;
    std::int64_t judged = 0;
    std::int64_t unreadable = 0;  // Of those judged.
  };

  Outcome outcome = Outcome::kYes;
  std::map<std::optional<Grade>, Rate> by_grade;
  std::int64_t broken = 0;  // Records that could not be judged.
};

// Plays each answer by the plain rules, and reports them in order. A record or a file that cannot be used is
// complained of, and does not stop the others. Throws InputError.
ScoreResult score(ScoreRequest request, Host& host, const std::function<void(const Scored&)>& on_scored);

}  // namespace levelsmith::core

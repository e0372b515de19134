#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "levels/board.h"
#include "levels/rules.h"
#include "search/budget.h"
#include "search/problem.h"
#include "verify/grading/model.h"
#include "verify/lab/method.h"

namespace levelsmith {

enum class Status { kSolvable, kUnsolvable, kInvalid, kUnknown };
enum class Metric { kPushes, kMoves, kCost };

std::string_view name_of(Status status);
std::string_view name_of(Metric metric);

// What a solver is asked for.
struct Question {
  enum class Aim {
    kAuto,     // The optimum if the budget allows, else any solution.
    kOptimum,  // The optimum or nothing.
    kAny,
    kShortest,  // As kAuto, but all of the budget goes to shortening, also in the other measure.
  };
  Aim aim = Aim::kAuto;
  std::optional<Metric> metric;  // The game's usual one if empty.
  Variant variant;
  // A limit that is the same on every machine, for reproducible generation.
  std::int64_t most_expansions = std::numeric_limits<std::int64_t>::max();
  // A textbook search. With one, `aim` has no effect, and an empty `metric` means the laboratory's.
  std::optional<Method> method = std::nullopt;
  // Moves that win, as a replay spells them, for a search that can improve on them.
  std::optional<std::string> known = std::nullopt;
  // Like most_expansions, but in a budget's ticks: the searches of a team differ in what a position costs.
  std::int64_t most_ticks = std::numeric_limits<std::int64_t>::max();
  // A search may end once it has proved this lower bound.
  search::Cost enough_bound = search::kHopeless;

  // Whether the answer must not depend on the clock.
  bool is_counted() const { return std::min(most_expansions, most_ticks) != Question{}.most_ticks; }
};

class Engine;

// How to grade.
struct Grading {
  std::optional<Model> model;  // In place of the game's own.
  Detail detail = Detail::kScore;

  // What a suite records, so that another grader's scores are not taken for false claims.
  std::string version(const Engine& engine) const;
};

// That a cell holds a piece, or does not. Piece::kWall stands for anything fixed.
struct Fact {
  Piece piece;
  Cell cell;
  bool holds;
};

// Why a level has no solution.
struct Refutation {
  std::string reason;
  std::vector<Cell> blamed{};    // The cells that the reason names.
  std::vector<Fact> deadlock{};  // When known: any level in which these facts hold is unsolvable too.
};

// A solver's answer, not yet replayed.
struct Finding {
  void refute(Refutation refutation);

  Status status = Status::kUnknown;
  std::string reason;
  std::string solution;
  bool optimal = false;
  search::Cost lower_bound = 0;
  search::Effort effort;
  std::int64_t ticks_to_solve = 0;  // What a team spent until it had a first solution.
  std::optional<Limit> limit;
  std::vector<Cell> blamed;  // Both as in a Refutation.
  std::vector<Fact> deadlock;
};

// A rule of a designer's game, and in how many moves of a solution it does something.
struct FiredRule {
  std::int64_t line;
  std::string text;
  int moves;
};

class Lab;

// One game's solver and grader. Boards must be free of defects. Both calls may throw LimitReached.
class Engine {
 public:
  virtual ~Engine() = default;

  virtual const Rules& rules() const = 0;
  virtual const Lab& lab() const = 0;
  // What it can minimise, the usual one first.
  virtual std::vector<Metric> metrics() const = 0;

  // Fills in `finding` as it goes, so that a limit loses no bound, count or solution. The metric is set.
  virtual void solve(const Rows& rows, const Question& question, Budget& budget, Finding& finding) const = 0;

  // A solution that is as good in the usual measure as the `optimal` one, with as few moves as a search of
  // fixed size finds. It goes into `finding`, if the game has such a search.
  virtual void shorten(const Rows& /*rows*/, const Replay& /*optimal*/, Budget& /*budget*/,
                       Finding& /*finding*/) const {}

  // For a solvable level. The result depends on the level alone.
  virtual Difficulty grade(const Rows& rows, const Variant& variant, Detail detail, Budget& budget) const = 0;
  virtual std::vector<FiredRule> rules_fired(const Rows& /*rows*/, const Variant& /*variant*/,
                                             const Replay& /*solution*/) const {
    return {};
  }
  // Raised whenever a level's features or score can change.
  virtual int grader_version() const { return 1; }

  // The model behind the score, if that was fitted to solve rates.
  virtual const Model* model() const { return nullptr; }
};

}  // namespace levelsmith

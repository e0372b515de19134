#pragma once

#include <optional>
#include <string>
#include <vector>

#include "levels/level.h"
#include "verify/engine.h"

namespace levelsmith {

// All that is known of a level. A solution here has been replayed through the plain rules.
struct Verdict {
  Status status = Status::kUnknown;
  std::string reason;
  std::vector<Cell> blamed;  // The cells that the reason names.
  std::optional<Replay> solution;
  std::optional<Replay> before;  // The stored solution that it was to improve on.
  std::vector<Replay> stored;    // One for each of the level's records, if it was optimized.
  Metric metric = Metric::kMoves;
  bool optimal = false;
  search::Cost lower_bound = 0;
  std::optional<Difficulty> difficulty;
  std::vector<FiredRule> rules_fired;  // If all details were asked for.

  std::vector<std::string> problems;   // The file's claims that are false.
  std::vector<std::string> unchecked;  // The claims that a limit left undecided.
  std::vector<std::string> remarks;

  std::optional<std::string> warning;  // A remark that puts in doubt whether the file says what was meant.
  std::vector<Fact> deadlock;
  std::optional<Limit> limit;
  search::Effort effort;
  std::int64_t ticks_to_solve = 0;
  double seconds = 0;
};

std::int64_t length_in(Metric metric, const Replay& replay);

// One for each of the level's records. Throws InputError if they are past a limit.
std::vector<Replay> replay_records(const Rules& rules, const Level& level, const Variant& variant);
std::string describe_failure(const MoveRecord& record, const Replay& replay);

// Makes a replay that wins the verdict's solution: that is proof, whatever the search found in its time.
void adopt_solution(const Replay& replay, Verdict& verdict);

// Solves a level, and ignores what is stored with it. Throws InputError for one that is past a limit.
Verdict solve_level(const Engine& engine, const Level& level, const Question& question, Budget& budget);

// Warns in the verdict of a solved level if it can be won only by way of cells that may be an accident.
void check_stricter_reading(const Engine& engine, const Level& level, const Variant& variant, Budget& budget,
                            Verdict& verdict);

// Takes the needless steps out of a verdict's optimal solution, and returns the positions searched. Throws
// LimitReached.
std::int64_t shorten_solution(const Engine& engine, const Rows& rows, const Variant& variant, Budget& budget,
                              Verdict& verdict);

// For a solvable level. Throws LimitReached.
Difficulty grade_level(const Engine& engine, const Rows& rows, const Variant& variant, const Grading& grading,
                       Budget& budget);

// Solves and grades a level, and checks its stored solutions and its notes. `header` is the file's.
Verdict verify_level(const Engine& engine, const Level& level, const Notes& header, const Question& question,
                     const Grading& grading, Budget& budget);

}  // namespace levelsmith

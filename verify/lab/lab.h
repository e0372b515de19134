#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "verify/engine.h"

namespace levelsmith {

struct HeuristicInfo {
  std::string_view name;
  std::vector<Metric> admissible_for;  // The measures that it never overestimates.
  std::string_view help;
};

struct DeadlockTestInfo {
  std::string_view name;
  std::string_view help;
};

// One level, as the textbook algorithms search it.
class LabSpace : public search::Space {
 public:
  // Why there is nothing to search for, if that is so.
  virtual std::optional<Refutation> refutation() const { return std::nullopt; }
  virtual bool has_equal_steps() const { return true; }
  // The path in the game's notation.
  virtual std::string write(const search::Path& path) = 0;
};

// What a game offers to the search laboratory.
class Lab {
 public:
  virtual ~Lab() = default;

  // What is counted unless the question says otherwise.
  virtual Metric metric() const = 0;
  // The best first.
  virtual std::span<const HeuristicInfo> heuristics() const = 0;
  virtual std::span<const DeadlockTestInfo> deadlock_tests() const { return {}; }
  // What comparisons group levels by, such as "3 boxes", and a number to sort those by.
  virtual std::pair<int, std::string> size_of(const Rows& rows) const = 0;

  // `heuristic` is a place in heuristics(), or -1 if no estimate will be asked for.
  virtual std::unique_ptr<LabSpace> space(const Rows& rows, const Question& question, int heuristic,
                                          Budget& budget) const = 0;
};

// Throws InputError, with the names that the game has, for a heuristic or deadlock test that it lacks.
void check_method(const Engine& engine, const Method& method);

// As Engine::solve(), by the question's method.
void solve_in_lab(const Engine& engine, const Rows& rows, const Question& question, Budget& budget,
                  Finding& finding);

// The distance that heuristics measure by.
double distance_between(Cell one, Cell other, bool euclidean);

}  // namespace levelsmith

#pragma once

#include <array>
#include <functional>

#include "core/files/level_output.h"
#include "core/outcome.h"
#include "core/settings.h"
#include "gen/design/tally.h"
#include "gen/run/neighbours.h"
#include "verify/verdict.h"

namespace levelsmith::core {

struct GenerateRequest {
  Settings settings;
  Request levels;  // Its seed, variant, template and exclusions follow from the other fields.
  std::optional<std::uint64_t> seed;  // Without one: that of the run to resume or join, or else a new one.
  std::string template_path;
  std::vector<std::string> excluded_paths;
  Output output;
  bool resumes = false;
  std::optional<std::string> parts;  // The folder in which shards leave their suites.
  bool streams = false;              // Levels are reported as they are made, unsorted.
};

// A level as the output has it, with its title and claims.
struct MadeLevel {
  Level level;
  const Verdict& verdict;
  const Collection& suite;
  const Request& request;
};

struct GenerateListener {
  std::function<void(const MadeLevel&)> on_level{};
  // The request as it will be run, with its defaults filled in.
  std::function<void(const Request&)> on_start{};
  // In a search for the best levels, whenever the best one improves.
  std::function<void(double merit, const Rows& board, double seconds)> on_best{};
};

struct GenerateResult {
  enum class End {
    kComplete,
    kAlreadyWritten,  // The run to resume had finished.
    kConflict,        // No level can meet the request.
    kNotBegun,        // A limit ran out before the first layout.
    kLimit,
    kGaveUp,
  };
  // A grade, or levels of any grade, that the run gave up on.
  struct Shortfall {
    std::optional<Grade> grade;
    std::int64_t made;
    std::int64_t wanted;
  };

  End end = End::kComplete;
  std::optional<Limit> limit;
  std::string conflict;  // The constraints that cannot all hold.
  Request request;       // As it was run.
  double seconds = 0;
  bool can_resume = false;

  std::int64_t made = 0;
  std::array<std::int64_t, kGrades.size()> made_by_grade{};
  std::int64_t unproved = 0;
  std::vector<Grade> out_of_reach;  // Levels of other grades stand in for some of theirs.
  std::int64_t missing_from_parts = 0;
  std::vector<Shortfall> shortfalls;
  std::vector<double> merits;  // Of a search for the best levels, best first.
  std::optional<Neighbours::Summary> neighbours;
  Tally tally;

  Outcome outcome() const;
};

// Makes levels, writes them to the output if there is one, and reports them easiest first. Throws InputError.
// `budget` may bring a deadline and a flag of the caller's own.
GenerateResult generate(GenerateRequest request, Host& host, const GenerateListener& listener,
                        Budget budget = {});

}  // namespace levelsmith::core

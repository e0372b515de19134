#pragma once

// Levelsmith for other programs: read, verify and generate levels. Any thread may call these at any time.

#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#pragma GCC visibility push(default)

namespace levelsmith::api {

// A file or a request that cannot be used. The message names the place and the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Level {
  std::string game = "sokoban";  // Or "maze", "tiles" or "deeptrip".
  std::string rules;             // Empty; "diagonal"; for tiles "blank-first", "spiral" or "goal 1 0/3 2".
  std::string title;
  std::vector<std::string> board;  // Rows in the game's plain symbols.
  std::string damage;              // Why read() could not make it out, if so. Such a level is invalid.
};

enum class Status { kSolvable, kUnsolvable, kInvalid, kUnknown };

struct Verdict {
  Status status = Status::kUnknown;  // A limit that runs out gives kUnknown, never kUnsolvable.
  std::string reason;                // For every status but kSolvable.
  std::string solution;              // Replayed through the plain rules.
  std::int64_t moves = 0;
  std::int64_t pushes = 0;
  std::int64_t cost = 0;
  bool optimal = false;              // In the game's usual measure: for Sokoban, pushes.
  std::optional<double> difficulty;  // From 0 to 100.
  std::string grade;                 // "beginner" to "expert", or empty.
};

struct Limits {
  std::optional<double> seconds = 10;  // For the whole call.
  std::int64_t megabytes = 1024;
};

// As the options of `levelsmith generate`, which makes the same levels from the same seed.
struct Request {
  std::string game = "sokoban";
  std::string rules;
  std::uint64_t seed = 0;
  int count = 1;
  int width = 0;  // With both 0, the game's usual size.
  int height = 0;
  std::map<std::string, int> pieces;  // "boxes", "snakes", "keys", "rocks" or "colors".
  std::vector<std::string> grades;    // In equal shares. Empty takes levels as they come.
  int threads = 1;
};

struct GradedLevel {
  Level level;
  Verdict verdict;
};

// The boards of a file in any format that the program reads. Throws Error.
std::vector<Level> read(const std::string& path);

// Solves and grades. Throws Error for an unknown game, or a board past the limits.
Verdict verify(const Level& level, const Limits& limits = {});

// Easiest first; fewer than asked for if a limit runs out or the request proves too hard. Throws Error for a
// request that no level can meet.
std::vector<GradedLevel> generate(const Request& request, const Limits& limits = {});

}  // namespace levelsmith::api

#pragma GCC visibility pop

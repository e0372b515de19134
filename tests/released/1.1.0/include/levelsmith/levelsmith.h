#pragma once

// Levelsmith for other programs: read, verify and generate levels, run the commands with all their options,
// and turn levels into data. Any thread may call these at any time.

#include <atomic>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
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

enum class Command { kGenerate, kPlace, kVerify, kSolve, kOptimize, kScore, kConvert };

enum class Tone { kRemark, kNotice, kWarning, kError };

// A command line, and what takes the place of the terminal. The two functions may be called from any thread.
// If one throws, the command stops, and run() throws the same.
struct Call {
  std::vector<std::string> inputs;  // Paths, or names of `texts`.
  std::vector<std::pair<std::string, std::string>>
      options;                                      // As {"size", "10x10"}; a flag is {"json", "true"}.
  std::map<std::string, std::string> texts;         // Files in memory, also for "template" and "exclude".
  std::function<void(std::string_view)> on_output;  // Standard output, piece by piece.
  std::function<void(Tone, std::string_view)> on_message;  // Each line of standard error.
  const std::atomic<bool>* cancel = nullptr;               // Setting it is like Ctrl-C.
};

// Does what the program would, in this process, and returns its exit code. Throws Error if the options or an
// output cannot be used. The lines of --json from generate have a further field, "record": the level as jsonl
// has it.
int run(Command command, const Call& call);

// The rest throw Error for a level that is invalid, or for moves that are illegal.

// The cells of a board: numbers, as the npz format has them, or the symbols of a Sokoban `legend`.
std::vector<std::vector<std::string>> cells_of(const Level& level, const std::string& legend = "");

// Moves as action numbers: "gym", "ragen", "jumanji", "envpool" or "plain". By default gym for Sokoban, else
// plain.
std::vector<int> actions_of(const Level& level, const std::string& moves, const std::string& scheme = "");
// The other way round, leaving out the actions that do nothing.
std::string moves_of(const Level& level, const std::vector<int>& actions, const std::string& scheme = "");

struct Playthrough {
  std::vector<std::string> moves;                // Each by itself, with pushes in upper case.
  std::vector<std::vector<std::string>> boards;  // Before the first move, and after each.
  bool won = false;
};

Playthrough play(const Level& level, const std::string& moves);

struct Label {
  Status status = Status::kUnknown;     // kUnsolvable if the position is lost.
  std::int64_t distance = 0;            // The fewest moves to the goal.
  std::vector<std::string> best_moves;  // All that lead nearer.
};

// Of the position after the moves.
Label label_of(const Level& level, const std::string& moves = "", const Limits& limits = {},
               const std::atomic<bool>* cancel = nullptr);

}  // namespace levelsmith::api

#pragma GCC visibility pop

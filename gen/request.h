#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <set>
#include "levels/grade.h"
#include "levels/level.h"
#include "sat/room_style.h"
#include "verify/engine.h"

namespace levelsmith {

namespace puzzlescript {
struct Brief;
}

struct Range {
  int low = 0;
  int high = std::numeric_limits<int>::max();

  bool contains(std::int64_t value) const { return low <= value && value <= high; }
  // How far a value lies outside.
  double miss(double value) const { return std::max({0.0, low - value, value - high}); }
  // "4" or "2-7"
  std::string text() const;
  bool operator==(const Range&) const = default;
};

// Scores, with both ends included.
struct Band {
  double low = 0;
  double high = 100;

  static Band of(Grade grade) {
    return {floor_of(grade), floor_of(grade) + kBandWidth - (grade == Grade::kExpert ? 0 : 0.05)};
  }
  Band within(Band other) const { return {std::max(low, other.low), std::min(high, other.high)}; }
  bool operator==(const Band&) const = default;
};

// What a search makes as great as it can.
enum class Measure { kPushes, kMoves, kChanges, kDifficulty };
constexpr std::array<std::string_view, 4> kMeasureNames{"pushes", "moves", "changes", "difficulty"};

struct Size {
  int width = 0;
  int height = 0;
  bool operator==(const Size&) const = default;
};

struct Shard {
  int index = 0;
  int count = 1;
};

struct PieceOption {
  std::string_view name;
  std::string_view help;
};
constexpr std::array<PieceOption, 5> kPieceOptions{{{"boxes", "Boxes, and as many goals"},
                                                    {"snakes", "Snakes"},
                                                    {"keys", "A maze's keys"},
                                                    {"rocks", "A maze's rocks"},
                                                    {"colors", "DeepTrip's colours"}}};

// Pieces by the name of their option: "boxes", "snakes".
using Counts = std::map<std::string, int, std::less<>>;

// The same, or the objects of a designer's own game by their name.
using Ranges = std::map<std::string, Range, std::less<>>;

int count_or(const Counts& counts, std::string_view name, int otherwise);

// All that shapes the levels of a suite. The same request always gives the same levels.
struct Request {
  enum class Method {
    kClimb,   // SAT proposes and improves a room; a search picks the start.
    kFilter,  // SAT places everything; the verifier keeps what it can. The baseline.
  };

  std::uint64_t seed = 0;
  std::int64_t count = 10;
  std::optional<Size> size;
  std::optional<Rows> pattern;  // The template.
  std::vector<Cell> bare;       // Floor of it that takes no piece. The command line has no way to say so.
  Ranges pieces;
  Ranges objects;
  std::shared_ptr<const puzzlescript::Brief> brief;  // What complete() has learned from such a game.
  std::set<std::string> refused_pieces;  // Those that the game has by default, and the request has none of.
  std::vector<Grade> grades{kGrades.begin(), kGrades.end()};  // Empty takes levels as they come.
  // Nobody named them, so other levels may stand in for one that is out of reach.
  bool may_miss_grades = false;
  bool has_missed_grades = false;  // Then only the options without --grade repeat the run.
  Range pushes;
  Range moves;
  Band difficulty;
  std::optional<Metric> optimal;  // What the stored solution minimises, if not the game's usual measure.
  bool keeps_unproved = false;    // Whether a level whose optimum is out of reach will do.
  std::optional<Measure> maximize;
  std::optional<std::int64_t> effort;  // The layouts after which that ends.
  bool overlap = false;
  Variant variant;
  Grading grading;
  RoomStyle style;
  bool allows_twins = false;
  bool allows_idle_floor = false;
  Method method = Method::kClimb;
  Shard shard;
  std::vector<std::uint64_t> excluded;  // Fingerprints, sorted.
  double patience = 1;                  // Scales how long a fruitless grade goes on before it gives up.

  // Whether levels lose their idle floor, and should have something to find.
  bool is_polished() const { return !grades.empty() && !allows_idle_floor && method == Method::kClimb; }

  // Which of the `count` levels this shard makes: the first, and one past the last.
  std::pair<std::int64_t, std::int64_t> shard_range() const {
    return {count * shard.index / shard.count, count * (shard.index + 1) / shard.count};
  }
  std::int64_t share() const { return shard_range().second - shard_range().first; }
};

// What --allow takes, and the switch of a request that each name stands for.
constexpr std::array<std::string_view, 4> kAllowanceNames{"twins", "dead-ends", "halls", "idle-floor"};
template <class AnyRequest>
auto allowances_of(AnyRequest& request) {
  return std::array{&request.allows_twins, &request.style.allows_dead_ends, &request.style.allows_halls,
                    &request.allows_idle_floor};
}

// Gives the pieces `name` a range if they have none: `usual`, or else just those that are `drawn`. A range
// that reaches the drawn number is cut to start there.
void complete_range(Request& request, const std::string& name, int drawn,
                    std::optional<Range> usual = std::nullopt);

// Settles the size: that of the template if one is `drawn`, else what was asked for, else `usual`.
void complete_size(Request& request, std::optional<Size> drawn, Size usual);

// The request as command-line options, in a fixed order. Files are given by a checksum.
std::vector<std::string> options_of(const Request& request);

}  // namespace levelsmith

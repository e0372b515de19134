#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "gen/design/character.h"
#include "gen/design/designer.h"
#include "gen/design/unit_result.h"
#include "gen/place/instance.h"
#include "gen/request.h"
#include "gen/run/variety.h"
#include "support/random.h"
#include "verify/engine.h"

namespace levelsmith {

// What a map is to be filled with.
struct Placing {
  Counts counts;
  Ranges objects;
  bool overlap = false;
  Variant variant;
};

// A game as the commands see it: its engine, and how its levels are made.
class Game {
 public:
  virtual ~Game() = default;

  virtual const Engine& engine() const = 0;
  const Rules& rules() const { return engine().rules(); }

  // The options that only some games have, and this one does: "boxes", "diagonal".
  virtual std::vector<std::string_view> options() const = 0;
  bool has_option(std::string_view name) const { return std::ranges::count(options(), name) > 0; }

  // Fills in the defaults. Throws InputError for a request that makes no sense.
  virtual void complete(Request& request, Budget& budget) const = 0;
  // What that has inferred, for the user.
  virtual std::vector<std::string> describe(const Request& /*request*/) const { return {}; }
  // The constraints that conflict, if no level with these pieces can meet the request.
  virtual std::optional<std::string> find_conflict(const Request& request, const Counts& counts,
                                                   Budget& budget) const = 0;
  virtual std::unique_ptr<Designer> designer(const Request& request, const Counts& counts,
                                             std::optional<Grade> grade, Random& random,
                                             Budget& budget) const = 0;

  // A unit of work for levels that the game makes in a pipeline of its own; else nothing.
  virtual std::optional<UnitResult> run_own_pipeline(const Request&, const Counts&, std::optional<Grade>,
                                                     Band, Random&, Budget&) const {
    return std::nullopt;
  }
  virtual Fingerprints fingerprints(const Rows& level, const Variant& variant) const {
    return {fingerprint(rules().canonical(level, variant))};
  }

  // In a game whose suites are kept from repeating themselves.
  virtual std::optional<Character> character(const Rows& /*level*/, const Replay& /*solution*/) const {
    return std::nullopt;
  }

  // Throws MapError for a map that cannot be filled in.
  virtual std::unique_ptr<Instance> instance(const Level& map, const Placing& placing,
                                             Budget& budget) const = 0;

  // What --course-files writes beside the map of a solved level.
  struct CourseFile {
    std::string extension;
    std::string text;
  };
  virtual std::vector<CourseFile> course_files(const Rows&, const Verdict&) const { return {}; }
};

// The one list of games. The first is the default.
std::span<const Game* const> games();

// Throws InputError, with the names that there are.
const Game& game_named(std::string_view name);

// The rules of one game, or of all if `name` is empty: what a reader may choose from.
std::vector<const Rules*> rules_for(std::string_view name);

}  // namespace levelsmith

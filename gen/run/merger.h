#pragma once

#include <functional>
#include <optional>
#include <string>

#include "gen/game.h"
#include "gen/run/spool.h"
#include "gen/run/variety.h"

namespace levelsmith {

// Joins levels of one game into a suite: no duplicates, easiest first. A suite's own scores are trusted if
// they are this grader's; every other level is verified and graded.
class Merger {
 public:
  struct Item {
    std::int64_t index = 0;
    std::string text;
    std::uint64_t identity = 0;
    std::optional<int> rank;  // By difficulty. Without one it goes last.
    std::string complaint;
    std::optional<Limit> limit;
  };

  Merger(const Game& game, const Variant& variant, const Grading& grading);

  // May run on many threads at once.
  Item appraise(Level level, const Notes& header, Budget& budget) const;

  // Keeps the notes of an input's header that say where its levels came from.
  void add_source(const Notes& header);
  void add(const Item& item);

  const Notes& header() const { return header_; }
  std::int64_t kept() const { return spool_.kept(); }
  std::int64_t duplicates() const { return duplicates_; }
  void for_each_level(const std::function<void(const Level&)>& visit);

 private:
  void regrade(Level& level, const Notes& header, Budget& budget, Item& item) const;

  const Game& game_;
  Question question_;
  const Grading& grading_;
  Notes header_;
  Variety variety_;
  Spool spool_;
  std::int64_t duplicates_ = 0;
};

}  // namespace levelsmith

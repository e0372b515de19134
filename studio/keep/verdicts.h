#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "studio/workshop.h"

namespace levelsmith::studio {

// The rows that a file is to hold of a drawing: without the blank margin that does not count in its game.
Rows without_margin(const Rules& rules, Rows rows);

// What has been found out about solvable boards, so that saving needs no search, and a large level keeps the
// solution that it came with. For any thread.
class Verdicts {
 public:
  using Listener = std::function<void(const Rows&, const Verdict&)>;

  // The listener hears what is kept of a board, after each add().
  explicit Verdicts(const Workshop& workshop, Listener listener = {})
      : workshop_(workshop), listener_(std::move(listener)) {}

  // Keeps the better of this and what it has.
  void add(const Rows& rows, const Verdict& verdict);
  // The level's stored solutions that win, which are all that is believed of a file.
  void add(const Level& level);
  std::optional<Verdict> find(const Rows& rows) const;

 private:
  const Workshop& workshop_;
  Listener listener_;
  mutable std::mutex mutex_;
  std::map<Rows, Verdict> known_;
};

}  // namespace levelsmith::studio

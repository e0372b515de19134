#pragma once

#include <optional>
#include <string>

#include "levels/files/level_reader.h"

// Course files often give each board of tiles its own goal, as the board below it.
namespace levelsmith::tiles {

struct Task {
  Level start;
  std::string goal;  // A `tile_goal`. Empty if the start is damaged.
};

// The next two boards. A fault of the second is damage to the first.
std::optional<Task> read_task(LevelReader& boards);

// Sees the boards of a file one by one, and tells whether every second one may be a goal.
class PairWatch {
 public:
  void see(const Level& board);
  bool suspects_pairs() const { return seen_ % 2 == 0 && seen_ > 0 && (is_labelled_ || has_one_goal_); }

 private:
  std::int64_t seen_ = 0;
  Level previous_;
  Rows first_goal_;
  bool has_one_goal_ = true;  // Each even board is the same, and as tall as the one before it.
  bool is_labelled_ = false;
};

}  // namespace levelsmith::tiles

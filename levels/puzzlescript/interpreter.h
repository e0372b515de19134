#pragma once

#include <map>
#include <set>

#include "levels/puzzlescript/position.h"

namespace levelsmith::puzzlescript {

// Plays a game cell by cell, with nothing clever, so that it can judge the search's machine.
class Interpreter {
 public:
  // Runs the rules for the start of a level, if the position awaits them. The script must outlive it.
  Interpreter(const Script& script, Position position);

  // One move, with all its `again` steps. After a win, moves change nothing.
  void play(Motion move);

  // As the command does.
  void restart();

  const Position& position() const { return position_; }
  // The line of a rule that did not come to an end, if there was one. The position is then the official
  // engine's after a group or loop that it cuts short, and else of no use.
  std::optional<std::int64_t> endless_line() const { return endless_line_; }
  // For the line of each rule that changed something or gave a command: in how many moves it did.
  const std::map<std::int64_t, int>& fired() const { return fired_; }

 private:
  using Match = std::vector<Cell>;  // Where each segment of a pattern starts.

  void run_start();
  void run_again_steps();
  void run_step(std::optional<Motion> move, bool is_start);
  std::vector<int> start_players(Motion move);
  void run_groups(const std::vector<Group>& groups);
  bool run_group(const Group& group);
  bool run_rule(const Rule& rule, int rigid_number);
  bool may_match(const Pattern& pattern) const;
  void extend(const Pattern& pattern, Direction direction, Cell from, Match& match,
              std::vector<Match>& found);
  bool fits(const Segment& segment, Direction direction, Cell first) const;
  bool change(const CellRule& rule, int index, int rigid_number);
  void move_objects();
  bool ban_stuck_groups();
  bool meets_win_conditions() const;

  const Script& script_;
  Position position_;
  Stage& stage_;
  std::vector<Motion> motions_;  // These two have a place for each of the stage's slots.
  std::vector<int> rigid_numbers_;
  std::vector<bool> was_seen_;  // For each object, in this step.
  std::set<int> banned_;
  unsigned commands_ = 0;
  bool goes_again_ = false;
  std::int64_t again_line_ = 0;
  std::int64_t work_ = 0;  // In this move.
  std::optional<std::int64_t> endless_line_;
  std::set<std::int64_t> fired_now_;
  std::map<std::int64_t, int> fired_;
};

}  // namespace levelsmith::puzzlescript

#include "verify/sokoban/engine.h"

#include "levels/sokoban/rules.h"
#include "levels/walk.h"
#include "support/text.h"
#include "verify/grid/walker.h"
#include "verify/sokoban/diagnosis.h"
#include "verify/sokoban/grading/grader.h"
#include "verify/sokoban/lab/lab.h"
#include "verify/sokoban/optimal/fewest_moves.h"
#include "verify/sokoban/solver.h"

namespace levelsmith::sokoban {
namespace {

std::string moves_for(const Room& room, const std::vector<Push>& pushes, Budget& budget) {
  Walker walker(room.board, {.shields = room.shields}, budget);
  for (const Push push : pushes) walker.push(room.plan.cell(push.from), push.direction);
  return walker.moves();
}

// For moves that are legal, with their pushes marked.
std::vector<Push> pushes_in(const Room& room, std::string_view moves) {
  std::vector<Push> pushes;
  Square player = room.player;
  for (const char letter : moves) {
    const bool is_push = is_one_of(letter, kPushLetters);
    const auto way = static_cast<Direction>((is_push ? kPushLetters : kStepLetters).find(letter));
    player = room.plan.next(player, way);
    if (is_push) pushes.push_back({player, way});
  }
  return pushes;
}

class SokobanEngine : public Engine {
 public:
  const Rules& rules() const override { return sokoban::rules(); }
  const Lab& lab() const override { return sokoban::lab(); }
  std::vector<Metric> metrics() const override { return {Metric::kPushes, Metric::kMoves, Metric::kCost}; }

  void solve(const Rows& rows, const Question& question, Budget& budget, Finding& finding) const override {
    Room room(rows, question.variant);
    if (const std::optional<Refutation> refutation = diagnose(room)) return finding.refute(*refutation);
    room.study_snakes();
    if (const std::optional<Refutation> refutation = diagnose_shields(room))
      return finding.refute(*refutation);
    const auto known = question.known ? std::optional(pushes_in(room, *question.known)) : std::nullopt;
    search_room(room, question, known, budget, finding, [&](const std::vector<Push>& pushes) {
      Budget unlimited;  // A solution must not be lost to a limit.
      finding.solution = moves_for(room, pushes, unlimited);
    });
    if (finding.status == Status::kUnsolvable && finding.effort.expanded == 0) {
      finding.reason = "the boxes cannot all reach different goals";
    }
  }

  void shorten(const Rows& rows, const Replay& optimal, Budget& budget, Finding& finding) const override {
    const Room room(rows);
    const Shortened found = fewest_moves(room, pushes_in(room, optimal.moves_played), budget);
    finding.status = Status::kSolvable;
    finding.solution = moves_for(room, found.pushes, budget);
    finding.optimal = found.is_proved;
    finding.effort.expanded = found.positions;
  }

  Difficulty grade(const Rows& rows, const Variant&, Detail detail, Budget& budget) const override {
    return difficulty_of(measure(Room(rules().canonical(rows, {})), detail, budget));
  }
  int grader_version() const override { return 3; }
  const Model* model() const override { return &built_in_model(); }
};

}  // namespace

const Engine& engine() {
  static const SokobanEngine instance;
  return instance;
}

}  // namespace levelsmith::sokoban

#include "verify/sokoban/engine.h"

#include "levels/sokoban/rules.h"
#include "verify/grid/walker.h"
#include "verify/sokoban/diagnosis.h"
#include "verify/sokoban/grading/grader.h"
#include "verify/sokoban/lab/lab.h"
#include "verify/sokoban/solver.h"

namespace levelsmith::sokoban {
namespace {

class SokobanEngine : public Engine {
 public:
  const Rules& rules() const override { return sokoban::rules(); }
  const Lab& lab() const override { return sokoban::lab(); }
  std::vector<Metric> metrics() const override { return {Metric::kPushes, Metric::kMoves, Metric::kCost}; }

  void solve(const Rows& rows, const Question& question, Budget& budget, Finding& finding) const override {
    const Room room(rows, question.variant);
    if (std::optional<Diagnosis> diagnosis = diagnose(room)) {
      finding.status = Status::kUnsolvable;
      finding.reason = std::move(diagnosis->reason);
      finding.deadlock = std::move(diagnosis->deadlock);
      return;
    }
    search_room(room, question, budget, finding, [&](const std::vector<Push>& pushes) {
      Walker walker(room.board, {.shields = room.shields}, budget);
      for (const Push push : pushes) walker.push(room.plan.cell(push.from), push.direction);
      finding.solution = walker.moves();
    });
    if (finding.status == Status::kUnsolvable && finding.effort.expanded == 0) {
      finding.reason = "the boxes cannot all reach different goals";
    }
  }

  Difficulty grade(const Rows& rows, const Variant&, Detail detail, Budget& budget) const override {
    return difficulty_of(measure(Room(rules().canonical(rows, {})), detail, budget));
  }
  const Model* model() const override { return &built_in_model(); }
};

}  // namespace

const Engine& engine() {
  static const SokobanEngine instance;
  return instance;
}

}  // namespace levelsmith::sokoban

#include "verify/puzzlescript/engine.h"

#include "levels/puzzlescript/interpreter.h"
#include "levels/puzzlescript/rules.h"
#include "support/text.h"
#include "verify/puzzlescript/grader.h"
#include "verify/puzzlescript/lab.h"
#include "verify/puzzlescript/solver.h"

namespace levelsmith::puzzlescript {
namespace {

// The machine leaves out what only decorates, and that too may never come to an end.
void drop_endless_solution(const Rows& rows, const Variant& variant, Finding& finding) {
  if (finding.status != Status::kSolvable) return;
  const Replay replay = rules().replay(rows, finding.solution, variant);
  if (replay.is_legal()) return;
  finding.status = Status::kUnknown;
  finding.reason = replay.obstacle;
  finding.optimal = false;
}

class ScriptEngine : public Engine {
 public:
  const Rules& rules() const override { return puzzlescript::rules(); }
  const Lab& lab() const override { return puzzlescript::lab(); }
  std::vector<Metric> metrics() const override { return {Metric::kMoves, Metric::kCost}; }

  void solve(const Rows& rows, const Question& question, Budget& budget, Finding& finding) const override {
    const Script& script = script_of(question.variant);
    const Interpreter start(script, read_position(script, rows));
    if (start.endless_line()) {
      finding.reason = rules().replay(rows, "", question.variant).fault;
    } else if (start.position().is_won) {
      finding.status = Status::kSolvable;
    } else {
      try {
        with_graph(RuleBook(script), start.position(), budget,
                   [&](Graph& graph) { search_graph(graph, question, budget, finding); });
      } catch (const LimitReached& reached) {
        finding.limit = reached.limit();
        if (finding.status == Status::kUnknown) finding.reason = reached.what();
      }
      drop_endless_solution(rows, question.variant, finding);
    }
  }

  Difficulty grade(const Rows& rows, const Variant& variant, Detail, Budget& budget) const override {
    const Script& script = script_of(variant);
    const Interpreter start(script, read_position(script, rows));
    if (start.position().is_won) return {};
    return with_graph(RuleBook(script), start.position(), budget,
                      [&](Graph& graph) { return grade_graph(graph, budget); });
  }

  std::vector<FiredRule> rules_fired(const Rows& rows, const Variant& variant,
                                     const Replay& solution) const override {
    const Script& script = script_of(variant);
    Interpreter game(script, read_position(script, rows));
    for (const char letter : solution.moves_played) game.play(static_cast<Motion>(kMoveLetters.find(letter)));
    const std::vector<std::string_view> lines = split(script.source, '\n');
    std::vector<FiredRule> fired;
    for (const auto& [line, moves] : game.fired())
      fired.push_back({line, printable(trim(lines.at(line - 1))), moves});
    return fired;
  }

  const Model* model() const override { return &built_in_model(); }
};

}  // namespace

const Engine& engine() {
  static const ScriptEngine instance;
  return instance;
}

}  // namespace levelsmith::puzzlescript

#include "verify/puzzlescript/lab.h"

#include <fmt/format.h>

#include "levels/puzzlescript/interpreter.h"
#include "levels/puzzlescript/rules.h"
#include "support/error.h"
#include "support/text.h"
#include "verify/puzzlescript/graph.h"

namespace levelsmith::puzzlescript {
namespace {

enum ScriptHeuristic { kOneMove, kUnmet, kDistance };

// A state is the number of a node in the graph.
class ScriptSpace : public LabSpace {
 public:
  ScriptSpace(const Script& script, const Rows& rows, int heuristic, Budget& budget)
      : book_(script),
        start_(script, read_position(script, rows)),
        graph_(book_, start_.position(), true, budget),
        heuristic_(heuristic) {}

  std::vector<Word> start() override { return {start_.position().is_won ? Graph::kWon : Graph::kStart}; }
  bool is_goal(search::State state) override { return state[0] == Graph::kWon; }
  int unplaced(search::State state) override { return outlook_of(state).unmet; }

  void expand(search::State state, const std::function<void(search::State, search::Cost)>& visit) override {
    const Graph::Node node = graph_.expand(static_cast<NodeId>(state[0]));
    if (start_.endless_line() || graph_.has_endless_move())
      throw InputError("a turn never comes to an end, so a textbook algorithm cannot judge this level");
    for (const Word next : node.next) {
      if (next != kNoNode) visit({&next, 1}, 1);
    }
  }

  double estimate(search::State state, double) override {
    if (heuristic_ == kOneMove) return is_goal(state) ? 0 : 1;
    return heuristic_ == kUnmet ? outlook_of(state).unmet : outlook_of(state).distance;
  }

  std::string write(const search::Path& path) override {
    std::string moves;
    for (std::size_t i = 1; i < path.size(); ++i) {
      const auto& next = graph_[static_cast<NodeId>(path[i - 1][0])].next;
      moves += kMoveLetters[std::ranges::find(next, path[i][0]) - next.begin()];
    }
    return moves;
  }

 private:
  Outlook outlook_of(search::State state) {
    return is_goal(state) ? Outlook{} : graph_[static_cast<NodeId>(state[0])].outlook;
  }

  RuleBook book_;
  Interpreter start_;
  Graph graph_;
  int heuristic_;
};

class ScriptLab : public Lab {
 public:
  Metric metric() const override { return Metric::kMoves; }

  std::span<const HeuristicInfo> heuristics() const override {
    static const std::vector<HeuristicInfo> known{
        {"one-more",
         {Metric::kMoves, Metric::kCost},
         "1 until the level is won: a single move can change anything"},
        {"unmet", {}, "The cells that break a win condition"},
        {"distance", {}, "The steps from each of those to the nearest free partner, summed"},
    };
    return known;
  }

  std::pair<int, std::string> size_of(const Rows& rows) const override {
    const std::size_t width = characters_of(rows[0]).size();
    const std::size_t height = board_in(rows).size();
    return {static_cast<int>(width * height), fmt::format("{}x{}", width, height)};
  }

  std::unique_ptr<LabSpace> space(const Rows& rows, const Question& question, int heuristic,
                                  Budget& budget) const override {
    return std::make_unique<ScriptSpace>(script_of(question.variant), rows, heuristic, budget);
  }
};

}  // namespace

const Lab& lab() {
  static const ScriptLab instance;
  return instance;
}

}  // namespace levelsmith::puzzlescript

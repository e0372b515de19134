#include "verify/puzzlescript/solver.h"

#include "verify/astar_answer.h"
#include "verify/puzzlescript/searches.h"

namespace levelsmith::puzzlescript {
namespace {

class Solver {
 public:
  Solver(Graph& graph, const Question& question, Budget& budget, Finding& finding)
      : graph_(graph), question_(question), budget_(budget), finding_(finding), sweep_(graph, budget) {}

  void run() {
    try {
      if (question_.known) graph_.follow(*question_.known);
      if (question_.aim != Question::Aim::kOptimum) find_any();
      if (question_.aim != Question::Aim::kAny) prove();
    } catch (const LimitReached&) {
      record();
      throw;
    }
    record();
  }

 private:
  bool may_go_on() const {
    return graph_.effort().expanded < question_.most_expansions &&
           budget_.spent() - spent_before_ < question_.most_ticks && sweep_.bound() < question_.enough_bound;
  }

  // Each in turn expands as many new positions.
  void find_any() {
    constexpr std::int64_t kTurn = 256;
    const std::vector<std::unique_ptr<Explorer>> scouts = scouts_for(graph_, budget_);
    const auto is_open = [&] { return !graph_.has_win() && !graph_.is_exhausted() && may_go_on(); };
    const auto give_turn = [&](Explorer& explorer) {
      for (const std::int64_t end = graph_.effort().expanded + kTurn;
           graph_.effort().expanded < end && is_open() && explorer.step();) {
      }
    };
    while (is_open()) {
      give_turn(sweep_);
      for (const std::unique_ptr<Explorer>& scout : scouts) give_turn(*scout);
    }
  }

  void prove() {
    constexpr double kShareForProof = 0.8;  // The rest is for grading.
    constexpr int kStepsBetweenLooks = 256;
    const std::optional<double> left = budget_.seconds_left();
    const bool leaves_time = left && question_.aim == Question::Aim::kAuto && !question_.is_counted();
    for (std::int64_t steps = 1; may_go_on() && (graph_.has_win() || !graph_.is_exhausted()) && sweep_.step();
         ++steps) {
      if (leaves_time && steps % kStepsBetweenLooks == 0 &&
          budget_.seconds_left() < *left * (1 - kShareForProof)) {
        finding_.limit = Limit::kTime;
        return;
      }
    }
  }

  void record() {
    finding_.effort = graph_.effort();
    finding_.lower_bound = sweep_.bound();
    if (graph_.has_win()) {
      const std::string solution = graph_.shortest_solution();
      finding_.optimal = std::ssize(solution) == sweep_.bound();
      if (finding_.optimal || question_.aim != Question::Aim::kOptimum) {
        finding_.status = Status::kSolvable;
        finding_.solution = solution;
      } else if (sweep_.has_met_win()) {
        finding_.reason = "a turn never comes to an end, so no optimum is proved";
      }
    } else if (graph_.is_exhausted() && graph_.has_endless_move()) {
      finding_.reason = "a turn never comes to an end, and no other way wins";
    } else if (graph_.is_exhausted()) {
      finding_.lower_bound = 0;
      record_exhaustion(finding_);
    }
  }

  Graph& graph_;
  const Question& question_;
  Budget& budget_;
  Finding& finding_;
  Sweep sweep_;
  std::int64_t spent_before_ = budget_.spent();
};

}  // namespace

void search_graph(Graph& graph, const Question& question, Budget& budget, Finding& finding) {
  if (graph.starts_lost())
    return finding.refute({"no rule can bring about the win conditions from this start"});
  Solver(graph, question, budget, finding).run();
}

}  // namespace levelsmith::puzzlescript

#include "verify/maze/lab.h"

#include <fmt/format.h>

#include "levels/walk.h"
#include "verify/grid/exposed_start.h"
#include "verify/maze/course_heuristics.h"
#include "verify/maze/event_problem.h"

namespace levelsmith::maze {
namespace {

enum MazeHeuristic { kTour, kFirst, kSecond };

// Step by step. The states and the tour bound are those of the event search.
class MazeSpace : public LabSpace {
 public:
  MazeSpace(const Rows& rows, const Question& question, int heuristic, Budget& budget)
      : maze_(rows, question.variant),
        metric_(*question.metric),
        heuristic_(heuristic),
        euclidean_(question.method->euclidean),
        events_(maze_, metric_, budget) {}

  std::optional<Refutation> refutation() const override {
    return find_exposed_start(maze_.board, maze_.plan.cell(maze_.player));
  }
  bool has_equal_steps() const override { return metric_ == Metric::kMoves || maze_.rocks.empty(); }

  std::vector<Word> start() override { return search::first_state(events_); }
  bool is_goal(search::State state) override { return events_.is_goal(state); }

  void expand(search::State state, const std::function<void(search::State, Cost)>& visit) override {
    events_.expand<true>(state, [&](search::State child, Cost cost, auto&&) { visit(child, cost); });
  }

  double estimate(search::State state, double) override {
    if (is_goal(state)) return 0;
    if (heuristic_ == kTour) {
      const Cost bound = events_.estimate(state);
      return bound == search::kHopeless ? search::kNoWay : bound;
    }
    const Board board = events_.board_of(state);
    const CourseHeuristics course(board, maze_.diagonal, euclidean_);
    return heuristic_ == kFirst ? course.first() : course.second();
  }

  std::string write(const search::Path& path) override { return events_.write(path); }

 private:
  Labyrinth maze_;
  Metric metric_;
  int heuristic_;
  bool euclidean_;
  EventProblem<Bitboard<kWideWords>> events_;
};

class MazeLab : public Lab {
 public:
  Metric metric() const override { return Metric::kCost; }

  std::span<const HeuristicInfo> heuristics() const override {
    static const std::vector<HeuristicInfo> known{
        {"tour",
         {Metric::kCost, Metric::kMoves, Metric::kPushes},
         "The shortest tour of the keys to the exit, and the pushes to shield a key"},
        {"h1",
         {Metric::kCost},
         "To the farthest key and on to the exit, and a rock's way to shield each watched key"},
        {"h2", {Metric::kCost}, "The same, by the key farthest from the exit"},
    };
    return known;
  }

  std::pair<int, std::string> size_of(const Rows& rows) const override {
    const Board board(rows, kLegend);
    return {board.area(), fmt::format("{}x{}", board.width(), board.height())};
  }

  std::unique_ptr<LabSpace> space(const Rows& rows, const Question& question, int heuristic,
                                  Budget& budget) const override {
    return std::make_unique<MazeSpace>(rows, question, heuristic, budget);
  }
};

}  // namespace

const Lab& lab() {
  static const MazeLab instance;
  return instance;
}

}  // namespace levelsmith::maze

#include "verify/tiles/lab.h"

#include <fmt/format.h>

#include "support/error.h"
#include "verify/tiles/conflict_bound.h"
#include "verify/tiles/pattern_bound.h"

namespace levelsmith::tiles {
namespace {

enum TileHeuristic { kLinearConflict, kPatterns, kManhattan, kMisplaced, kBlend };

struct NoBound {
  static Cost set(Homes) { return 0; }
  static Cost after(Homes, int, int) { return 0; }
};

class TileSpace : public LabSpace {
 public:
  TileSpace(Puzzle puzzle, std::optional<std::string> refutation, int heuristic, bool euclidean,
            Budget& budget)
      : puzzle_(std::move(puzzle)),
        refutation_(std::move(refutation)),
        heuristic_(heuristic),
        euclidean_(euclidean),
        slides_(puzzle_, no_bound_),
        conflicts_(puzzle_) {
    if (heuristic == kPatterns && !refutation_) patterns_.emplace(puzzle_, budget);
  }

  std::optional<Refutation> refutation() const override {
    return refutation_ ? std::optional(Refutation{*refutation_}) : std::nullopt;
  }

  std::vector<Word> start() override { return search::first_state(slides_); }
  bool is_goal(search::State state) override { return slides_.is_goal(state); }
  void expand(search::State state, const std::function<void(search::State, Cost)>& visit) override {
    slides_.expand(state, [&](search::State child, Cost cost, auto&&) { visit(child, cost); });
  }

  int unplaced(search::State state) override {
    const Homes homes = slides_.homes(state);
    int misplaced = 0;
    for (int i = 0; i < puzzle_.size(); ++i) misplaced += homes[i] != i && i != slides_.blank(state);
    return misplaced;
  }

  double estimate(search::State state, double cost_so_far) override {
    const Homes homes = slides_.homes(state);
    if (heuristic_ == kPatterns) return patterns_->set(homes);
    if (heuristic_ == kMisplaced) return unplaced(state);
    double distance = 0;
    for (int i = 0; i < puzzle_.size(); ++i) {
      if (i != slides_.blank(state))
        distance += distance_between(puzzle_.cell(i), puzzle_.cell(homes[i]), euclidean_);
    }
    if (heuristic_ == kManhattan) return distance;
    const Cost with_conflicts = conflicts_.set(homes);
    const Cost conflicts = with_conflicts - conflicts_.manhattan();
    if (heuristic_ == kLinearConflict) return distance + conflicts;
    return 1.5 * distance + conflicts + 0.5 * unplaced(state) + 0.1 * cost_so_far;
  }

  std::string write(const search::Path& path) override { return puzzle_.write(slides_.blanks_along(path)); }

 private:
  Puzzle puzzle_;
  std::optional<std::string> refutation_;
  int heuristic_;
  bool euclidean_;
  NoBound no_bound_;
  SlideProblem<NoBound> slides_;
  ConflictBound conflicts_;
  std::optional<PatternBound> patterns_;
};

class TileLab : public Lab {
 public:
  Metric metric() const override { return Metric::kMoves; }

  std::span<const HeuristicInfo> heuristics() const override {
    static const std::vector every{Metric::kMoves, Metric::kCost};
    static const std::vector<HeuristicInfo> known{
        {"linear-conflict", every,
         "manhattan, plus 2 for each tile that must leave its row or column to let others by"},
        {"pdb", every, "Additive pattern databases, for up to 32 cells"},
        {"manhattan", every, "Each tile's distance from home, summed"},
        {"misplaced", every, "The tiles that are not at home"},
        {"blend", {}, "1.5 x manhattan + the linear conflicts + 0.5 x misplaced + 0.1 x the depth"},
    };
    return known;
  }

  std::pair<int, std::string> size_of(const Rows& rows) const override {
    const NumberGrid board(rows);
    return {board.size(), board.shape()};
  }

  std::unique_ptr<LabSpace> space(const Rows& rows, const Question& question, int heuristic,
                                  Budget& budget) const override {
    Puzzle puzzle(rows, question.variant);
    const int most = heuristic == kPatterns ? kMostPatternCells : kMostSearchedCells;
    if (puzzle.size() > most)
      throw InputError(fmt::format("{} cells are past this method's limit of {}", puzzle.size(), most));
    return std::make_unique<TileSpace>(std::move(puzzle), explain_refutation(rows, question.variant),
                                       heuristic, question.method->euclidean, budget);
  }
};

}  // namespace

const Lab& lab() {
  static const TileLab instance;
  return instance;
}

}  // namespace levelsmith::tiles

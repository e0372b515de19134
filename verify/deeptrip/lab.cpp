#include "verify/deeptrip/lab.h"

#include "verify/deeptrip/shift_problem.h"

namespace levelsmith::deeptrip {
namespace {

enum ColourHeuristic { kOneMore, kTiles, kGroups, kTilesAndColours, kPairs, kPace };

class DeepTripSpace : public LabSpace {
 public:
  DeepTripSpace(const NumberGrid& board, int heuristic, Budget& budget)
      : cells_(board.size()),
        heuristic_(heuristic),
        shifts_(board, false, budget),
        refutation_(shifts_.refutation()) {}

  std::optional<Refutation> refutation() const override {
    return refutation_ ? std::optional(Refutation{*refutation_}) : std::nullopt;
  }
  std::vector<Word> start() override { return search::first_state(shifts_); }
  bool is_goal(search::State state) override { return ShiftProblem::is_goal(state); }
  int unplaced(search::State state) override { return shifts_.census(state).tiles; }

  void expand(search::State state, const std::function<void(search::State, Cost)>& visit) override {
    shifts_.expand(state, [&](search::State child, Cost cost, auto&& bound) {
      if (bound() != search::kHopeless) visit(child, cost);
    });
  }

  double estimate(search::State state, double moves_made) override {
    const Census census = shifts_.census(state);
    const double tiles = census.tiles;
    switch (heuristic_) {
      case kOneMore:
        return std::min(tiles, 1.0);
      case kTiles:
        return tiles;
      case kGroups:
        return census.groups;
      case kTilesAndColours:
        return 0.6 * tiles + 0.4 * census.colours * cells_;
      case kPairs:
        return tiles / (2 * (census.pairs + 1));
      default:
        return moves_made == 0 ? cells_ : 1 / (moves_made * (cells_ - tiles + 1));
    }
  }

  std::string write(const search::Path& path) override { return shifts_.write(path); }

 private:
  int cells_;
  int heuristic_;
  ShiftProblem shifts_;
  std::optional<std::string> refutation_;
};

class DeepTripLab : public Lab {
 public:
  Metric metric() const override { return Metric::kMoves; }

  std::span<const HeuristicInfo> heuristics() const override {
    static const std::vector<HeuristicInfo> known{
        {"one-more",
         {Metric::kMoves, Metric::kCost},
         "1 while a tile is left: a single move can clear any number"},
        {"h1", {}, "The tiles left"},
        {"h2", {}, "Each colour's tiles divided by 3 and rounded down, summed"},
        {"h3", {}, "0.6 x tiles + 0.4 x colours x cells"},
        {"h4", {}, "tiles / (2 x (pairs of like neighbours + 1))"},
        {"h5", {}, "1 / (moves made x (cells - tiles + 1)); the cells, at the start"},
    };
    return known;
  }

  std::pair<int, std::string> size_of(const Rows& rows) const override {
    const NumberGrid board(rows);
    return {board.size(), board.shape()};
  }

  std::unique_ptr<LabSpace> space(const Rows& rows, const Question&, int heuristic,
                                  Budget& budget) const override {
    return std::make_unique<DeepTripSpace>(NumberGrid(rows), heuristic, budget);
  }
};

}  // namespace

const Lab& lab() {
  static const DeepTripLab instance;
  return instance;
}

}  // namespace levelsmith::deeptrip

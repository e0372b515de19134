#include "gen/deeptrip/game.h"

#include <algorithm>
#include <set>

#include "sat/conflict.h"
#include "sat/deeptrip/colouring.h"
#include "verify/deeptrip/engine.h"

namespace levelsmith::deeptrip {
namespace {

constexpr int kMostConflicts = 20'000;

// A random colour for each undecided cell, in a random order of precedence.
sat::Literals random_wishes(const Colouring& colouring, Random& random) {
  NumberGrid sketch = colouring.drawn();
  if (colouring.palette().empty()) return {};
  for (int& cell : sketch.cells) cell = random.pick(colouring.palette());
  sat::Literals wishes = colouring.literals_of(sketch);
  random.shuffle(wishes);
  return wishes;
}

class ColouringInstance : public Instance {
 public:
  explicit ColouringInstance(Colouring colouring) : colouring_(std::move(colouring)) {}

  const sat::Cnf& cnf() const override { return colouring_.cnf(); }
  std::vector<std::string> variable_names() const override { return colouring_.variable_names(); }
  std::string explain(const std::vector<sat::Constraint>& conflict) const override {
    return sat::describe(conflict);
  }
  sat::Literals wishes(Random& random) const override { return random_wishes(colouring_, random); }
  sat::Literals tie_breaks(const sat::Literals& held, Random& random) const override {
    return colouring_.tie_breaks(held, random);
  }
  Rows read(const sat::Solver& solver) const override { return colouring_.read(solver).rows(); }
  void exclude(const Rows& placed, const Verdict&) override { colouring_.exclude(NumberGrid(placed)); }

 private:
  Colouring colouring_;
};

// One changed tile changes a whole cascade, so there is no slope to climb: every step is a new colouring, and
// the verifier does the choosing.
class ColouringDesigner : public Designer {
 public:
  ColouringDesigner(Colouring colouring, Random& random, Budget& budget)
      : colouring_(std::move(colouring)), random_(random), solver_(colouring_.cnf(), budget) {}

  std::optional<Rows> propose() override {
    sat::Literals wishes = random_wishes(colouring_, random_);
    spend(colouring_.cnf().variables() * 4);
    const auto tie_breaks = [&](const sat::Literals& held) { return colouring_.tie_breaks(held, random_); };
    const int cells = colouring_.drawn().size();
    if (solver_.solve_nearest({}, wishes, cells, tie_breaks, cells, kMostConflicts) !=
        sat::Answer::kSatisfiable)
      return std::nullopt;
    return colouring_.read(solver_).rows();
  }
  std::optional<Rows> mutate(const Rows&) override { return propose(); }

  Candidate find_candidate(const Rows& layout, const Target&) override {
    constexpr int kMostCellsToProve = 25;
    Candidate found{layout, 0, 0};
    found.needs_optimum = colouring_.drawn().size() <= kMostCellsToProve;
    found.proof_expansions = found.needs_optimum ? 100'000 : 5'000;
    return found;
  }

  bool admits(const Rows& level) override {
    return solver_.solve(colouring_.literals_of(NumberGrid(level))) == sat::Answer::kSatisfiable;
  }
  void learn(const Rows& level, const Verdict&) override { colouring_.exclude(NumberGrid(level)); }

 private:
  Colouring colouring_;
  Random& random_;
  sat::Solver solver_;
};

NumberGrid grid_to_fill(const Request& request) {
  return request.pattern ? NumberGrid(*request.pattern)
                         : NumberGrid(request.size->width, request.size->height, NumberGrid::kUndecided);
}

class DeepTripGame : public Game {
 public:
  const Engine& engine() const override { return deeptrip::engine(); }
  std::vector<std::string_view> options() const override { return {"colors", "template"}; }

  void complete(Request& request, Budget&) const override {
    std::optional<Size> drawn_size;
    std::set<int> drawn;
    if (request.pattern) {
      if (const auto defect = find_grid_defect(*request.pattern, true)) throw MapError(*defect);
      const NumberGrid grid(*request.pattern);
      if (std::ranges::count(grid.cells, 0) > 0)
        throw MapError("a generated board is full, but this one has an empty cell");
      drawn_size = {grid.width, grid.height};
      drawn.insert(grid.cells.begin(), grid.cells.end());
      drawn.erase(NumberGrid::kUndecided);
    }
    complete_size(request, drawn_size, {4, 4});
    const auto present = static_cast<int>(drawn.size());
    complete_range(request, "colors", present, Range{std::max(present, 3), std::max(present, 4)});
  }

  std::optional<std::string> find_conflict(const Request& request, const Counts& counts,
                                           Budget& budget) const override {
    if (request.size->width == 1) return "a row of one cell cannot be rotated";
    const Colouring colouring(grid_to_fill(request), counts.at("colors"));
    if (sat::Solver(colouring.cnf(), budget).solve({}, kMostConflicts) != sat::Answer::kUnsatisfiable)
      return std::nullopt;
    return sat::describe(sat::minimal_conflict(colouring.cnf(), budget, kMostConflicts));
  }

  std::unique_ptr<Designer> designer(const Request& request, const Counts& counts, std::optional<Grade>,
                                     Random& random, Budget& budget) const override {
    return std::make_unique<ColouringDesigner>(Colouring(grid_to_fill(request), counts.at("colors")), random,
                                               budget);
  }

  std::unique_ptr<Instance> instance(const Level& map, const Placing& placing, Budget&) const override {
    if (const auto defect = find_grid_defect(map.rows, true)) throw MapError(map, *defect);
    const std::optional<int> colours =
        placing.counts.contains("colors") ? std::optional(placing.counts.at("colors")) : std::nullopt;
    return std::make_unique<ColouringInstance>(Colouring(NumberGrid(map.rows), colours));
  }
};

}  // namespace

const Game& game() {
  static const DeepTripGame instance;
  return instance;
}

}  // namespace levelsmith::deeptrip

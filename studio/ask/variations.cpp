#include "studio/ask/variations.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "gen/design/changes.h"
#include "gen/design/tighten.h"
#include "levels/walk.h"
#include "search/annealing.h"
#include "studio/review/overlays.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

int count_differing(const Board& first, const Board& second) {
  return static_cast<int>(
      std::ranges::count_if(first.cells(), [&](Cell cell) { return first.at(cell) != second.at(cell); }));
}

// All the moves, of a maze that takes no push.
std::string pushes_in(const Replay& solution) {
  std::string pushes = solution.moves_played;
  std::erase_if(pushes, [&](char move) { return solution.pushes > 0 && !is_one_of(move, kPushLetters); });
  return pushes;
}

// Anneals by small changes that leave the level solvable. A finished level is a peak, so the walk has to go
// down too.
class Wanderer {
 public:
  Wanderer(const Workshop& workshop, const Drawing& drawing, const Verdict& verdict, Heading heading,
           Random& random, Budget& budget)
      : workshop_(workshop),
        locks_(drawing.locks),
        heading_(heading),
        random_(random),
        budget_(budget),
        origin_{workshop.board_of(drawing.rows), *verdict.solution},
        points_(verdict.difficulty->points()) {}

  void run(const Offer& offer) {
    constexpr int kMostWalks = 24;
    for (int walks = 0; walks < kMostWalks && offered_.size() < kMostOffers; ++walks) {
      const std::optional<Stop> end = walk();
      if (!end) continue;
      const Rows rows = workshop_.rows_of(end->board);
      offered_.push_back(end->board);
      offer(rows, workshop_.assess(rows, kPatienceForAnOffer, budget_, end->solution));
    }
  }

 private:
  // These are in points.
  static constexpr double kLeastGain = 3;     // Less would not be felt.
  static constexpr double kGainPerOffer = 6;  // So that the last aims a grade or two away.
  static constexpr double kWidestLikeness = 8;
  static constexpr double kTemperature = 3;
  static constexpr double kPerChangedCell = 1.5;  // It keeps the level the designer's.
  static constexpr double kPerNook = 2;
  static constexpr int kCellsOfALikeness = 4;

  struct Stop {
    Board board;
    Replay solution;
    double gain = 0;  // In points, the way of the heading.
    int changed_cells = 0;
    int new_nooks = 0;
    double merit = 0;  // For the next offer.
  };

  // The score squeezes the points beyond the middle grades, so it takes more of them to get away from there.
  double gain_per_offer() const {
    const double squeezed =
        heading_ == Heading::kEasier ? points_ - floor_of(Grade::kExpert) : floor_of(Grade::kEasy) - points_;
    return kGainPerOffer + std::max(0.0, squeezed) / kMostOffers;
  }

  // How far it is from what the next offer should be.
  double miss_of(const Stop& stop) const {
    const auto offers = static_cast<double>(offered_.size() + 1);
    if (heading_ == Heading::kAlike) return std::abs(stop.changed_cells - kCellsOfALikeness - offers);
    return std::abs(stop.gain - gain_per_offer() * offers);
  }

  double merit_of(const Stop& stop) const {
    const double aside =
        heading_ == Heading::kAlike ? std::abs(stop.gain) / 2 : kPerChangedCell * stop.changed_cells;
    return -miss_of(stop) - aside - kPerNook * stop.new_nooks;
  }

  Stop with_merit(Stop stop) const {
    stop.merit = merit_of(stop);
    return stop;
  }

  bool is_fit(const Stop& stop) const {
    const auto is_offered = [&](const Board& other) { return count_differing(other, stop.board) <= 2; };
    if (stop.new_nooks > 0 || std::ranges::any_of(offered_, is_offered)) return false;
    if (heading_ != Heading::kAlike) return stop.gain >= kLeastGain;
    return std::abs(stop.gain) <= kWidestLikeness && stop.changed_cells >= kCellsOfALikeness &&
           pushes_in(stop.solution) != pushes_in(origin_.solution);
  }

  std::optional<Stop> walk() {
    constexpr int kMostSteps = 2500;
    constexpr int kStepsBeforeReturning = 250;
    constexpr double kNearEnough = 2;
    const double seconds = 0.25 * static_cast<double>(offered_.size() + 1);
    const Clock::time_point start = Clock::now();
    const auto has_arrived = [&](const Stop& stop) {
      const bool is_near =
          heading_ == Heading::kAlike || stop.changed_cells <= kCellsOfALikeness + 2 * std::ssize(offered_);
      return (is_near && miss_of(stop) <= kNearEnough) || seconds_since(start) > seconds;
    };
    std::optional<Stop> best;
    int steps = 0;
    const auto goes_on = [&](Stop& here) {
      if (steps % kStepsBeforeReturning == 0)
        here = with_merit(best && random_.chance(0.5) ? *best : origin_);
      return steps++ < kMostSteps && !(best && has_arrived(*best));
    };
    const auto shake = [&](const Stop& here, search::MeritBar&) {
      const std::optional<Stop> next = rate(shaken(here.board));
      return next ? std::optional(with_merit(*next)) : std::nullopt;
    };
    search::anneal(origin_, kTemperature, random_, goes_on, shake, [&](const Stop& here) {
      if (is_fit(here) && (!best || here.merit > best->merit)) best = here;
    });
    if (best) take_back_walls(*best);
    return best;
  }

  // A walk leaves changes behind that do nothing for it.
  void take_back_walls(Stop& stop) {
    for (const Cell cell : origin_.board.cells()) {
      if ((stop.board.at(cell) | origin_.board.at(cell)) != set_of(Piece::kWall) ||
          stop.board.at(cell) == origin_.board.at(cell))
        continue;
      Board trial = stop.board;
      trial.set(cell, origin_.board.at(cell));
      const std::optional<Stop> plainer =
          rate(without_pockets(workshop_.rules(), workshop_.variant(), std::move(trial), locks_));
      if (plainer && is_fit(*plainer) && merit_of(*plainer) > merit_of(stop)) stop = *plainer;
    }
  }

  // Two changes at once get past what neither can alone, such as a wall that moves.
  Board shaken(Board board) {
    for (int left = random_.chance(0.3) ? 2 : 1; left > 0; --left) {
      std::vector<Change> changes = changes_of(workshop_.rules(), board, locks_);
      std::erase_if(changes,
                    [](const Change& change) { return change.piece == Piece::kSnake && !change.to; });
      if (!changes.empty()) board = changed(std::move(board), random_.pick(changes));
    }
    return without_pockets(workshop_.rules(), workshop_.variant(), std::move(board), locks_);
  }

  int count_nooks(const Board& board) const {
    const auto is_nook = [&](Cell cell) {
      return std::ranges::count_if(kDirections,
                                   [&](Direction way) { return board.has_any(cell.step(way), kFixed); }) > 2;
    };
    return static_cast<int>(std::ranges::count_if(bare_floor(workshop_.rules(), board), is_nook));
  }

  std::optional<Stop> rate(const Board& board) {
    constexpr double kSeconds = 2;
    constexpr std::size_t kMostCellsKept = 2'000'000;
    budget_.check();
    if (rated_.size() * board.area() > kMostCellsKept) rated_.clear();
    const Rows rows = workshop_.rows_of(board);
    const auto [known, is_new] = rated_.try_emplace(rows);
    if (!is_new) return known->second;
    const std::optional<Replay> solution =
        workshop_.solve(rows, Question::Aim::kAny, kSeconds, budget_).solution;
    // Or the easiest level would be one that is over at once.
    if (!solution || solution->moves * 3 < origin_.solution.moves ||
        solution->pushes * 2 < origin_.solution.pushes)
      return std::nullopt;
    const std::optional<Difficulty> difficulty = workshop_.grade(rows, kSeconds, budget_);
    if (!difficulty || difficulty->guessed) return std::nullopt;
    return known->second = Stop{
               board, *solution, (difficulty->points() - points_) * (heading_ == Heading::kEasier ? -1 : 1),
               count_differing(board, origin_.board), std::max(0, count_nooks(board) - nooks_)};
  }

  const Workshop& workshop_;
  const std::set<Cell>& locks_;
  Heading heading_;
  Random& random_;
  Budget& budget_;
  Stop origin_;
  double points_;
  int nooks_ = count_nooks(origin_.board);
  std::map<Rows, std::optional<Stop>> rated_;
  std::vector<Board> offered_;
};

}  // namespace

void vary(const Workshop& workshop, const Drawing& drawing, const Verdict& verdict, Heading heading,
          Random& random, Budget& budget, const Offer& offer) {
  Wanderer(workshop, drawing, verdict, heading, random, budget).run(offer);
}

void tighten(const Workshop& workshop, const Drawing& drawing, const Verdict& verdict, Random& random,
             Budget& budget, const Offer& offer) {
  const Board level = workshop.board_of(drawing.rows);
  Board drawn = level;
  for (const Cell cell : bare_floor(workshop.rules(), level)) {
    if (!drawing.locks.contains(cell)) drawn.add(cell, Piece::kUndecided);
  }
  std::set<Rows> seen{workshop.rows_of(level)};
  for (int order = 0; order < kMostOffers; ++order) {
    Verdict tight = verdict;
    const auto keeps_optimum = [&](const Board& trial) {
      std::optional<Verdict> walled = verdict_if_as_good(workshop, trial, tight, budget);
      if (walled) tight.solution = std::move(walled->solution);
      return walled.has_value();
    };
    const Rows rows =
        workshop.rows_of(levelsmith::tighten(level, *verdict.solution, {drawn, keeps_optimum}, random));
    if (seen.insert(rows).second)
      offer(rows, workshop.assess(rows, kPatienceForAnOffer, budget, tight.solution));
  }
}

}  // namespace levelsmith::studio

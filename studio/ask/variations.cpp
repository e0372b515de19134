#include "studio/ask/variations.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "studio/ask/changes.h"
#include "studio/review/overlays.h"

namespace levelsmith::studio {
namespace {

constexpr double kSecondsForAnOffer = 0.3;

// A walk by small changes, each of which has to leave the level solvable and serve the heading.
class Wanderer {
 public:
  Wanderer(const Workshop& workshop, const Drawing& drawing, const Verdict& verdict, Heading heading,
           Random& random, Budget& budget)
      : workshop_(workshop),
        locks_(drawing.locks),
        heading_(heading),
        random_(random),
        budget_(budget),
        origin_{workshop.board_of(drawing.rows), *verdict.solution, verdict.difficulty->points()} {}

  void run(const Offer& offer) {
    constexpr int kMostWalks = 40;
    std::set<Rows> offered;
    for (int walks = 0; walks < kMostWalks && offered.size() < kMostOffers; ++walks) {
      const std::optional<Stop> end = walk(static_cast<int>(offered.size()) + 1);
      const Rows rows = end ? workshop_.rows_of(end->board) : Rows{};
      if (end && offered.insert(rows).second)
        offer(rows, workshop_.assess(rows, kSecondsForAnOffer, budget_, end->solution));
    }
  }

 private:
  static constexpr double kLeastGain = 3;     // In points; less would not be felt.
  static constexpr double kGainPerOffer = 6;  // So that the last is a grade or two away.
  static constexpr double kWidestLikeness = 8;
  static constexpr int kChangesOfALikeness = 4;

  struct Stop {
    Board board;
    Replay solution;
    double points;
  };

  double gain_of(const Stop& stop) const {
    return (stop.points - origin_.points) * (heading_ == Heading::kEasier ? -1 : 1);
  }

  bool is_progress(const Stop& from, const Stop& to) const {
    // Or the easiest level would be one that is over at once.
    if (to.solution.moves * 2 < origin_.solution.moves || to.solution.pushes * 2 < origin_.solution.pushes)
      return false;
    if (heading_ != Heading::kAlike) return gain_of(to) > gain_of(from) + 0.5;
    return std::abs(gain_of(to)) <= kWidestLikeness && to.solution.moves_played != from.solution.moves_played;
  }

  std::optional<Stop> walk(int ambition) {
    constexpr int kMostTriesInVain = 150;
    constexpr double kSecondsPerAmbition = 0.4;
    const Clock::time_point start = Clock::now();
    Stop here = origin_;
    int changes = 0;
    const auto has_arrived = [&] {
      if (heading_ == Heading::kAlike) return changes >= kChangesOfALikeness + ambition / 2;
      return gain_of(here) >=
             (seconds_since(start) < kSecondsPerAmbition * ambition ? kGainPerOffer * ambition : kLeastGain);
    };
    for (int in_vain = 0; in_vain < kMostTriesInVain && !has_arrived(); ++in_vain) {
      std::optional<Stop> next = rate(shaken(here.board));
      if (!next || !is_progress(here, *next)) continue;
      here = std::move(*next);
      ++changes;
      in_vain = 0;
    }
    const bool is_new =
        heading_ == Heading::kAlike ? here.board != origin_.board : gain_of(here) >= kLeastGain;
    return is_new ? std::optional(here) : std::nullopt;
  }

  // Two changes at once get past what neither can alone, such as a wall that moves.
  Board shaken(Board board) {
    for (int left = random_.chance(0.3) ? 2 : 1; left > 0; --left) {
      std::vector<Change> changes = changes_of(workshop_, board, locks_);
      std::erase_if(changes,
                    [](const Change& change) { return change.piece == Piece::kSnake && !change.to; });
      if (!changes.empty()) board = changed(std::move(board), random_.pick(changes));
    }
    return without_pockets(workshop_, std::move(board), locks_);
  }

  int count_nooks(const Board& board) const {
    const auto is_nook = [&](Cell cell) {
      return std::ranges::count_if(kDirections,
                                   [&](Direction way) { return board.has_any(cell.step(way), kFixed); }) > 2;
    };
    return static_cast<int>(std::ranges::count_if(bare_floor(workshop_, board), is_nook));
  }

  std::optional<Stop> rate(Board board) {
    constexpr double kSeconds = 2;
    budget_.check();
    const Rows rows = workshop_.rows_of(board);
    const auto [known, is_new] = rated_.try_emplace(rows);
    if (!is_new || count_nooks(board) > nooks_) return known->second;
    const Verdict verdict = workshop_.solve(rows, Question::Aim::kAny, kSeconds, budget_);
    const std::optional<Difficulty> difficulty =
        verdict.solution ? workshop_.grade(rows, kSeconds, budget_) : std::nullopt;
    if (difficulty) known->second = Stop{std::move(board), *verdict.solution, difficulty->points()};
    return known->second;
  }

  const Workshop& workshop_;
  const std::set<Cell>& locks_;
  Heading heading_;
  Random& random_;
  Budget& budget_;
  Stop origin_;
  int nooks_ = count_nooks(origin_.board);
  std::map<Rows, std::optional<Stop>> rated_;
};

}  // namespace

void vary(const Workshop& workshop, const Drawing& drawing, const Verdict& verdict, Heading heading,
          Random& random, Budget& budget, const Offer& offer) {
  Wanderer(workshop, drawing, verdict, heading, random, budget).run(offer);
}

void tighten(const Workshop& workshop, const Drawing& drawing, const Verdict& verdict, Random& random,
             Budget& budget, const Offer& offer) {
  const Board drawn = workshop.board_of(drawing.rows);
  std::vector<Cell> cells = bare_floor(workshop, drawn);
  std::erase_if(cells, [&](Cell cell) { return drawing.locks.contains(cell); });
  std::set<Rows> seen{workshop.rows_of(drawn)};
  for (int order = 0; order < kMostOffers; ++order) {
    Board board = drawn;
    Verdict tight = verdict;
    random.shuffle(cells);
    // What the solution does not touch goes first, so that the rest is judged in a small room.
    for (const bool may_search : {false, true}) {
      for (const Cell cell : cells) {
        Verdict asked = tight;
        asked.optimal &= may_search;
        std::optional<Verdict> walled =
            board.at(cell) == 0 ? verdict_if_idle(workshop, board, asked, cell, budget) : std::nullopt;
        if (!walled) continue;
        board.add(cell, Piece::kWall);
        tight.solution = std::move(walled->solution);
      }
    }
    const Rows rows = workshop.rows_of(board);
    if (seen.insert(rows).second)
      offer(rows, workshop.assess(rows, kSecondsForAnOffer, budget, tight.solution));
  }
}

}  // namespace levelsmith::studio

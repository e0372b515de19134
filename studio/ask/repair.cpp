#include "studio/ask/repair.h"

#include <algorithm>

#include "gen/design/changes.h"

namespace levelsmith::studio {
namespace {

// Breadth first, by the number of changes.
class Mender {
 public:
  Mender(const Workshop& workshop, const std::set<Cell>& locks, Budget& budget, const Offer& offer)
      : workshop_(workshop), locks_(locks), budget_(budget), offer_(offer) {}

  std::optional<int> run(const Rows& rows) {
    try_out(workshop_.board_of(rows));
    for (int count = 1; count <= kMostRepairChanges; ++count) {
      const std::vector<Lost> before = std::exchange(lost_, {});
      for_each_change(before, true, [&](Board board, const Lost&) { try_out(std::move(board)); });
      if (offers_ > 0) return count;
      // These can only make way for a later change. Before the last they would be too many.
      if (count + 1 >= kMostRepairChanges) continue;
      for_each_change(before, false, [&](Board board, const Lost& parent) {
        if (is_new(board) && !workshop_.rules().find_defect(workshop_.rows_of(board)))
          lost_.push_back({std::move(board), parent.deadlock});
      });
    }
    return std::nullopt;
  }

 private:
  static constexpr double kSeconds = 0.5;

  struct Lost {
    Board board;
    std::vector<Fact> deadlock;  // While all of these hold, the level stays lost.
  };

  void for_each_change(const std::vector<Lost>& levels, bool touches_deadlock,
                       const std::function<void(Board, const Lost&)>& visit) {
    for (const Lost& level : levels) {
      for (const Change& change : changes_of(workshop_.rules(), level.board, locks_)) {
        if (offers_ == kMostOffers) return;
        // A new wall helps only as a shield.
        if (change.piece == Piece::kWall && change.to && level.board.count(Piece::kSnake) == 0) continue;
        const auto is_touched = [&](const Fact& fact) {
          return fact.cell == change.from || fact.cell == change.to;
        };
        if ((level.deadlock.empty() || std::ranges::any_of(level.deadlock, is_touched)) == touches_deadlock)
          visit(changed(level.board, change), level);
      }
    }
  }

  bool is_new(const Board& board) {
    constexpr std::size_t kBytesPerCell = 12;  // With its share of the rows and the facts.
    budget_.tick(board.area());
    charge_.set(seen_.size() * board.area() * kBytesPerCell);
    return seen_.insert(workshop_.rows_of(board)).second;
  }

  void try_out(Board board) {
    if (!is_new(board)) return;
    const Rows rows = workshop_.rows_of(board);
    Verdict verdict = workshop_.solve(rows, Question::Aim::kAny, kSeconds, budget_);
    if (verdict.status == Status::kUnsolvable)
      lost_.push_back({std::move(board), std::move(verdict.deadlock)});
    if (!verdict.solution) return;
    offer_(rows, workshop_.assess(rows, kPatienceForAnOffer, budget_, verdict.solution));
    ++offers_;
  }

  const Workshop& workshop_;
  const std::set<Cell>& locks_;
  Budget& budget_;
  const Offer& offer_;
  MemoryCharge charge_{budget_};
  std::set<Rows> seen_;
  std::vector<Lost> lost_;
  int offers_ = 0;
};

}  // namespace

std::optional<int> repair(const Workshop& workshop, const Drawing& drawing, Budget& budget,
                          const Offer& offer) {
  return Mender(workshop, drawing.locks, budget, offer).run(drawing.rows);
}

}  // namespace levelsmith::studio

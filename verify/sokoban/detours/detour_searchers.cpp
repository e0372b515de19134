#include "verify/sokoban/detours/detour_searchers.h"

#include "verify/sokoban/detours/bounded_play.h"

namespace levelsmith::sokoban {
namespace {

constexpr int kDetourWords = 8;  // Enough for a board of 30 x 20.

// What both searchers start from.
template <class Bits>
struct DetourRoom {
  DetourRoom(const Room& room, Budget& budget) : bits(room), potential(room, budget) {}

  bool has_matching() const { return potential.matching_bound() != search::kHopeless; }
  Cost pushes_with(Cost detours) const {
    return has_matching() ? potential.matching_bound() + 2 * detours : 0;
  }

  BitRoom<Bits> bits;
  Potential potential;
};

// A search that is taken up again has to walk down its line first, so a slice must be well longer than that.
std::int64_t detour_slice(std::int64_t expansions, const search::Effort& effort) {
  return std::max<std::int64_t>({expansions, 200, effort.expanded / 32});
}

template <class Bits>
class DetourSearcher : public Searcher {
 public:
  DetourSearcher(const Room& room, Budget& budget, search::Effort& effort)
      : room_(room, budget),
        effort_(effort),
        bound_({room_.bits, PlayMode::kForward}, room_.potential, room_.bits.goals, room_.bits.none(), budget,
               effort),
        play_(room_.bits, room_.potential, bound_, budget, effort) {}

  search::Outcome run(std::int64_t expansions) override {
    if (!room_.has_matching()) return search::Outcome::kExhausted;
    if (!bound_.is_exact()) {
      bound_.raise(detour_slice(expansions, effort_));
      return bound_.least() == kEndlessDetours ? search::Outcome::kFound : search::Outcome::kUnfinished;
    }
    if (known_bound_ > lower_bound()) return search::Outcome::kFound;
    const search::Outcome outcome = play_.run(lower_bound(), detour_slice(expansions, effort_));
    has_won_ = outcome == search::Outcome::kFound;
    return outcome == search::Outcome::kUnfinished ? outcome : search::Outcome::kFound;
  }

  std::optional<std::vector<Push>> solution() const override {
    return has_won_ ? std::optional(play_.solution()) : std::nullopt;
  }
  Cost lower_bound() const override { return room_.pushes_with(bound_.least()); }
  void exchange(Blackboard& blackboard) override { known_bound_ = blackboard.lower_bound; }

 private:
  DetourRoom<Bits> room_;
  search::Effort& effort_;
  DetourBound<Bits> bound_;
  BoundedPlay<Bits> play_;
  Cost known_bound_ = 0;
  bool has_won_ = false;
};

// A push is counted forwards if it starts outside a zone around the goals, and backwards if inside, so never
// twice. No one width of that zone is best for every level, so it tries wider and wider ones.
template <class Bits>
class SplitDetourSearcher : public Searcher {
 public:
  SplitDetourSearcher(const Room& room, Budget& budget, search::Effort& effort)
      : room_(room, budget), budget_(budget), effort_(effort), zone_(room_.bits.goals) {}

  search::Outcome run(std::int64_t expansions) override {
    if (!room_.has_matching()) return search::Outcome::kExhausted;
    if (!inner_ && !widen()) return search::Outcome::kFound;
    // With no detour inside, the other searcher's bound is no worse.
    const bool counts_outer = inner_->least() > 0 && !outer_->is_exact();
    if (!inner_->is_exact()) inner_->raise(detour_slice(expansions, effort_));
    if (counts_outer) outer_->raise(detour_slice(expansions, effort_));
    most_detours_ = std::max(most_detours_, inner_->least() + outer_->least());
    if (inner_->is_exact() && (inner_->least() == 0 || outer_->is_exact())) inner_.reset();
    return search::Outcome::kUnfinished;
  }

  Cost lower_bound() const override { return room_.pushes_with(most_detours_); }

 private:
  bool widen() {
    const BitRoom<Bits>& bits = room_.bits;
    const Bits before = zone_;
    for (int i = 0; i < std::max(1, width_ / 2); ++i) zone_ |= bits.around(zone_, bits.floor() - bits.start);
    if (width_ > 0 && zone_ == before) return false;
    width_ += std::max(1, width_ / 2);
    const Bits outside = bits.floor() - zone_;
    inner_.emplace(DirectedRoom<Bits>(bits, PlayMode::kBackward), room_.potential, outside | bits.start,
                   outside, budget_, effort_);
    outer_.emplace(DirectedRoom<Bits>(bits, PlayMode::kForward), room_.potential, zone_, zone_, budget_,
                   effort_);
    return true;
  }

  DetourRoom<Bits> room_;
  Budget& budget_;
  search::Effort& effort_;
  Bits zone_;
  int width_ = 0;
  std::optional<DetourBound<Bits>> inner_;
  std::optional<DetourBound<Bits>> outer_;
  Cost most_detours_ = 0;
};

template <template <class> class Kind>
std::unique_ptr<Searcher> make_narrow(const Room& room, Budget& budget, search::Effort& effort) {
  if (room.plan.words() <= 4) return std::make_unique<Kind<Bitboard<4>>>(room, budget, effort);
  return std::make_unique<Kind<Bitboard<kDetourWords>>>(room, budget, effort);
}

}  // namespace

bool suits_detours(const Room& room) {
  return room.plan.width() < 64 && room.plan.words() <= kDetourWords;
}

std::unique_ptr<Searcher> make_detour_searcher(const Room& room, Budget& budget, search::Effort& effort) {
  return make_narrow<DetourSearcher>(room, budget, effort);
}

std::unique_ptr<Searcher> make_split_detour_searcher(const Room& room, Budget& budget,
                                                     search::Effort& effort) {
  return make_narrow<SplitDetourSearcher>(room, budget, effort);
}

}  // namespace levelsmith::sokoban

#include "verify/sokoban/fess/packing_plan.h"

#include <algorithm>
#include <map>
#include <memory>
#include <set>

namespace levelsmith::sokoban {
namespace {

// Which start each box that was taken away goes to. A box may be moved on to another start that it could
// reach.
class SinkMatching {
 public:
  explicit SinkMatching(std::size_t sinks) : holder_(sinks) {}

  // `reachable` are numbers of starts. Returns false, and changes nothing, if none can be made free.
  bool add(std::vector<int> reachable) {
    std::vector<bool> tried(holder_.size());
    return place(std::make_shared<const std::vector<int>>(std::move(reachable)), tried);
  }

 private:
  using Box = std::shared_ptr<const std::vector<int>>;

  bool place(const Box& box, std::vector<bool>& tried) {
    auto sink = std::ranges::find_if(*box, [&](int at) { return !holder_[at]; });
    if (sink == box->end()) {
      sink = std::ranges::find_if(*box, [&](int at) {
        if (tried[at]) return false;
        tried[at] = true;
        return place(holder_[at], tried);
      });
    }
    if (sink != box->end()) holder_[*sink] = box;
    return sink != box->end();
  }

  std::vector<Box> holder_;
};

// A position of the backward search, with some of the goals emptied.
struct Unpacking {
  std::vector<Square> boxes;
  Square player;
  SinkMatching sinks;
  std::vector<Phase> phases;  // Last first.
  MemoryCharge charge;
  int cost = 0;
};

// An Unpacking on the open list. Most are never taken up, so a parking is not played until then.
struct Prospect {
  std::shared_ptr<const Unpacking> state;
  std::optional<MacroMove> parking;
  int cost;
};

class Planner : public PackingPlanner {
 public:
  // Best first by the boxes left, from each region in which the player could end.
  Planner(const Room& room, PlanWeights weights, Budget& budget)
      : room_(room),
        weights_(weights),
        finder_(room, budget),
        budget_(budget),
        charge_(budget),
        sink_rank_(room.plan.squares(), -1) {
    for (int i = 0; i < std::ssize(room_.boxes); ++i) sink_rank_[room_.boxes[i]] = i;
    std::vector<bool> covered(room_.plan.squares());
    for (const Square goal : room_.goals) covered[goal] = true;
    for (const Square square : room_.plan.floor()) {
      if (covered[square]) continue;
      finder_.set(room_.goals, square);
      // A square that a snake sees would stand for all the safe floor around it.
      if (!finder_.in_reach(square) && !open_.empty()) continue;
      for (const Square other : room_.plan.floor())
        covered[other] = covered[other] || (finder_.in_reach(other) && finder_.in_reach(square));
      add({share({room_.goals,
                  square,
                  SinkMatching(room_.boxes.size()),
                  {{room_.goals, {}}},
                  MemoryCharge(budget_)}),
           {},
           0});
    }
    best_ = open_.begin()->second.state;
    const auto boxes = std::ssize(room_.boxes);
    tries_left_ = kMostWork / (boxes * std::ssize(room_.plan.floor())) + boxes;
  }

  std::optional<std::vector<Phase>> advance() override {
    if (tries_left_-- > 0 && !open_.empty() && !best_->boxes.empty()) {
      const std::shared_ptr<const Unpacking> next = play(open_.extract(open_.begin()).mapped());
      finder_.set(next->boxes, next->player);
      if (!seen_.emplace(next->boxes, finder_.first_in_reach()).second) return std::nullopt;
      if (next->boxes.size() < best_->boxes.size()) best_ = next;
      expand(next);
      charge_.set(open_.size() * 2 * kBytesPerBlock +
                  seen_.size() * (2 * kBytesPerBlock + room_.boxes.size() * sizeof(Square)));
      return std::nullopt;
    }
    std::vector<Phase> phases = best_->phases;
    if (!best_->boxes.empty()) phases.push_back({{}, best_->boxes});
    std::ranges::reverse(phases);
    return phases;
  }

 private:
  static constexpr std::int64_t kMostWork = 6'000'000;
  static constexpr std::size_t kBytesPerBlock = 64;  // Of the heap, besides what it holds.
  static constexpr int kCostOfNarrowExit = 4;

  struct Exit {
    Square box;
    std::vector<int> sinks;
  };
  struct Parking {
    MacroMove macro;
    int cost;
    int tie;
  };

  std::shared_ptr<const Unpacking> share(Unpacking state) {
    budget_.tick(std::ssize(state.boxes) * (std::ssize(state.phases) + 10) + 20 * std::ssize(state.phases));
    std::size_t squares = 5 * room_.boxes.size();  // The boxes, and a shared pointer for each start.
    for (const Phase& phase : state.phases) squares += phase.base.size() + phase.targets.size();
    const auto shared = std::make_shared<Unpacking>(std::move(state));
    shared->charge.set(squares * sizeof(Square) + (2 * shared->phases.size() + 4) * kBytesPerBlock);
    return shared;
  }

  std::shared_ptr<const Unpacking> play(const Prospect& prospect) {
    if (!prospect.parking) return prospect.state;
    Unpacking next = *prospect.state;
    std::ranges::replace(next.boxes, prospect.parking->from, prospect.parking->to);
    std::ranges::sort(next.boxes);
    next.player = prospect.parking->player;
    next.phases.push_back({next.boxes, {}});
    next.cost = prospect.cost;
    return share(std::move(next));
  }

  void add(Prospect prospect, int tie = 0) {
    constexpr std::size_t kMostWaiting = 4000;
    budget_.tick(10);
    const std::pair rank{static_cast<int>(prospect.state->boxes.size()) * weights_.box_left + prospect.cost,
                         tie};
    if (open_.size() >= kMostWaiting && rank >= open_.rbegin()->first) return;
    budget_.tick(80);
    open_.emplace(rank, std::move(prospect));
    if (open_.size() > kMostWaiting) open_.erase(std::prev(open_.end()));
  }

  // The finder must hold the state.
  void find_moves(const Unpacking& state, std::vector<Exit>& exits, MeteredVector<Parking>& parkings) {
    const auto is_goal = [&](Square square) {
      return room_.board.has(room_.plan.cell(square), Piece::kGoal);
    };
    for (const Square box : state.boxes) {
      Exit exit{box, {}};
      if (sink_rank_[box] >= 0) exit.sinks.push_back(sink_rank_[box]);
      for (const MacroMoveFinder::Arrival& arrival : finder_.arrivals(box, PlayMode::kBackward)) {
        if (arrival.pushes == 0) continue;
        if (sink_rank_[arrival.square] >= 0) exit.sinks.push_back(sink_rank_[arrival.square]);
        const bool on_goal = is_goal(arrival.square);
        // Best if it splits no floor, leaves the goals, and goes far.
        parkings.push_back({{box, arrival.square, arrival.player},
                            1 + weights_.box_on_goal * (on_goal - is_goal(box)) +
                                weights_.region * (arrival.regions - finder_.regions()),
                            arrival.regions * 1000 + on_goal * 100 - arrival.pushes});
      }
      if (exit.sinks.empty()) continue;
      budget_.tick(50 + 5 * std::ssize(room_.boxes));
      std::ranges::sort(exit.sinks);
      exit.sinks.erase(std::unique(exit.sinks.begin(), exit.sinks.end()), exit.sinks.end());
      if (SinkMatching(state.sinks).add(exit.sinks)) exits.push_back(std::move(exit));
    }
  }

  void expand(const std::shared_ptr<const Unpacking>& state) {
    std::vector<Exit> exits;
    MeteredVector<Parking> parkings(budget_);
    find_moves(*state, exits, parkings);
    std::size_t widest = 0;
    for (const Exit& exit : exits) widest = std::max(widest, exit.sinks.size());
    // A box that gets to few starts only uses up the near ones, which the first boxes to be packed will need.
    const bool free = widest * 100 >= state->boxes.size() * weights_.wide_exit;
    if (!exits.empty() && (free || weights_.takes_narrow_exits)) {
      Unpacking next = *state;
      Phase& phase = next.phases.emplace_back();
      for (const Exit& exit : exits) {
        if (exit.sinks.size() < std::min(widest, state->boxes.size()) || !next.sinks.add(exit.sinks))
          continue;
        phase.targets.push_back(exit.box);
        std::erase(next.boxes, exit.box);
      }
      phase.base = next.boxes;
      if (!free) next.cost += kCostOfNarrowExit * static_cast<int>(phase.targets.size());
      const int cost = next.cost;
      add({share(std::move(next)), {}, cost});
    }
    if (free) return;
    for (const auto& [macro, cost, tie] : parkings) add({state, macro, state->cost + cost}, tie);
  }

  const Room& room_;
  PlanWeights weights_;
  MacroMoveFinder finder_;
  Budget& budget_;
  MemoryCharge charge_;  // For open_ and seen_.
  std::vector<int> sink_rank_;
  std::multimap<std::pair<int, int>, Prospect> open_;
  std::set<std::pair<std::vector<Square>, Square>> seen_;
  std::shared_ptr<const Unpacking> best_;
  std::int64_t tries_left_ = 0;
};

}  // namespace

std::unique_ptr<PackingPlanner> make_packing_planner(const Room& room, PlanWeights weights, Budget& budget) {
  return std::make_unique<Planner>(room, weights, budget);
}

}  // namespace levelsmith::sokoban

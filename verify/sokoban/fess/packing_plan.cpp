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

// The goals part emptied.
struct Unpacking {
  std::vector<Square> boxes;
  Square player;
  SinkMatching sinks;
  std::vector<Phase> phases;  // Last first.
  MemoryCharge charge;
  int cost = 0;
};

class Planner {
 public:
  Planner(const Room& room, MacroMoveFinder& finder, Budget& budget)
      : room_(room), finder_(finder), budget_(budget), sink_rank_(room.plan.squares(), -1) {}

  // Best first by the boxes left, from each region in which the player could end.
  std::vector<Phase> plan() {
    for (int i = 0; i < std::ssize(room_.boxes); ++i) sink_rank_[room_.boxes[i]] = i;
    std::vector<bool> covered(room_.plan.squares());
    for (const Square goal : room_.goals) covered[goal] = true;
    for (const Square square : room_.plan.floor()) {
      if (covered[square]) continue;
      finder_.set(room_.goals, square);
      for (const Square other : room_.plan.floor())
        covered[other] = covered[other] || finder_.in_reach(other);
      add({room_.goals,
           square,
           SinkMatching(room_.boxes.size()),
           {{room_.goals, {}}},
           MemoryCharge(budget_)});
    }
    Unpacking best = open_.begin()->second;
    const auto boxes = std::ssize(room_.boxes);
    for (auto tries = kMostWork / (boxes * std::ssize(room_.plan.floor())) + boxes;
         tries > 0 && !open_.empty() && !best.boxes.empty(); --tries) {
      Unpacking next = std::move(open_.extract(open_.begin()).mapped());
      finder_.set(next.boxes, next.player);
      if (!seen_.emplace(next.boxes, finder_.first_in_reach()).second) continue;
      if (next.boxes.size() < best.boxes.size()) best = next;
      expand(next);
    }
    if (!best.boxes.empty()) best.phases.push_back({{}, best.boxes});
    std::ranges::reverse(best.phases);
    return best.phases;
  }

 private:
  static constexpr std::int64_t kMostWork = 6'000'000;
  // What is held against a plan, in parkings.
  static constexpr int kCostOfBoxLeft = 2;
  static constexpr int kCostOfNarrowExit = 4;

  void add(Unpacking state, int tie = 0) {
    constexpr std::size_t kMostWaiting = 4000;
    budget_.tick(std::ssize(state.boxes) * std::ssize(state.phases));
    const std::pair rank{static_cast<int>(state.boxes.size()) * kCostOfBoxLeft + state.cost, tie};
    if (open_.size() >= kMostWaiting && rank >= open_.rbegin()->first) return;
    std::size_t squares = 5 * room_.boxes.size();  // The boxes, and a shared pointer for each start.
    for (const Phase& phase : state.phases) squares += phase.base.size() + phase.targets.size();
    state.charge.set(squares * sizeof(Square));
    open_.emplace(rank, std::move(state));
    if (open_.size() > kMostWaiting) open_.erase(std::prev(open_.end()));
  }

  void expand(const Unpacking& state) {
    struct Exit {
      Square box;
      std::vector<int> sinks;
    };
    std::vector<Exit> exits;
    MeteredVector<std::pair<MacroMove, int>> parkings(budget_);
    for (const Square box : state.boxes) {
      Exit exit{box, {}};
      if (sink_rank_[box] >= 0) exit.sinks.push_back(sink_rank_[box]);
      for (const MacroMoveFinder::Arrival& arrival : finder_.arrivals(box, Flow::kBackward)) {
        if (arrival.pushes == 0) continue;
        if (sink_rank_[arrival.square] >= 0) exit.sinks.push_back(sink_rank_[arrival.square]);
        const bool on_goal = room_.board.has(room_.plan.cell(arrival.square), Piece::kGoal);
        // Best if it splits no floor, leaves the goals, and goes far.
        parkings.push_back(
            {{box, arrival.square, arrival.player}, arrival.regions * 1000 + on_goal * 100 - arrival.pushes});
      }
      std::ranges::sort(exit.sinks);
      exit.sinks.erase(std::unique(exit.sinks.begin(), exit.sinks.end()), exit.sinks.end());
      if (SinkMatching(state.sinks).add(exit.sinks)) exits.push_back(std::move(exit));
    }
    std::size_t widest = 0;
    for (const Exit& exit : exits) widest = std::max(widest, exit.sinks.size());
    // A box that gets to few starts only uses up the near ones, which the first boxes to be packed will need.
    const bool free = widest * 2 >= state.boxes.size();
    if (!exits.empty()) {
      Unpacking next = state;
      Phase& phase = next.phases.emplace_back();
      for (const Exit& exit : exits) {
        if (exit.sinks.size() < std::min(widest, state.boxes.size()) || !next.sinks.add(exit.sinks)) continue;
        phase.targets.push_back(exit.box);
        std::erase(next.boxes, exit.box);
      }
      phase.base = next.boxes;
      if (!free) next.cost += kCostOfNarrowExit * static_cast<int>(phase.targets.size());
      add(std::move(next));
    }
    if (free) return;
    for (const auto& [macro, tie] : parkings) {
      Unpacking next = state;
      std::ranges::replace(next.boxes, macro.from, macro.to);
      std::ranges::sort(next.boxes);
      next.player = macro.player;
      next.phases.push_back({next.boxes, {}});
      ++next.cost;
      add(std::move(next), tie);
    }
  }

  const Room& room_;
  MacroMoveFinder& finder_;
  Budget& budget_;
  std::vector<int> sink_rank_;
  std::multimap<std::pair<int, int>, Unpacking> open_;
  std::set<std::pair<std::vector<Square>, Square>> seen_;
};

}  // namespace

std::vector<Phase> plan_packing(const Room& room, MacroMoveFinder& finder, Budget& budget) {
  return Planner(room, finder, budget).plan();
}

}  // namespace levelsmith::sokoban

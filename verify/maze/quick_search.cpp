// Most rocks of a large maze have nothing to do with the next key, and A* drowns in their shuffles. This
// search is greedy, by the relaxed play's pushes, and takes its choices from several queues in turn, so that
// none can trap it. Every choice is in the last queue, so a search that runs dry is a proof.

#include "verify/maze/quick_search.h"

#include <algorithm>
#include <array>
#include <utility>

#include "search/open_list.h"
#include "verify/astar_answer.h"
#include "verify/maze/choices.h"

namespace levelsmith::maze {
namespace {

using search::NodeId;

class QuickSearch {
 public:
  QuickSearch(const Labyrinth& maze, Budget& budget, Finding& finding)
      : maze_(maze),
        finding_(finding),
        budget_(budget),
        choices_(maze, budget),
        relaxed_(maze),
        table_(choices_.state().size(), budget),
        steps_(budget),
        step_to_(budget),
        uses_(maze.plan.squares() * kCountersPerSquare, 0, budget),
        queues_{search::OpenList(budget), search::OpenList(budget), search::OpenList(budget)} {}

  void run(std::int64_t expansions) {
    choices_.go_to_start();
    if (visit(search::kNoNode)) return;
    for (std::size_t turn = 0; table_.size() < expansions; ++turn) {
      if (queues_[kFresh].empty()) return record_exhaustion(finding_);
      search::OpenList& queue = queues_[turn % queues_.size()];
      while (!queue.empty()) {
        const NodeId index = queue.pop().node;
        Step& step = steps_[index];
        if (std::exchange(step.is_taken, true)) continue;
        choices_.go_to(table_.state(step.parent), step.choice);
        if (visit(index)) return;
        break;
      }
    }
  }

 private:
  // More than 1, or the search would not take a key that leaves the next to be shielded.
  static constexpr Cost kPushesPerKey = 2;
  static constexpr std::size_t kCountersPerSquare = 256;

  enum Queue {
    kHelpful,  // The pushes with which the relaxed play begins, nearest first.
    kNovel,    // First the choices that have come up least often with as many keys left.
    kFresh,    // The same, and at the same distance.
  };

  // A position is worked out only when its step leaves a queue.
  struct Step {
    NodeId parent;
    Choice choice;
    bool is_taken = false;
  };

  // Returns whether the position is won.
  bool visit(NodeId step) {
    const auto [node, is_new] = table_.insert(choices_.state());
    ++finding_.effort.generated;
    if (!is_new) return false;
    step_to_.push_back(step);
    if (choices_.is_won()) {
      record_solution(node);
      return true;
    }
    ++finding_.effort.expanded;
    budget_.tick(maze_.plan.squares() * 16);
    if (!relaxed_.is_hopeful(choices_.position())) return false;
    const auto keys = static_cast<Cost>(choices_.position().keys.size());
    const Cost distance = relaxed_.count_pushes() + kPushesPerKey * keys;
    choices_.list(listed_);
    for (const Choice choice : listed_) {
      const auto index = static_cast<NodeId>(steps_.size());
      steps_.push_back({node, choice});
      const Cost uses = count_use(choice, keys, distance);
      if (choice.to == kNoSquare || std::ranges::count(relaxed_.first_pushes(), choice) > 0)
        queues_[kHelpful].push({distance, uses, index});
      queues_[kNovel].push({count_use(choice, keys, kFar), distance, index});
      queues_[kFresh].push({uses, distance, index});
    }
    return false;
  }

  // How often the choice has come up with these keys left, at this distance. Choices may share a counter: it
  // only orders them.
  Cost count_use(Choice choice, Cost keys, Cost distance) {
    std::uint16_t& uses =
        uses_[combine(combine(keys, distance), combine(choice.from, choice.to)) % uses_.size()];
    constexpr std::uint16_t kMostCounted = 1000;  // Each count is a bucket of a queue.
    return uses < kMostCounted ? uses++ : uses;
  }

  void record_solution(NodeId won) {
    std::vector<Choice> path;
    for (NodeId step = step_to_[won]; step != search::kNoNode; step = step_to_[steps_[step].parent])
      path.push_back(steps_[step].choice);
    std::ranges::reverse(path);
    finding_.solution = choices_.write(path);
    finding_.status = Status::kSolvable;
  }

  const Labyrinth& maze_;
  Finding& finding_;
  Budget& budget_;
  Choices choices_;
  RelaxedPlay relaxed_;
  search::StateTable table_;
  MeteredVector<Step> steps_;
  MeteredVector<NodeId> step_to_;  // For each position.
  MeteredVector<std::uint16_t> uses_;
  std::array<search::OpenList, 3> queues_;
  std::vector<Choice> listed_;
};

}  // namespace

void search_any(const Labyrinth& maze, std::int64_t expansions, Budget& budget, Finding& finding) {
  QuickSearch(maze, budget, finding).run(expansions);
}

}  // namespace levelsmith::maze

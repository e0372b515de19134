// Feature-space search, after Shoham and Schaeffer, "The FESS Algorithm" (IEEE CoG 2020).
//
// No one number says how near a large level is to solved. So positions are sorted into cells by several
// features, and the cells take turns: a dead end that looks good in one respect costs only its own cell's
// share of the time. Within a cell, the next macro move is the one that needs the fewest departures from what
// some simple advisors suggest. That count starts afresh at a novel position.

#include "verify/sokoban/fess/feature_search.h"

#include <algorithm>
#include <deque>
#include <map>
#include <queue>

#include "search/state_table.h"
#include "verify/grid/position_codec.h"
#include "verify/sokoban/fess/advisors.h"
#include "verify/sokoban/fess/novelty.h"
#include "verify/sokoban/fess/pruner.h"
#include "verify/sokoban/fess/shorten.h"

namespace levelsmith::sokoban {
namespace {

using search::kNoNode;
using search::NodeId;

class FeatureSearch : public Searcher {
 public:
  FeatureSearch(const Room& room, const std::vector<Phase>& plan, Budget& budget, search::Effort& effort)
      : room_(room),
        budget_(budget),
        effort_(effort),
        finder_(room, budget),
        evaluator_(room, plan, finder_, budget),
        pruner_(make_pruner(room, budget)),
        novelty_(room, budget),
        codec_(room.plan.squares(), room.live, static_cast<int>(room.boxes.size())),
        state_(codec_.words()),
        positions_(codec_.words(), budget),
        arrived_(codec_.words(), budget),
        nodes_(budget),
        options_(budget),
        candidates_(budget),
        boxes_(room.boxes) {
    codec_.pack(boxes_, room.player, state_.data());
    enter(kNoNode, {kNoSquare, kNoSquare, room.player}, 0);
  }

  search::Outcome run(std::int64_t expansions) override {
    for (const std::int64_t last = effort_.expanded + expansions;
         effort_.expanded < last && won_ == kNoNode;) {
      if (cells_.empty()) return search::Outcome::kExhausted;
      const auto cell = next_cell();
      take_turn(cell->second);
      if (cell->second.empty()) cells_.erase(cell);
    }
    return won_ == kNoNode ? search::Outcome::kUnfinished : search::Outcome::kFound;
  }

  std::optional<std::vector<Push>> solution() const override {
    if (won_ == kNoNode) return std::nullopt;
    std::vector<MacroMove> macros;
    for (NodeId node = won_; node != 0; node = positions_.parent(node)) macros.push_back(nodes_[node].macro);
    std::ranges::reverse(macros);
    return shorten(room_, std::move(macros), budget_);
  }

 private:
  static constexpr std::ptrdiff_t kMostOptions = 64;

  struct Node {
    MacroMove macro;
    int unpacked;
    std::uint64_t cell;
    std::size_t next_option;
    std::size_t options_end;
  };
  // A node's best untried option.
  struct Offer {
    int weight;
    std::uint64_t merit;
    NodeId node;

    bool operator<(const Offer& other) const {
      return std::tie(weight, merit, other.node) > std::tie(other.weight, other.merit, node);
    }
  };
  using Offers = std::priority_queue<Offer, MeteredVector<Offer>, std::less<>>;

  // Sweeps run from the best cell down, for 2, 4, 2, 8, 2, 4, 2, 16... cells, so the best get the most turns.
  std::map<std::uint64_t, Offers>::iterator next_cell() {
    auto cell = cells_.upper_bound(last_cell_);
    if (cell == cells_.end() || --left_in_sweep_ < 0) {
      cell = cells_.begin();
      left_in_sweep_ = std::int64_t{2} << std::countr_zero(++sweeps_);
    }
    last_cell_ = cell->first;
    return cell;
  }

  void load(NodeId node) {
    std::ranges::copy(positions_.state(node), state_.begin());
    codec_.list_pieces(state_.data(), boxes_);
    pruner_->set(boxes_);
  }

  void offer_next(NodeId node) {
    const Node& at = nodes_[node];
    if (at.next_option == at.options_end) return;
    const Option& option = options_[at.next_option];
    Offers& offers = cells_.try_emplace(at.cell, std::less<>(), MeteredVector<Offer>(budget_)).first->second;
    offers.push({positions_.cost(node) + !option.advised, option.merit, node});
  }

  void take_turn(Offers& offers) {
    while (!offers.empty()) {
      const Offer offer = offers.top();
      offers.pop();
      const Option option = options_[nodes_[offer.node].next_option++];
      offer_next(offer.node);
      load(offer.node);
      if (!option.advised && is_useless(option.macro())) continue;
      codec_.move_piece(state_.data(), option.from, option.to);
      std::ranges::replace(boxes_, Square{option.from}, Square{option.to});
      if (enter(offer.node, option.macro(), offer.weight)) return;
    }
  }

  // Known to lead to a position that was seen before, or is lost.
  bool is_useless(const MacroMove& macro) {
    budget_.tick(100);
    ++effort_.generated;
    codec_.move_piece(state_.data(), macro.from, macro.to);
    codec_.set_player(state_.data(), macro.player);
    const bool seen = arrived_.find(state_) != kNoNode;
    codec_.move_piece(state_.data(), macro.to, macro.from);
    return seen || pruner_->loses(macro);
  }

  // Adds the position in boxes_ and state_, if it is new.
  bool enter(NodeId parent, const MacroMove& macro, int weight) {
    codec_.set_player(state_.data(), macro.player);
    arrived_.insert(state_);
    finder_.set(boxes_, macro.player);
    codec_.set_player(state_.data(), finder_.first_in_reach());
    const auto [node, is_new] = positions_.insert(state_);
    if (!is_new) return false;
    ++effort_.expanded;
    if (std::ranges::all_of(room_.goals, [&](Square goal) { return finder_.has_box(goal); })) won_ = node;

    const Features features = evaluator_.set(boxes_);
    const bool stays = parent != kNoNode && nodes_[parent].unpacked == features.unpacked;
    positions_.link(node, parent,
                    novelty_.note(boxes_, stays ? macro.to : kNoSquare, features.unpacked) ? 0 : weight);
    // A step back stays in the cell that it started from, which keeps the cells few.
    const std::uint64_t cell =
        parent == kNoNode ? features.cell() : std::min(features.cell(), nodes_[parent].cell);
    pruner_->set(boxes_);
    list_candidates(macro.player);
    advise(candidates_, features, [&](const MacroMove& advised) { return is_useless(advised); });
    const auto kept = candidates_.begin() + std::min(std::ssize(candidates_), kMostOptions);
    std::ranges::partial_sort(candidates_, kept, {}, [](const Candidate& candidate) {
      const Option& option = candidate.option;
      return std::tuple(candidate.useless, !option.advised, option.merit, option.from, option.to,
                        option.player);
    });
    const std::size_t first = options_.size();
    for (auto candidate = candidates_.begin(); candidate != kept && !candidate->useless; ++candidate)
      options_.push_back(candidate->option);
    nodes_.push_back({macro, features.unpacked, cell, first, options_.size()});
    offer_next(node);
    return true;
  }

  void list_candidates(Square player) {
    constexpr std::size_t kMostStops = 200;  // Farther off, in a vast room, only goals are worth a stop.
    candidates_.clear();
    pruner_->find_movable(player, movable_);
    for (const Square box : movable_) {
      const std::span<const MacroMoveFinder::Arrival> arrivals = finder_.arrivals(box, PlayMode::kForward);
      for (std::size_t i = 1; i < arrivals.size(); ++i) {
        const MacroMoveFinder::Arrival& arrival = arrivals[i];
        if (i > kMostStops && !std::ranges::binary_search(room_.goals, arrival.square)) continue;
        const Features features = evaluator_.after(box, arrival);
        const auto narrow = [](Square square) { return static_cast<std::uint16_t>(square); };
        candidates_.push_back(
            {{features.merit(), narrow(box), narrow(arrival.square), narrow(arrival.player), false},
             features});
      }
    }
  }

  const Room& room_;
  Budget& budget_;
  search::Effort& effort_;
  MacroMoveFinder finder_;
  FeatureEvaluator evaluator_;
  std::unique_ptr<Pruner> pruner_;
  Novelty novelty_;
  PositionCodec codec_;
  std::vector<Word> state_;
  search::StateTable positions_;  // The cost of each is its weight.
  search::StateTable
      arrived_;  // The same by the player's very square, which a macro move knows without a flood fill.
  MeteredVector<Node> nodes_;
  std::deque<Option, Metered<Option>> options_;
  MeteredVector<Candidate> candidates_;
  std::vector<Square> boxes_;
  std::vector<Square> movable_;
  std::map<std::uint64_t, Offers> cells_;
  std::uint64_t last_cell_ = 0;
  std::int64_t left_in_sweep_ = 0;
  std::uint64_t sweeps_ = 0;
  NodeId won_ = kNoNode;
};

}  // namespace

std::unique_ptr<Searcher> make_feature_searcher(const Room& room, const std::vector<Phase>& plan,
                                                Budget& budget, search::Effort& effort) {
  return std::make_unique<FeatureSearch>(room, plan, budget, effort);
}

std::unique_ptr<Searcher> make_feature_searcher(const Room& room, Budget& budget, search::Effort& effort) {
  const std::unique_ptr<PackingPlanner> planner = make_packing_planner(room, {}, budget);
  for (;;) {
    if (const auto plan = planner->advance()) return make_feature_searcher(room, *plan, budget, effort);
  }
}

}  // namespace levelsmith::sokoban

#include "gen/puzzlescript/marks.h"

#include <utility>

#include "gen/puzzlescript/tuning.h"
#include "levels/puzzlescript/interpreter.h"
#include "search/state_table.h"
#include "verify/puzzlescript/move_cache.h"
#include "verify/puzzlescript/regions.h"

namespace levelsmith::puzzlescript {
namespace {

// How a position was first reached.
struct Way {
  MoveCache::Place place;
  int moves = 0;
  int changes = 0;       // From one piece to another.
  int begun = kNothing;  // The fact that its last deed began.

  int worth() const { return moves + tuning::kMovesPerChange * changes; }
};

class MarkFinder {
 public:
  MarkFinder(const Brief& brief, const Site& site, Sketch bare, std::vector<int> counts, Random& random,
             Budget& budget)
      : brief_(brief),
        site_(site),
        bare_(std::move(bare)),
        counts_(std::move(counts)),
        random_(random),
        budget_(budget),
        seen_(1, budget),
        bearers_(counts_.size()) {
    for (const Mark& mark : brief.marks) {
      for (int index = 0; index < site.area(); ++index) {
        const bool is_free = site.freedoms[index] != Site::Freedom::kNone && bare_[index] != brief.wall;
        may_take_.push_back(is_free && brief.stacks.with(bare_[index], mark.object) != kNothing);
      }
    }
  }

  void roam(const Stage& start, std::int64_t most_positions) {
    const Reach reach(*brief_.book, start, budget_);
    Machine machine(reach, false, budget_);
    machine.forget_win_conditions();
    MoveCache cache(machine, budget_);
    const std::vector<Word>& player_bits = machine.program().player_bits;
    bool follows_player = false;
    for (const Mark& mark : brief_.marks) {
      planes_.push_back(machine.program().planes_of(mark.bearers));
      for (const int object : mark.bearers.objects)
        follows_player = follows_player || is_among(object, brief_.script->player.objects);
    }
    MeteredVector<Way> ways(1, Way{}, budget_);
    cache.node_at({}) = 0;
    visit(machine, ways[0]);
    const int moves = static_cast<int>(brief_.script->moves().size());
    for (NodeId node = 0; node < ways.size() && node < most_positions; ++node) {
      budget_.tick(2);
      const Way from = ways[node];
      for (int move = 0; move < moves; ++move) {
        Way way = from;
        if (cache.play(way.place, static_cast<Motion>(move)) != Machine::Result::kPlayed ||
            std::exchange(cache.node_at(way.place), 0) != kNoNode)
          continue;
        ++way.moves;
        const bool is_walk = way.place.board == from.place.board;
        if (!is_walk) {
          const int ended = first_own_fact(cache.board(from.place), cache.board(way.place), player_bits);
          way.changes += ended == kNothing || ended != from.begun;
          way.begun = first_own_fact(cache.board(way.place), cache.board(from.place), player_bits);
        }
        ways.push_back(way);
        if (is_walk && !follows_player) continue;
        cache.take_machine_to(way.place);
        visit(machine, way);
      }
    }
  }

  std::optional<Sketch> farthest() {
    constexpr std::size_t kMostTried = 40;
    const std::size_t tried = std::min(kMostTried, placings_.size());
    std::ranges::partial_sort(placings_, placings_.begin() + static_cast<std::ptrdiff_t>(tried), {},
                              [](const Placing& one) { return std::pair(-one.worth, one.first); });
    for (const Placing& placing : std::span(placings_).first(tried)) {
      if (std::optional<Sketch> marked = sketch_of(placing); marked && brief_.allows(site_, *marked))
        return marked;
    }
    return std::nullopt;
  }

 private:
  // Its spots are numbered by mark and then by cell, and hashed by a sum, so that one is easily exchanged.
  struct Placing {
    int worth;
    std::size_t first;
    std::size_t end;
  };
  static Word hash_of(int spot) { return mix(spot + 1); }

  void visit(const Machine& machine, const Way& way) {
    budget_.tick(2);
    for (std::size_t mark = 0; mark < bearers_.size(); ++mark) {
      bearers_[mark].clear();
      for (int i = 0; i < machine.program().words; ++i) {
        for_each_bit(machine.word_of(planes_[mark], i), static_cast<int>(mark) * site_.area() + i * kWordBits,
                     [&](int spot) { bearers_[mark].push_back(spot); });
      }
      const auto surplus = std::ssize(bearers_[mark]) - counts_[mark];
      const Mark& own = brief_.marks[mark];
      if (own.is_one_to_one()) continue;
      if (surplus < 0 ? own.each_needs_a_bearer : surplus > 0 && own.each_bearer_needs_one) return;
    }
    subsets_left_ = kMostSubsets;
    choose(0, 0, wanted(0), 0, way);
  }

  int wanted(std::size_t mark) const {
    if (mark == bearers_.size()) return 0;
    const Mark& own = brief_.marks[mark];
    if (!own.each_needs_a_bearer && !own.each_bearer_needs_one) return 1;
    const auto bearers = static_cast<int>(bearers_[mark].size());
    return own.is_one_to_one() ? bearers : std::min(counts_[mark], bearers);
  }

  // With more bearers than marks, any of them may be the ones that count.
  void choose(std::size_t mark, int first, int left, Word hash, const Way& way) {
    if (mark == bearers_.size()) return record(hash, way);
    if (left == 0) return choose(mark + 1, 0, wanted(mark + 1), hash, way);
    for (int place = first; place + left <= std::ssize(bearers_[mark]) && subsets_left_ > 0; ++place) {
      chosen_.push_back(bearers_[mark][place]);
      choose(mark, place + 1, left - 1, hash + hash_of(chosen_.back()), way);
      chosen_.pop_back();
    }
  }

  void record(Word hash, const Way& way) {
    --subsets_left_;
    budget_.tick(1);
    if (!seen_.insert({&hash, 1}).second) return;
    worths_.push_back(way.worth());
    const bool fits = std::ranges::all_of(chosen_, [&](int spot) { return may_take_[spot]; });
    if (!fits || way.moves == 0) return;
    placings_.push_back({way.worth(), spots_.size(), spots_.size() + chosen_.size()});
    spots_.insert(spots_.end(), chosen_.begin(), chosen_.end());
  }

  // Where it opens no short cut, or the least.
  int spot_for_a_spare(int mark, std::span<const int> spots, const Sketch& sketch, int worth) {
    Word hash = 0;
    for (const int spot : spots) hash += hash_of(spot);
    std::pair best(-1.0, kNothing);
    for (int index = 0; index < site_.area(); ++index) {
      const int spare = mark * site_.area() + index;
      if (!may_take_[spare] || sketch[index] != bare_[index]) continue;
      int least = worth;
      for (const int spot : spots) {
        const Word other = hash - hash_of(spot) + hash_of(spare);
        if (const NodeId known = seen_.find({&other, 1}); known != kNoNode)
          least = std::min(least, worths_[known]);
      }
      best = std::max(best, {least + random_.fraction(), spare});
    }
    return best.second;
  }

  std::optional<Sketch> sketch_of(const Placing& placing) {
    const auto spots = std::span(spots_).subspan(placing.first, placing.end - placing.first);
    Sketch marked = bare_;
    std::vector<int> left = counts_;
    const auto put = [&](int spot) {
      if (spot == kNothing) return false;
      const int index = spot % site_.area();
      marked.set(index, brief_.stacks.with(marked[index], brief_.marks[spot / site_.area()].object));
      --left[spot / site_.area()];
      return marked[index] != kNothing;
    };
    if (!std::ranges::all_of(spots, put)) return std::nullopt;
    for (int mark = 0; mark < std::ssize(left); ++mark) {
      while (left[mark] > 0 && !brief_.marks[mark].is_one_to_one()) {
        if (!put(spot_for_a_spare(mark, spots, marked, placing.worth))) return std::nullopt;
      }
    }
    return marked;
  }

  static constexpr int kMostSubsets = 40;

  const Brief& brief_;
  const Site& site_;
  Sketch bare_;
  std::vector<int> counts_;  // Of each mark.
  Random& random_;
  Budget& budget_;
  std::vector<bool> may_take_;  // For each spot.
  std::vector<Program::Planes> planes_;
  search::StateTable seen_;  // The hashes of placings,
  std::vector<int> worths_;  // and the worth of the first way to each.
  std::vector<Placing> placings_;
  std::vector<int> spots_;
  std::vector<std::vector<int>> bearers_;  // These three are of the position at hand.
  std::vector<int> chosen_;
  int subsets_left_ = 0;
};

}  // namespace

std::optional<Sketch> with_farthest_marks(const Brief& brief, const Site& site, const Sketch& sketch,
                                          std::int64_t most_positions, Random& random, Budget& budget) {
  Sketch bare = sketch;
  std::vector<int> counts;
  for (const Mark& mark : brief.marks) {
    int& count = counts.emplace_back();
    for (int index = 0; index < site.area(); ++index) {
      if (!is_among(mark.object, brief.stacks.objects_of(bare[index]))) continue;
      bare.set(index, brief.stacks.without(bare[index], mark.object));
      if (bare[index] == kNothing || site.freedoms[index] == Site::Freedom::kNone) return std::nullopt;
      ++count;
    }
  }
  const Script& script = *brief.script;
  const Interpreter start(script, read_position(script, sketch.rows(script)));
  if (start.endless_line()) return std::nullopt;
  MarkFinder finder(brief, site, std::move(bare), std::move(counts), random, budget);
  try {
    finder.roam(start.position().stage, most_positions);
  } catch (const NeedsDecoration&) {
    return std::nullopt;
  }
  return finder.farthest();
}

}  // namespace levelsmith::puzzlescript

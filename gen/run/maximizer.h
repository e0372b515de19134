#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "gen/design/slice.h"
#include "gen/run/journal.h"

namespace levelsmith {

// Searches for the levels of a prepared request that have the most of its measure. Lineages race: most of the
// work goes to those that have come farthest. Each slice is planned from those that are a fixed number
// before it, so the result depends on how many have run, and on neither threads nor timing.
class Maximizer {
 public:
  // The best level of a lineage.
  struct Leader {
    std::uint64_t lineage;
    double merit;
    GradedLevel level;
    Fingerprints prints{};  // Those that tell it from the other leaders.
  };

  // Goes on from where the journal ends.
  Maximizer(const Game& game, const Request& request, Journal& journal);

  // Ends with the request's effort, or returns the limit that came first. Calls `on_gain` when the leaders
  // change.
  std::optional<Limit> run(int jobs, std::size_t bytes, const Budget& budget,
                           const std::function<void()>& on_gain);

  // Best first, and at most as many as the request counts.
  const std::vector<Leader>& leaders() const { return leaders_; }
  const Tally& tally() const { return tally_; }

 private:
  // A lineage that is still in the race.
  struct Contender {
    SliceEnd slice_end;
    int slices_in_vain = 0;  // Since it last rose.

    double promise() const;
  };

  bool is_full() const { return std::ssize(leaders_) == request_.share(); }
  bool is_done() const;
  Slice plan();
  // Returns whether the leaders have changed.
  bool commit(const UnitResult& result);
  void follow(const SliceEnd& slice_end);
  bool offer(Leader leader);

  const Game& game_;
  const Request& request_;
  Journal& journal_;
  std::vector<Contender> contenders_;
  std::vector<Leader> leaders_;
  std::deque<Slice> planned_;
  std::uint64_t next_turn_ = 0;
  std::int64_t fruitless_ = 0;
  Tally tally_;
};

}  // namespace levelsmith

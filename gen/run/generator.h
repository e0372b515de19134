#pragma once

#include <array>
#include <atomic>
#include <deque>
#include <functional>
#include <optional>
#include <string>

#include "gen/design/tally.h"
#include "gen/game.h"
#include "gen/run/journal.h"
#include "gen/run/neighbours.h"
#include "gen/run/prepare.h"
#include "gen/run/variety.h"

namespace levelsmith {

// Makes the levels of a prepared request. Each grade has a stream of numbered units of work, and the streams
// take turns. Units run on any thread but are committed in order, so the suite depends on neither threads nor
// timing.
class Generator {
 public:
  struct Made {
    GradedLevel level;
    Spool::Place place;
  };
  struct Stream {
    std::optional<Grade> grade;
    std::int64_t wanted = 0;
    std::int64_t made = 0;
    std::int64_t adopted = 0;  // The levels that shards offered it.
    double wasted_effort = 0;  // Of the units since the last new level.
    int second_rates = 0;      // The dull or alike levels that it has turned away since the last good one.
    double misses = 0;         // The units in a row that gave only a stand-in.
    std::vector<Made> stand_ins;
    bool was_reached = false;
    bool took_the_last = false;
    std::int64_t stood_in = 0;
    bool is_out_of_reach = false;  // The levels that it lacked are wanted of other grades.
    std::atomic<bool> closed = false;

    bool is_full() const { return made == wanted && !is_out_of_reach; }
  };

  // Goes on from where the journal ends.
  Generator(const Game& game, const Request& request, Journal& journal);

  // Takes in a level that a shard made for the grade `made_as`, unless an earlier one is too like it.
  void adopt(GradedLevel level, Grade made_as);
  // After the last of those: run() is only to replace the levels that adopt() turned away.
  void top_up_only();

  // From now on it is told of each level that is kept.
  void on_level(std::function<void(const GradedLevel&)> listener) { listener_ = std::move(listener); }

  // Returns the limit that cut the run short, if one did. `on_progress` gets the number of levels made.
  std::optional<Limit> run(int jobs, std::size_t bytes, const Budget& budget,
                           const std::function<void(std::int64_t)>& on_progress);

  const std::deque<Stream>& streams() const { return streams_; }
  const Tally& tally() const { return tally_; }
  const Neighbours& neighbours() const { return neighbours_; }
  std::int64_t made() const { return journal_.spool().kept(); }
  std::int64_t made(Grade grade) const { return made_[static_cast<int>(grade)]; }
  std::int64_t unproved() const { return unproved_; }

  // Visits the levels, easiest first, titled and annotated for a suite file.
  void for_each_level(const std::function<void(const Level&, const Verdict&)>& visit);

 private:
  Stream& stream_of(std::uint64_t turn) { return streams_[turn % streams_.size()]; }
  // Returns why the suite does not take the level, or takes note of it.
  std::optional<std::string_view> admit(const GradedLevel& level, Stream& stream);
  void offer(const Made& made, Stream& stream);
  void take_stand_in(std::vector<Made>& stand_ins, Stream& stream);
  void hold_back(Made made, Stream& stream);
  // At the end, as far as levels are missing. The journal does not record it.
  void take_what_is_held_back();
  double most_waste(const Stream& stream) const;
  // Once all streams are closed, gives the levels that some lack to the others. If all lack some, they are
  // tried again with full patience. Returns whether there is more to do.
  bool share_out_what_is_missing();
  void commit(const Journal::Entry& entry);

  const Game& game_;
  const Request& request_;
  Journal& journal_;
  std::deque<Stream> streams_;
  std::uint64_t next_turn_ = 0;
  bool insists_ = false;
  Variety variety_;
  Neighbours neighbours_;
  Tally tally_;
  std::array<std::int64_t, kGrades.size()> made_{};
  std::int64_t unproved_ = 0;
  std::function<void(const GradedLevel&)> listener_;
};

}  // namespace levelsmith

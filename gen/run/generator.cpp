#include "gen/run/generator.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gen/design/tuning.h"
#include "gen/run/admission.h"
#include "gen/run/level_record.h"
#include "gen/run/suite_notes.h"
#include "gen/run/unit_attempt.h"
#include "support/in_order.h"

namespace levelsmith {
namespace {

int grades_between(const GradedLevel& level, const Generator::Stream& stream) {
  return std::abs(static_cast<int>(level.verdict.difficulty->score.grade()) -
                  static_cast<int>(stream.grade.value_or(Grade::kBeginner)));
}

}  // namespace

Generator::Generator(const Game& game, const Request& request, Journal& journal)
    : game_(game), request_(request), journal_(journal) {
  // The levels of the whole run are dealt to the grades in turn, and a shard takes a run of them.
  const auto shares = std::max<std::int64_t>(1, std::ssize(request.grades));
  const auto [first, end] = request.shard_range();
  for (std::int64_t i = 0; i < shares; ++i) {
    Stream& stream = streams_.emplace_back();
    if (!request.grades.empty()) stream.grade = request.grades[i];
    stream.wanted = (end + shares - 1 - i) / shares - (first + shares - 1 - i) / shares;
    stream.closed = stream.wanted == 0;
  }
  journal.replay([&](const Journal::Entry& entry) {
    // Release 1.1.0 went on with a grade that would be given up now, and its levels must stay.
    const Stream& stream = stream_of(entry.turn);
    if (std::ranges::all_of(streams_, &Stream::closed) &&
        (stream.is_full() || std::ranges::none_of(streams_, &Stream::is_full)))
      share_out_what_is_missing();
    commit(entry);
    next_turn_ = entry.turn + 1;
  });
}

std::optional<std::string_view> Generator::admit(const GradedLevel& level, Stream& stream) {
  if (stream.made == stream.wanted) return "surplus";
  if (const auto cause = find_exclusion(request_, level)) return cause;
  const Fingerprints prints = distinguishing_prints(request_, level);
  if (const auto cause = variety_.find_repetition(prints)) return cause;
  const int rank = level.verdict.difficulty->rank();
  std::optional<Character> character = game_.character(level.rows, *level.verdict.solution);
  std::optional<std::string_view> blemish;
  if (level.standing == GradedLevel::Standing::kDull) {
    blemish = "nothing to find";
  } else if (level.standing == GradedLevel::Standing::kNew && character && compares_neighbours(request_)) {
    blemish = neighbours_.find_likeness(rank, *character);
  }
  stream.wasted_effort = 0;
  if (blemish && stream.second_rates < tuning::kSecondRatesInARow) {
    ++stream.second_rates;
    return blemish;
  }
  stream.second_rates = blemish ? stream.second_rates - tuning::kPriceOfASecondRate : 0;
  variety_.add(prints);
  if (character) neighbours_.add(rank, std::move(*character));
  return std::nullopt;
}

void Generator::offer(const Made& made, Stream& stream) {
  const Verdict& verdict = made.level.verdict;
  if (const auto cause = admit(made.level, stream)) return tally_.reject(*cause);
  journal_.spool().keep(verdict.difficulty->rank(), made.place);
  ++made_[static_cast<int>(verdict.difficulty->score.grade())];
  ++stream.made;
  stream.stood_in +=
      made.level.standing == GradedLevel::Standing::kStandIn && grades_between(made.level, stream) > 0;
  unproved_ += !verdict.optimal;
  if (listener_) listener_(made.level);
}

// The one that comes nearest, or for an expert's the longest.
void Generator::take_stand_in(std::vector<Made>& stand_ins, Stream& stream) {
  const auto best = std::ranges::min_element(stand_ins, {}, [&](const Made& one) {
    return std::pair(stream.grade == Grade::kExpert ? 0 : grades_between(one.level, stream),
                     -one.level.verdict.solution->moves);
  });
  offer(*best, stream);
  stand_ins.erase(best);
}

// After several misses in a row the grade counts as out of reach, and every second stand-in is taken. A miss
// by one grade counts half, and so does one of a grade that has been reached before.
void Generator::hold_back(Made made, Stream& stream) {
  stream.misses += (grades_between(made.level, stream) == 1 ? 0.5 : 1) * (stream.was_reached ? 0.5 : 1);
  // A level that just missed its grade is one of the better ones of the grade below.
  const Grade grade = made.level.verdict.difficulty->score.grade();
  const auto own = std::ranges::find(streams_, grade, &Stream::grade);
  if (grade < stream.grade && grades_between(made.level, stream) == 1 && own != streams_.end() &&
      !own->closed) {
    made.level.standing = GradedLevel::Standing::kNew;
    offer(made, *own);
    own->closed = own->made == own->wanted;
    return;
  }
  stream.stand_ins.push_back(std::move(made));
  const double trial =
      tuning::kMissesInARow * std::sqrt(static_cast<double>(stream.wanted) / 2) * request_.patience;
  if (stream.misses < trial || std::exchange(stream.took_the_last, false)) return;
  take_stand_in(stream.stand_ins, stream);
  stream.took_the_last = true;
}

void Generator::take_what_is_held_back() {
  const auto take = [&](Stream& from, Stream& stream) {
    while (stream.made < stream.wanted && !from.stand_ins.empty()) take_stand_in(from.stand_ins, stream);
  };
  for (Stream& stream : streams_) take(stream, stream);
  for (Stream& stream : streams_) {
    for (Stream& other : streams_) take(other, stream);
  }
}

void Generator::commit(const Journal::Entry& entry) {
  Stream& stream = stream_of(entry.turn);
  tally_ += entry.result.tally;
  stream.wasted_effort += entry.result.wasted_effort;
  for (std::size_t i = 0; i < entry.places.size(); ++i) {
    const GradedLevel& level = entry.result.levels[i];
    if (level.standing == GradedLevel::Standing::kStandIn) {
      hold_back({level, entry.places[i]}, stream);
    } else {
      stream.misses = 0;
      stream.was_reached = true;
      offer({level, entry.places[i]}, stream);
    }
  }
  stream.closed =
      stream.made == stream.wanted || stream.wasted_effort > most_waste(stream) * request_.patience;
}

// A grade that nobody named is given up early, unless it has stand-ins of its own.
double Generator::most_waste(const Stream& stream) const {
  if (!request_.may_miss_grades || insists_ || stream.misses > 0) return tuning::kMostWastedEffort;
  const double waste = tuning::kWasteOfATrial * std::sqrt(static_cast<double>(stream.wanted));
  return std::min(tuning::kMostWastedEffort, stream.was_reached ? tuning::kTrialsOnceReached * waste : waste);
}

bool Generator::share_out_what_is_missing() {
  take_what_is_held_back();
  std::vector<Stream*> heirs;
  std::vector<Stream*> lacking;
  for (Stream& stream : streams_) {
    if (stream.is_full()) heirs.push_back(&stream);
    if (stream.made < stream.wanted) lacking.push_back(&stream);
  }
  if (!request_.may_miss_grades || insists_ || lacking.empty()) return false;
  insists_ = heirs.empty();
  for (std::size_t i = 0; i < lacking.size() && !insists_; ++i) {
    Stream& stream = *lacking[i];
    stream.is_out_of_reach = true;
    for (; stream.wanted > stream.made; --stream.wanted) {
      Stream* const heir = std::ranges::min(heirs, {}, [&](const Stream* one) {
        return std::pair(one->wanted,
                         std::abs(static_cast<int>(*one->grade) - static_cast<int>(*stream.grade)));
      });
      ++heir->wanted;
    }
  }
  for (Stream& stream : streams_) stream.closed = stream.made == stream.wanted;
  return true;
}

void Generator::adopt(GradedLevel level, Grade made_as) {
  const auto named = std::ranges::find(streams_, made_as, &Stream::grade);
  // A level that was graded again may have left its grade. It then counts where there is room.
  const auto has_room = [](const Stream& stream) { return stream.adopted < stream.wanted; };
  const auto stream =
      named != streams_.end() && has_room(*named) ? named : std::ranges::find_if(streams_, has_room);
  if (stream == streams_.end()) return tally_.reject("surplus");
  ++stream->adopted;
  UnitResult result;
  level.standing = GradedLevel::Standing::kSettled;
  result.levels.push_back(std::move(level));
  commit(journal_.append(stream - streams_.begin(), std::move(result)));
}

void Generator::top_up_only() {
  constexpr std::uint64_t kBeyondAnyShard = std::uint64_t{1} << 48;  // Their units would only repeat them.
  next_turn_ = kBeyondAnyShard * streams_.size();
  for (Stream& stream : streams_) {
    stream.wanted = stream.adopted;
    stream.closed = stream.made == stream.wanted;
  }
}

std::optional<Limit> Generator::run(int jobs, std::size_t bytes, const Budget& budget,
                                    const std::function<void(std::int64_t)>& on_progress) {
  SharedMemory memory(bytes);
  std::optional<Limit> limit;
  const auto next = [&]() -> std::optional<std::uint64_t> {
    for (std::size_t tried = 0; tried < streams_.size() && !limit; ++tried, ++next_turn_) {
      if (!stream_of(next_turn_).closed) return next_turn_++;
    }
    return std::nullopt;
  };
  const auto work = [&](std::uint64_t turn) {
    const Stream& stream = stream_of(turn);
    const std::uint64_t number = turn / streams_.size() * request_.shard.count + request_.shard.index;
    return attempt_unit(turn, memory, budget, stream.closed,
                        [&](Budget& own) { return run_unit(game_, request_, stream.grade, number, own); });
  };
  on_progress(made());
  // Which turns are begun beyond the last one committed depends on timing, so a new round starts from there.
  std::uint64_t first_open_turn = next_turn_;
  do {
    next_turn_ = first_open_turn;
    run_in_order(jobs, static_cast<std::size_t>(jobs) * 32, next, work, [&](UnitAttempt done) {
      if (stream_of(done.number).closed || limit) return;
      limit = done.limit;
      first_open_turn = done.number + 1;
      if (!limit) commit(journal_.append(done.number, std::move(done.result)));
      on_progress(made());
    });
  } while (!limit && share_out_what_is_missing());
  if (limit == Limit::kTime) take_what_is_held_back();
  on_progress(made());
  return limit;
}

void Generator::for_each_level(const std::function<void(const Level&, const Verdict&)>& visit) {
  SuiteNumbering numbering(game_);
  journal_.spool().for_each_kept([&](std::string_view record) {
    const GradedLevel graded = from_record(record);
    visit(numbering.entry_for(graded), graded.verdict);
  });
}

}  // namespace levelsmith

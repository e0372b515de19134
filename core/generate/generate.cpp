#include "core/generate/generate.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/generate/check.h"
#include "core/generate/checkpoint.h"
#include "core/generate/shard_parts.h"
#include "gen/run/generator.h"
#include "gen/run/maximizer.h"
#include "gen/run/suite_notes.h"
#include "levels/sokoban/boxoban.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

class GenerateCall {
 public:
  GenerateCall(GenerateRequest request, Host& host, GenerateListener listener)
      : request_(std::move(request)),
        host_(host),
        listener_(std::move(listener)),
        game_(check_request(request_, host)) {}

  GenerateResult run(Budget& budget) {
    constexpr double kUsualSearchSeconds = 60;
    const std::optional<double> seconds = settings_.seconds;
    budget.with_seconds(levels_.maximize && !levels_.effort ? seconds.value_or(kUsualSearchSeconds)
                                                            : seconds);
    try {
      if (request_.output.format().name == "boxoban" && !levels_.pattern) suit_boxoban();
      output_.emplace(request_.output, host_);
      if (fits(budget.with_cancel(&host_.interrupts(true)))) make(budget);
    } catch (const LimitReached& reached) {
      result_.end = End::kNotBegun;
      result_.limit = reached.limit();
    }
    result_.request = std::move(levels_);
    result_.seconds = seconds_since(start_);
    return std::move(result_);
  }

 private:
  using End = GenerateResult::End;
  using Visit = std::function<void(const Level&, const Verdict&)>;
  using ForEachLevel = std::function<void(const Visit&)>;

  // Boards are padded to 10x10, as loaders expect, unless the size asks for a larger square.
  void suit_boxoban() {
    levels_.pieces.try_emplace("boxes", Range{sokoban::kBoxobanBoxes, sokoban::kBoxobanBoxes});
    std::optional<int>& side = request_.output.boxoban_side;
    const std::optional<Size> size = levels_.size;
    if (side && !size) levels_.size = {*side, *side};
    if (side || !size || size->width != size->height) return;
    if (size->width > sokoban::kBoxobanSide) side = size->width;
    if (size->width < sokoban::kBoxobanSide)
      host_.tell(
          fmt::format("Boards are padded to 10x10; --boxoban-size {0} keeps them {0}x{0}.", size->width));
  }

  bool fits(Budget& budget) {
    const auto asked = levels_.pieces;
    try {
      std::optional<std::string> conflict = prepare(game_, levels_, budget);
      for (const std::string& line : game_.describe(levels_)) host_.tell(line);
      if (conflict) {
        result_.end = End::kConflict;
        result_.conflict = std::move(*conflict);
        return false;
      }
    } catch (const MapError& error) {
      throw InputError(fmt::format("{}: {}", request_.template_path, error.what()));
    }
    for (const auto& [name, range] : asked) {
      const Range fitting = levels_.pieces.at(name);
      if (fitting != range)
        host_.tell(fmt::format("Of --{} {}, only {} can fit.", name, range.text(), fitting.text()));
    }
    return true;
  }

  // Finds out before the work whether the format can hold such levels. Only Sokoban's formats tell one level
  // from another.
  void try_format() const {
    if (&game_ != games().front()) return output_->try_out(game_, levels_.variant, nullptr, levels_.share());
    const auto snakes = levels_.pieces.find("snakes");
    Level sample;
    sample.rows.assign(std::max(levels_.size->height, 3), std::string(std::max(levels_.size->width, 5), '#'));
    sample.rows[1].replace(1, 3, levels_.overlap ? "+$ " : "@$.");
    if (snakes != levels_.pieces.end() && snakes->second.high > 0) sample.rows[0][0] = 'S';
    output_->try_out(game_, levels_.variant, &sample, levels_.share());
  }

  void make(Budget& budget) {
    if (settings_.named.contains("format") || request_.output.path || request_.output.notation())
      try_format();
    if (request_.parts && !settings_.named.contains("shard"))
      return join_parts(ShardParts(*request_.parts), budget);
    if (request_.parts) {
      request_.output = {.path = ShardParts(*request_.parts).prepare_for(levels_.shard)};
      output_.emplace(request_.output, host_);
      listener_.on_level = nullptr;
    }
    const Checkpoint checkpoint(request_.output.path.value_or("-"), request_.resumes, host_);
    const std::optional<std::uint64_t> seed = request_.seed ? request_.seed : checkpoint.seed();
    begin(seed ? *seed : fresh_seed());
    if (checkpoint.is_finished(suite_.header, levels_.share()) && !listener_.on_level) {
      result_.end = End::kAlreadyWritten;
      return host_.tell(fmt::format("{} is already complete.", *request_.output.path));
    }
    Journal journal = checkpoint.open(game_, levels_, budget);
    if (levels_.maximize) {
      maximize(journal, budget);
    } else {
      Generator generator(game_, levels_, journal);
      fill(generator, budget);
      if (result_.end != End::kLimit) journal.remove();
    }
    result_.can_resume = checkpoint.is_kept() && (levels_.maximize || result_.end == End::kLimit);
  }

  void begin(std::uint64_t seed) {
    levels_.seed = seed;
    suite_ = output_->collection_of(game_, suite_header(game_, levels_));
    if (listener_.on_start) listener_.on_start(levels_);
  }

  void join_parts(const ShardParts& parts, Budget& budget) {
    begin(request_.seed.value_or(parts.seed().value_or(0)));
    Journal journal;
    Generator generator(game_, levels_, journal);
    // Shards that ran into the time limit must not lose their levels to it here.
    Budget untimed;
    const std::int64_t found = parts.gather(game_, levels_, request_.seed.has_value(), generator,
                                            untimed.with_cancel(&host_.interrupts(true)));
    host_.tell(fmt::format("The parts hold {}, of which {} repeat others and are to be replaced.",
                           counted(found, "level"), found - generator.made()));
    fill(generator, budget);
    result_.missing_from_parts = std::max<std::int64_t>(0, levels_.count - found);
  }

  void fill(Generator& generator, const Budget& budget) {
    SuiteNumbering numbering(game_);
    if (request_.streams)
      generator.on_level(
          [&](const GradedLevel& level) { report(numbering.entry_for(level), level.verdict); });
    {
      const std::unique_ptr<Progress> progress = host_.start_progress("levels", levels_.share());
      result_.limit = generator.run(settings_.jobs, settings_.search_bytes(), budget,
                                    [&](std::int64_t made) { progress->set(made); });
    }
    result_.made = generator.made();
    for (const Generator::Stream& stream : generator.streams()) {
      if (stream.is_out_of_reach || stream.stood_in > 0) result_.out_of_reach.push_back(*stream.grade);
    }
    levels_.has_missed_grades = !result_.out_of_reach.empty();
    if (levels_.has_missed_grades) suite_.header = suite_header(game_, levels_);
    deliver([&](const Visit& visit) { generator.for_each_level(visit); });
    if (result_.made < levels_.share()) result_.end = result_.limit ? End::kLimit : End::kGaveUp;
    for (const Grade grade : kGrades) result_.made_by_grade[static_cast<int>(grade)] = generator.made(grade);
    for (const Generator::Stream& stream : generator.streams()) {
      if (stream.made < stream.wanted && !result_.limit)
        result_.shortfalls.push_back({stream.grade, stream.made, stream.wanted});
    }
    result_.unproved = generator.unproved();
    result_.neighbours = generator.neighbours().summary();
    result_.tally = generator.tally();
  }

  void maximize(Journal& journal, const Budget& budget) {
    Maximizer maximizer(game_, levels_, journal);
    std::optional<double> told;
    const auto tell_best = [&] {
      if (maximizer.leaders().empty() || !listener_.on_best) return;
      const Maximizer::Leader& best = maximizer.leaders()[0];
      if (std::exchange(told, best.merit) != best.merit)
        listener_.on_best(best.merit, best.level.rows, seconds_since(start_));
    };
    tell_best();
    result_.limit = maximizer.run(settings_.jobs, settings_.search_bytes(), budget, tell_best);
    result_.tally = maximizer.tally();
    levels_.effort = result_.tally.layouts;  // So that the suite's options repeat the search.
    suite_.header = suite_header(game_, levels_);
    std::vector<Maximizer::Leader> leaders = maximizer.leaders();
    for (const Maximizer::Leader& leader : leaders) result_.merits.push_back(leader.merit);
    result_.made = std::ssize(leaders);
    std::ranges::stable_sort(leaders, {},
                             [](const auto& leader) { return leader.level.verdict.difficulty->rank(); });
    deliver([&](const Visit& visit) {
      SuiteNumbering numbering(game_);
      for (const auto& leader : leaders) visit(numbering.entry_for(leader.level), leader.level.verdict);
    });
    // Such a search is meant to end by the clock.
    if (result_.made < levels_.share()) result_.end = End::kGaveUp;
    if (result_.limit && result_.limit != Limit::kTime) result_.end = End::kLimit;
  }

  // The file comes first, so that it is whole even if the listener fails.
  void deliver(const ForEachLevel& for_each_level) {
    if (result_.made > 0 && request_.output.path) {
      output_->begin(game_, suite_.header);
      for_each_level([&](const Level& level, const Verdict&) { output_->write(level); });
      output_->commit();
    }
    if (listener_.on_level && !request_.streams)
      for_each_level([&](const Level& level, const Verdict& verdict) { report(level, verdict); });
  }

  void report(const Level& level, const Verdict& verdict) const {
    if (listener_.on_level)
      listener_.on_level({output_->presented(level, game_.rules()), verdict, suite_, levels_});
  }

  Clock::time_point start_ = Clock::now();
  GenerateRequest request_;
  Request& levels_ = request_.levels;
  const Settings& settings_ = request_.settings;
  Host& host_;
  GenerateListener listener_;
  const Game& game_;
  std::optional<LevelOutput> output_;
  Collection suite_;
  GenerateResult result_;
};

}  // namespace

Outcome GenerateResult::outcome() const {
  if (end == End::kComplete || end == End::kAlreadyWritten) return Outcome::kYes;
  return end == End::kConflict ? Outcome::kNo : Outcome::kUndecided;
}

GenerateResult generate(GenerateRequest request, Host& host, const GenerateListener& listener,
                        Budget budget) {
  return GenerateCall(std::move(request), host, listener).run(budget);
}

}  // namespace levelsmith::core

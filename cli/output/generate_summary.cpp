#include "cli/output/generate_summary.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "cli/output/terminal.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

bool lacks_proofs(const Request& request, const Tally& tally) {
  return !request.keeps_unproved &&
         (tally.rejections.contains(kUnprovedCause) || tally.rejections.contains(kUngradedCause));
}

std::string advice(const Generator::Stream& stream, const Request& request, const Tally& tally) {
  const auto rejected = [&](std::string_view cause) {
    const auto found = tally.rejections.find(cause);
    return found == tally.rejections.end() ? 0 : found->second;
  };
  std::vector<std::string> ways;
  const bool exhausted = rejected("duplicate") + rejected("near-twin") > stream.made;
  if (lacks_proofs(request, tally)) ways.emplace_back("--optimal auto");
  if (request.style.fill > 0) ways.emplace_back("a lower --fill");
  if (exhausted) ways.emplace_back("a lower --count");
  if (exhausted && !request.allows_twins) ways.emplace_back("--allow twins");
  if (request.pushes.low > 0) ways.emplace_back("a lower --min-pushes");
  if (request.pushes.high < Range{}.high) ways.emplace_back("a higher --max-pushes");
  if (request.moves != Range{}) ways.emplace_back("wider bounds on the moves");
  if (request.difficulty != Band{}) ways.emplace_back("wider bounds on the difficulty");
  const RoomStyle usual{.fill = request.style.fill,
                        .allows_dead_ends = request.style.allows_dead_ends,
                        .allows_halls = request.style.allows_halls};
  if (request.style != usual) ways.emplace_back("less of --symmetry, --openness and --goals");
  const bool too_hard = stream.grade <= Grade::kEasy && !exhausted;
  for (const auto& [name, range] : request.pieces) {
    if (range.high > 0)
      ways.push_back(fmt::format("{} --{}", too_hard || range.low > 6 ? "fewer" : "more", name));
  }
  ways.emplace_back(request.pattern ? "more ? cells in the template" : "another --size");
  if (stream.grade) ways.emplace_back("another --grade (or any)");
  return fmt::format("{}, or more --patience", join(ways, ", "));
}

void tell_rejections(const Tally& tally, Terminal& terminal) {
  terminal.tell(fmt::format("  candidates: {}, from {}", tally.candidates, counted(tally.layouts, "layout")));
  std::vector<std::string> causes;
  for (const auto& [cause, count] : tally.rejections) causes.push_back(fmt::format("{} {}", cause, count));
  terminal.tell(causes.empty() ? "  rejected:   none" : fmt::format("  rejected:   {}", join(causes, ", ")));
}

std::string_view unit_of(Measure measure) {
  return measure == Measure::kDifficulty ? "points" : kMeasureNames[static_cast<int>(measure)];
}

}  // namespace

void summarize(const Generator& generator, const Request& request, std::optional<Limit> limit, double seconds,
               Terminal& terminal) {
  const Tally& tally = generator.tally();
  terminal.tell(fmt::format("Made {} of {} in {:.1f} s, with seed {}.", generator.made(),
                            counted(request.share(), "level"), seconds, request.seed));
  std::vector<std::string> grades;
  for (const Grade grade : kGrades)
    grades.push_back(fmt::format("{} {}", name_of(grade), generator.made(grade)));
  terminal.tell(fmt::format("  levels:     {}", join(grades, ", ")));
  if (request.keeps_unproved)
    terminal.tell(fmt::format("  optima:     {} proved, {} with only a lower bound",
                              generator.made() - generator.unproved(), generator.unproved()));
  if (const auto apart = generator.neighbours().summary()) {
    terminal.tell(fmt::format(
        "  neighbours: differ by {:.2f} in shape and {:.2f} in idea; at the least, {:.2f} and {:.2f}",
        apart->median.shape, apart->median.idea, apart->least.shape, apart->least.idea));
  }
  tell_rejections(tally, terminal);

  if (limit) {
    return terminal.tell(
        fmt::format("Stopped early: {}.{}", LimitReached(*limit).what(),
                    lacks_proofs(request, tally)
                        ? " --optimal auto also keeps levels that are too large to prove optimal."
                        : ""));
  }
  for (const Generator::Stream& stream : generator.streams()) {
    if (stream.made == stream.wanted) continue;
    terminal.tell(fmt::format("Gave up with {} of {} {}levels. To relax the request, try {}.", stream.made,
                              stream.wanted, stream.grade ? std::string(name_of(*stream.grade)) + " " : "",
                              advice(stream, request, tally)));
  }
}

void summarize(const Maximizer& maximizer, const Request& request, std::optional<Limit> limit, double seconds,
               Terminal& terminal) {
  const std::vector<Maximizer::Leader>& leaders = maximizer.leaders();
  terminal.tell(fmt::format("Kept {} of {} after {:.1f} s, with seed {}.", leaders.size(),
                            counted(request.share(), "level"), seconds, request.seed));
  if (!leaders.empty()) {
    terminal.tell(fmt::format("  {:<11} best {}, median {}, least {}",
                              fmt::format("{}:", unit_of(*request.maximize)), leaders[0].merit,
                              leaders[leaders.size() / 2].merit, leaders.back().merit));
  }
  tell_rejections(maximizer.tally(), terminal);
  if (limit && limit != Limit::kTime) {
    terminal.tell(fmt::format("Stopped early: {}.", LimitReached(*limit).what()));
  } else if (std::ssize(leaders) < request.share()) {
    terminal.tell(limit ? "For more levels, try a longer --time-limit."
                        : "Gave up. Try a lower --count, wider bounds, or more --patience.");
  }
}

void BestSoFar::show(double seconds, Terminal& terminal) {
  constexpr double kSecondsBetweenBoards = 5;
  if (maximizer_.leaders().empty()) return;
  const Maximizer::Leader& best = maximizer_.leaders()[0];
  if (std::exchange(shown_, best.merit) == best.merit) return;
  terminal.tell(
      fmt::format("Best so far, at {:.1f} s: {} {}", seconds, best.merit, unit_of(*request_.maximize)));
  if (seconds < drawn_at_ + kSecondsBetweenBoards) return;
  drawn_at_ = seconds;
  for (const std::string& row : best.level.rows) terminal.tell("  " + row);
}

}  // namespace levelsmith::cli

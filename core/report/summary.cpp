#include "core/report/summary.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/text.h"

namespace levelsmith::core {
namespace {

bool lacks_proofs(const Request& request, const Tally& tally) {
  return !request.keeps_unproved &&
         (tally.rejections.contains(kUnprovedCause) || tally.rejections.contains(kUngradedCause));
}

std::string ways_to_relax(const GenerateResult::Shortfall& missed, const Request& request,
                          const Tally& tally) {
  const auto rejected = [&](std::string_view cause) {
    const auto found = tally.rejections.find(cause);
    return found == tally.rejections.end() ? 0 : found->second;
  };
  std::vector<std::string> ways;
  const bool exhausted = rejected("duplicate") + rejected("near-twin") > missed.made;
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
  const bool too_hard = missed.grade <= Grade::kEasy && !exhausted;
  for (const auto& [name, range] : request.pieces) {
    if (range.high > 0)
      ways.push_back(fmt::format("{} --{}", too_hard || range.low > 6 ? "fewer" : "more", name));
  }
  if (request.variant.script)
    ways.emplace_back("other --pieces, a small solvable level among the game's own");
  ways.emplace_back(request.pattern ? "more ? cells in the template" : "another --size");
  if (missed.grade) ways.emplace_back("another --grade (or any)");
  return fmt::format("{}, or more --patience", join(ways, ", "));
}

void add_rejections(const Tally& tally, Summary& summary) {
  summary.figures.push_back(
      fmt::format("candidates: {}, from {}", tally.candidates, counted(tally.layouts, "layout")));
  std::vector<std::string> causes;
  for (const auto& [cause, count] : tally.rejections) causes.push_back(fmt::format("{} {}", cause, count));
  summary.figures.push_back("rejected:   " + (causes.empty() ? "none" : join(causes, ", ")));
}

Summary summary_of_suite(const GenerateResult& result) {
  const Request& request = result.request;
  Summary summary{fmt::format("Made {} of {} in {:.1f} s, with seed {}.", result.made,
                              counted(request.share(), "level"), result.seconds, request.seed)};
  std::vector<std::string> grades;
  for (const Grade grade : kGrades)
    grades.push_back(fmt::format("{} {}", name_of(grade), result.made_by_grade[static_cast<int>(grade)]));
  summary.figures.push_back("levels:     " + join(grades, ", "));
  if (request.keeps_unproved)
    summary.figures.push_back(fmt::format("optima:     {} proved, {} with only a lower bound",
                                          result.made - result.unproved, result.unproved));
  if (const auto& apart = result.neighbours) {
    summary.figures.push_back(fmt::format(
        "neighbours: differ by {:.2f} in shape and {:.2f} in idea; at the least, {:.2f} and {:.2f}",
        apart->median.shape, apart->median.idea, apart->least.shape, apart->least.idea));
  }
  add_rejections(result.tally, summary);
  if (result.limit) {
    const char* hint = lacks_proofs(request, result.tally)
                           ? " --optimal auto also keeps levels that are too large to prove optimal."
                           : "";
    summary.advice.push_back(fmt::format("Stopped early: {}.{}", LimitReached(*result.limit).what(), hint));
    if (request.variant.script && result.made == 0)
      summary.advice.push_back(fmt::format("No layout gave a level. Try a longer --time-limit, {}.",
                                           ways_to_relax({}, request, result.tally)));
  }
  for (const GenerateResult::Shortfall& missed : result.shortfalls) {
    summary.advice.push_back(fmt::format("Gave up with {} of {} {}levels. To relax the request, try {}.",
                                         missed.made, missed.wanted,
                                         missed.grade ? std::string(name_of(*missed.grade)) + " " : "",
                                         ways_to_relax(missed, request, result.tally)));
  }
  std::vector<std::string_view> missed;
  for (const Grade grade : result.out_of_reach) missed.push_back(name_of(grade));
  if (!missed.empty())
    summary.advice.push_back(fmt::format(
        "Out of reach: {}. Levels of other grades stand in; --grade insists.", join(missed, ", ")));
  if (result.missing_from_parts > 0)
    summary.advice.push_back(
        fmt::format("The parts lack {}: a shard stopped early, or has not run. With --resume it goes on.",
                    counted(result.missing_from_parts, "level")));
  if (result.can_resume) summary.advice.emplace_back("To go on, give the same command with --resume.");
  return summary;
}

Summary summary_of_search(const GenerateResult& result) {
  const Request& request = result.request;
  const std::vector<double>& merits = result.merits;
  Summary summary{fmt::format("Kept {} of {} after {:.1f} s, with seed {}.", result.made,
                              counted(request.share(), "level"), result.seconds, request.seed)};
  if (!merits.empty()) {
    summary.figures.push_back(fmt::format("{:<11} best {}, median {}, least {}",
                                          fmt::format("{}:", unit_of(*request.maximize)), merits[0],
                                          merits[merits.size() / 2], merits.back()));
  }
  add_rejections(result.tally, summary);
  if (result.end == GenerateResult::End::kLimit)
    summary.advice.push_back(fmt::format("Stopped early: {}.", LimitReached(*result.limit).what()));
  if (result.end == GenerateResult::End::kGaveUp)
    summary.advice.emplace_back(result.limit
                                    ? "For more levels, try a longer --time-limit."
                                    : "Gave up. Try a lower --count, wider bounds, or more --patience.");
  if (result.can_resume) summary.advice.emplace_back("To search on, give the same command with --resume.");
  return summary;
}

}  // namespace

Summary summary_of(const GenerateResult& result) {
  if (result.end == GenerateResult::End::kConflict)
    return {"no level can meet this request: " + result.conflict};
  if (result.end == GenerateResult::End::kNotBegun)
    return {fmt::format("no level was made: {}", LimitReached(*result.limit).what())};
  return result.request.maximize ? summary_of_search(result) : summary_of_suite(result);
}

std::string_view unit_of(Measure measure) {
  return measure == Measure::kDifficulty ? "points" : kMeasureNames[static_cast<int>(measure)];
}

std::string_view status_of(const PlacingResult& failure) {
  return failure.outcome() == Outcome::kUndecided ? "unknown" : "unsatisfiable";
}

std::string describe_shortfall(const PlacingResult& result, std::int64_t wanted) {
  return fmt::format("Found {} of {}: {}.", result.search.found, counted(wanted, "placement"),
                     result.outcome() == Outcome::kUndecided ? result.search.reason : "there are no more");
}

std::string describe_verdict(const Verdict& verdict) {
  if (!verdict.solution) return fmt::format("{}: {}", name_of(verdict.status), verdict.reason);
  const Replay& solution = *verdict.solution;
  const auto marked = [&](Metric metric, const std::string& length) {
    if (metric != verdict.metric) return length;
    return length + (verdict.optimal ? " (optimal)" : " (not proved optimal)");
  };
  std::vector<std::string> parts{"solvable"};
  if (verdict.metric == Metric::kCost)
    parts.push_back(marked(Metric::kCost, fmt::format("cost {}", solution.cost)));
  if (solution.pushes > 0 || verdict.metric == Metric::kPushes) {
    parts.push_back(marked(Metric::kPushes, counted(solution.pushes, "push")));
  }
  parts.push_back(marked(Metric::kMoves, counted(solution.moves, "move")));
  if (const std::optional<Difficulty>& difficulty = verdict.difficulty) {
    parts.push_back(fmt::format("{} {}{}", name_of(difficulty->score.grade()), difficulty->score.text(),
                                difficulty->estimated ? " (estimated)" : ""));
  }
  const std::optional<Replay>& before = verdict.before;
  if (!before) return join(parts, ", ");
  if (before->moves_played == solution.moves_played) return join(parts, ", ") + "; as stored";
  return fmt::format("{}; was {}{}", join(parts, ", "),
                     before->pushes > 0 ? counted(before->pushes, "push") + ", " : "",
                     counted(before->moves, "move"));
}

}  // namespace levelsmith::core

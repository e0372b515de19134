#include "verify/claims.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "levels/suite.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::array<std::string_view, 3> kMetricKeys = {"Pushes", "Moves", "Cost"};

std::string_view key_of(Metric metric) {
  return kMetricKeys[static_cast<int>(metric)];
}

class ClaimChecker {
 public:
  ClaimChecker(const ClaimContext& context, Budget& budget, Verdict& verdict)
      : context_(context), budget_(budget), verdict_(verdict), in_suite_(is_suite(context.header)) {}

  void check(const Note& note) {
    const std::string key = lower_case(note.key);
    for (const Metric metric : {Metric::kPushes, Metric::kMoves, Metric::kCost}) {
      if (key == name_of(metric)) check_length(note, metric);
    }
    if (key == "lower bound" && in_suite_) check_bound(note);
    if (key == "grade" || key == "difficulty" || (key == "points" && in_suite_)) check_grade(note, key);
  }

 private:
  void refute(const Note& note, std::string_view truth) {
    verdict_.problems.push_back(fmt::format("'{}: {}' is false: {}", note.key, note.value, truth));
  }
  void leave(const Note& note, std::string_view why) {
    verdict_.unchecked.push_back(fmt::format("'{}: {}' is not checked: {}", note.key, note.value, why));
  }

  // A length describes a stored solution. The game's usual measure also claims the optimum, in a suite or
  // where no solution is stored.
  void check_length(const Note& note, Metric metric) {
    const std::optional<std::int64_t> claimed = parse_number<std::int64_t>(note.value);
    if (!claimed) {
      if (in_suite_) refute(note, "it is not a whole number");
      return;
    }
    if (verdict_.status == Status::kUnsolvable) return refute(note, "the level is unsolvable");
    const std::vector<Replay>& stored = context_.stored;
    const auto matches = [&](const Replay& replay) { return length_in(metric, replay) == *claimed; };
    if (!stored.empty() && std::ranges::none_of(stored, matches)) {
      return refute(note, fmt::format("the stored solution has {}", length_in(metric, stored[0])));
    }
    const std::vector<Metric> offered = context_.engine.metrics();
    if (metric == optimum_claimed(context_.engine, context_.level.notes) && (in_suite_ || stored.empty())) {
      check_optimum(note, metric, *claimed, true);
    } else if (stored.empty() && std::ranges::count(offered, metric) > 0) {
      check_optimum(note, metric, *claimed, false);
    }
  }

  // Without `exactly`, the claim is only that no fewer are needed.
  void check_optimum(const Note& note, Metric metric, std::int64_t claimed, bool exactly) {
    if (!exactly && verdict_.solution && length_in(metric, *verdict_.solution) <= claimed) return;
    Verdict proof = verdict_;
    if (proof.metric != metric || (!proof.optimal && !proof.limit)) {
      Question question = context_.question;
      question.aim = Question::Aim::kOptimum;
      question.metric = metric;
      proof = solve_level(context_.engine, context_.level, question, budget_);
      if (proof.limit) verdict_.limit = proof.limit;
    }
    const bool beaten = exactly && proof.solution && length_in(metric, *proof.solution) < claimed;
    if (proof.optimal && (claimed < proof.lower_bound || beaten)) {
      refute(note, fmt::format("the optimum is {}", proof.lower_bound));
    } else if (claimed < proof.lower_bound) {
      refute(note, fmt::format("every solution has at least {}", proof.lower_bound));
    } else if (beaten) {
      refute(note, fmt::format("there is a solution with {}", length_in(metric, *proof.solution)));
    } else if (!proof.optimal) {
      leave(note, "the optimum was not proved within the limits");
    }
  }

  void check_bound(const Note& note) {
    const std::optional<search::Cost> claimed = parse_number<search::Cost>(note.value);
    if (!claimed) return refute(note, "it is not a whole number");
    if (verdict_.status == Status::kUnsolvable) return refute(note, "the level is unsolvable");
    Question question = context_.question;
    question.metric = optimum_claimed(context_.engine, context_.level.notes);
    const auto is_beaten = [&](const std::optional<Replay>& solution) {
      if (!solution || length_in(*question.metric, *solution) >= *claimed) return false;
      refute(note, fmt::format("there is a solution with {}", length_in(*question.metric, *solution)));
      return true;
    };
    if (is_beaten(verdict_.solution) || std::ranges::any_of(context_.stored, is_beaten)) return;
    if (verdict_.metric == question.metric && verdict_.lower_bound >= *claimed) return;
    question.aim = Question::Aim::kOptimum;
    question.enough_bound = *claimed;
    const Verdict proof = solve_level(context_.engine, context_.level, question, budget_);
    if (verdict_.metric == question.metric)
      verdict_.lower_bound = std::max(verdict_.lower_bound, proof.lower_bound);
    if (is_beaten(proof.solution) || proof.lower_bound >= *claimed) return;
    if (proof.limit) verdict_.limit = proof.limit;
    leave(note, fmt::format("only {} was proved within the limits", proof.lower_bound));
  }

  void check_grade(const Note& note, std::string_view key) {
    const bool is_grade = key == "grade";
    // Other programs keep ratings of their own under these keys.
    if (!in_suite_ && !parse_grade(find_note(context_.level.notes, "Grade").value_or(""))) return;
    if (verdict_.status == Status::kUnsolvable) return refute(note, "the level is unsolvable");
    const std::string grader = find_note(context_.header, "Grader").value_or(unnamed_grader());
    if (grader != context_.grading.version(context_.engine)) {
      if (is_grade) verdict_.remarks.push_back(fmt::format("its stored grade is from grader {}", grader));
      return;
    }
    if (!verdict_.difficulty) return leave(note, "the level was not graded within the limits");
    const Score score = verdict_.difficulty->score;
    if (is_grade) {
      if (parse_grade(note.value) != score.grade())
        refute(note, fmt::format("the grade is {}", name_of(score.grade())));
      return;
    }
    const double truth = key == "points" ? verdict_.difficulty->rounded_points() : score.value();
    if (!(std::abs(parse_number<double>(note.value).value_or(std::nan("")) - truth) < 0.05))
      refute(note, fmt::format("the {} {:.1f}", key == "points" ? "points are" : "difficulty is", truth));
  }

  // What 1.0.0 printed with --json names no grader, and has no points. A grade that is far off is false for
  // any grader.
  std::string unnamed_grader() const {
    constexpr double kMostDrift = 2 * kBandWidth;
    const Notes& notes = context_.level.notes;
    const std::optional<double> stored = parse_number<double>(find_note(notes, "Difficulty").value_or(""));
    const bool may_be_the_first = !in_suite_ && !find_note(notes, "Points") && stored &&
                                  verdict_.difficulty &&
                                  std::abs(*stored - verdict_.difficulty->score.value()) < kMostDrift;
    return may_be_the_first ? "1" : Grading{}.version(context_.engine);
  }

  const ClaimContext& context_;
  Budget& budget_;
  Verdict& verdict_;
  bool in_suite_;
};

}  // namespace

Metric optimum_claimed(const Engine& engine, const Notes& notes) {
  const std::vector<Metric> offered = engine.metrics();
  const std::string named = lower_case(find_note(notes, "Optimal").value_or(""));
  const auto found = std::ranges::find_if(offered, [&](Metric metric) { return name_of(metric) == named; });
  return found == offered.end() ? offered.front() : *found;
}

Notes claims_of(const Engine& engine, const Verdict& verdict) {
  const Score score = verdict.difficulty->score;
  Notes notes{{"Grade", std::string(name_of(score.grade()))},
              {"Difficulty", score.text()},
              {"Points", fmt::format("{:.1f}", verdict.difficulty->rounded_points())}};
  if (verdict.difficulty->estimated) notes.push_back({"Estimated", "yes"});
  for (const Metric metric : {Metric::kPushes, Metric::kMoves, Metric::kCost}) {
    if (metric == Metric::kPushes && std::ranges::count(engine.metrics(), metric) == 0) continue;
    // The verdict's measure claims the optimum; cost is worth a note only where it is that measure.
    if (metric == verdict.metric ? !verdict.optimal : metric == Metric::kCost) continue;
    notes.push_back({std::string(key_of(metric)), std::to_string(length_in(metric, *verdict.solution))});
  }
  if (!verdict.optimal && verdict.lower_bound > 0)
    notes.push_back({"Lower bound", std::to_string(verdict.lower_bound)});
  if (verdict.metric != engine.metrics().front())
    notes.push_back({"Optimal", std::string(name_of(verdict.metric))});
  return notes;
}

std::optional<Difficulty> claimed_difficulty(const Notes& notes) {
  const auto number = [&](std::string_view key) {
    return parse_number<double>(find_note(notes, key).value_or(""));
  };
  const std::optional<double> score = number("Difficulty");
  if (!(score >= 0 && score <= 100)) return std::nullopt;
  return Difficulty::recorded(Score(*score), number("Points"), find_note(notes, "Estimated") == "yes");
}

std::optional<Verdict> claimed_verdict(const Engine& engine, const Level& level, const Variant& variant) {
  const std::optional<Difficulty> difficulty = claimed_difficulty(level.notes);
  if (!difficulty || level.records.empty() || engine.rules().defect_of(level)) return std::nullopt;
  Verdict verdict;
  verdict.solution = engine.rules().replay(level.rows, level.records[0].moves, variant);
  if (!verdict.solution->wins()) return std::nullopt;
  verdict.status = Status::kSolvable;
  verdict.metric = optimum_claimed(engine, level.notes);
  verdict.optimal = find_note(level.notes, key_of(verdict.metric)) ==
                    std::to_string(length_in(verdict.metric, *verdict.solution));
  verdict.lower_bound =
      parse_number<search::Cost>(find_note(level.notes, "Lower bound").value_or("")).value_or(0);
  verdict.difficulty = difficulty;
  return verdict;
}

bool is_claim(const Note& note) {
  constexpr std::array<std::string_view, 9> kKeys{"lower bound", "points", "optimal", "grade", "difficulty",
                                                  "estimated",   "pushes", "moves",   "cost"};
  return std::ranges::count(kKeys, lower_case(note.key)) > 0;
}

void check_notes_on(const MoveRecord& record, const Replay& replay, Verdict& verdict) {
  for (const Metric metric : {Metric::kPushes, Metric::kMoves, Metric::kCost}) {
    const auto claimed = parse_number<std::int64_t>(find_note(record.notes, key_of(metric)).value_or(""));
    if (!claimed || claimed == length_in(metric, replay)) continue;
    verdict.problems.push_back(fmt::format("'{}: {}' is false: the stored solution has {}", key_of(metric),
                                           *claimed, length_in(metric, replay)));
  }
}

void check_claims(const ClaimContext& context, Budget& budget, Verdict& verdict) {
  if (is_suite(context.header) && variant_of(context.header) != context.question.variant) {
    verdict.remarks.emplace_back("its notes are not checked: the suite was made under other rules");
    return;
  }
  ClaimChecker checker(context, budget, verdict);
  for (const Note& note : context.level.notes) checker.check(note);
}

}  // namespace levelsmith

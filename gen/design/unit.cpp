#include "gen/design/unit.h"

#include <algorithm>
#include <cmath>

#include "gen/design/prove.h"

namespace levelsmith {
namespace {

// Efforts are in searched positions, of which a core does some ten million a second.
constexpr std::int64_t kUnitEffort = 300'000;  // No lineage begins after this much.
constexpr std::int64_t kLineageEffort = 20'000'000;
constexpr std::size_t kLevelsPerUnit = 16;
constexpr int kMostVerdictsPerLineage = 12;

// Harder grades lean to the high end of a range.
Counts choose_counts(const Request& request, std::optional<Grade> grade, Random& random) {
  Counts counts;
  for (const auto& [name, range] : request.pieces) {
    double place = random.fraction();
    if (grade && request.grades.size() > 1)
      place = (place * 3 + static_cast<int>(*grade)) / (kGrades.size() + 2);
    counts[name] = range.low + static_cast<int>(place * (range.high - range.low + 1));
  }
  return counts;
}

class Unit {
 public:
  Unit(const Game& game, const Request& request, std::optional<Grade> grade, Random& random, Budget& budget)
      : game_(game),
        engine_(game.engine()),
        request_(request),
        grade_(grade),
        random_(random),
        budget_(budget),
        designer_(game.designer(request, choose_counts(request, grade, random), grade, random, budget)) {}

  UnitResult run() {
    while (designer_->effort() < kUnitEffort && harvest_.levels.size() < kLevelsPerUnit) {
      const std::optional<Rows> layout = designer_->propose();
      if (!layout) {
        give_up("no layout found");
      } else if (request_.method == Request::Method::kFilter) {
        ++harvest_.tally.layouts;
        judge({*layout});
      } else {
        climb(*layout);
      }
    }
    const double length = std::max(1.0, 4 * static_cast<double>(designer_->effort()) / kLineageEffort);
    harvest_.wasted_effort =
        length * (request_.method == Request::Method::kFilter ? 1 : std::clamp(nearest_miss_ / 4, 1.0, 10.0));
    return std::move(harvest_);
  }

 private:
  struct Judgement {
    bool accepted = false;
    std::optional<double> score;  // Set if only the grade was wrong.
    bool unproved = false;
  };

  void give_up(std::string_view cause) {
    ++harvest_.tally.candidates;
    harvest_.tally.reject(cause);
  }

  // A layout on its way to a level.
  struct Lineage {
    Rows layout;
    Candidate candidate;
    Target target;
    bool by_true_score = false;
  };

  Candidate find_candidate(const Rows& layout, const Lineage& lineage) {
    ++harvest_.tally.layouts;
    Candidate found = designer_->find_candidate(layout, lineage.target);
    if (lineage.by_true_score) {
      if (!found.known_solvable) return {};
      const Difficulty difficulty =
          grade_level(engine_, found.rows, request_.variant, request_.grading, budget_);
      designer_->spend(difficulty.effort * 2);
      found.shortfall += std::max(0.0, floor_of(*grade_) - difficulty.score.value());
    }
    nearest_miss_ = std::min(nearest_miss_, found.shortfall);
    return found;
  }

  // Mutates the layout until its candidate meets the target, or long gets no nearer. A step back is taken now
  // and then, the more rarely the larger it is. Ends on the best layout seen, and returns whether that meets
  // the target.
  bool mend(Lineage& lineage, std::int64_t last_effort) {
    constexpr double kSlack = 2;
    // A long solution takes a long climb.
    const int most_stalled_steps = 300 + 20 * std::clamp(request_.pushes.low - 50, 0, 100);
    Rows layout = lineage.layout;
    double shortfall = lineage.candidate.shortfall;
    for (int stalled = 0; shortfall > 0 && stalled < most_stalled_steps && designer_->effort() < last_effort;
         ++stalled) {
      std::optional<Rows> changed = designer_->mutate(layout);
      if (!changed) continue;
      Candidate next = find_candidate(*changed, lineage);
      if (next.shortfall >= shortfall - kSlack * std::log(1 - random_.fraction())) continue;
      layout = std::move(*changed);
      shortfall = next.shortfall;
      if (shortfall >= lineage.candidate.shortfall) continue;
      lineage.layout = layout;
      lineage.candidate = std::move(next);
      stalled = 0;
    }
    return shortfall <= 0;
  }

  // A surrogate is only a stand-in for the score, so each verdict corrects the target. A lineage that gets
  // stuck near its grade goes on by the true score, which is slower but sees more.
  void climb(Rows layout) {
    constexpr double kNearEnoughToGrade = 45;
    constexpr double kNudge = 1;  // The shortfall of a candidate that only has to become another.
    const double wanted =
        grade_ ? floor_of(*grade_) + kBandWidth * (0.25 + 0.55 * random_.fraction()) : Target{}.score;
    Lineage lineage{std::move(layout), {}, {wanted, grade_ > Grade::kBeginner, request_.pushes}};
    lineage.candidate = find_candidate(lineage.layout, lineage);
    // Where nearly any start will do, a new room is cheaper than a mended one.
    const bool worth_mending = lineage.target.required || request_.pushes.low > 0 ||
                               lineage.candidate.shortfall < kBandWidth * 2 || random_.chance(0.1);
    const std::int64_t last_effort = designer_->effort() + (worth_mending ? kLineageEffort : 0);
    for (int verdicts = 0; verdicts < kMostVerdictsPerLineage; ++verdicts) {
      if (!mend(lineage, last_effort)) {
        if (!lineage.target.required || !lineage.candidate.known_solvable ||
            lineage.candidate.shortfall > kNearEnoughToGrade)
          break;
        lineage.by_true_score = true;
        lineage.target = {std::numeric_limits<int>::max(), false, request_.pushes};
        lineage.candidate = find_candidate(lineage.layout, lineage);
        continue;
      }
      const Judgement judgement = judge(lineage.candidate);
      if (judgement.accepted) return;
      const Rows refused = lineage.candidate.rows;
      if (judgement.score || judgement.unproved) {
        lineage.by_true_score = false;
        lineage.target = {lineage.candidate.surrogate +
                              (judgement.score ? (wanted - *judgement.score) * 0.7 : -kBandWidth / 2),
                          grade_ > Grade::kBeginner && !judgement.unproved, request_.pushes};
        lineage.candidate = find_candidate(lineage.layout, lineage);
      }
      if (lineage.candidate.rows == refused)
        lineage.candidate.shortfall = std::max(lineage.candidate.shortfall, kNudge);
    }
    give_up("no start that meets the aim");
  }

  Judgement judge(const Candidate& candidate) {
    const Rows& rows = candidate.rows;
    ++harvest_.tally.candidates;
    const auto reject = [&](std::string_view cause, Judgement judgement = {}) {
      harvest_.tally.reject(cause);
      return judgement;
    };
    if (!designer_->admits(rows)) return reject("not a model of the formula");
    const auto target = candidate.needs_optimum ? Question::Aim::kOptimum : Question::Aim::kAuto;
    Verdict verdict =
        prove(engine_, rows, {target, {}, request_.variant, candidate.proof_expansions}, budget_);
    designer_->spend(verdict.effort.generated * 4);
    if (verdict.status == Status::kUnknown) return reject("too large to prove optimal", {false, {}, true});
    if (verdict.status != Status::kSolvable) {
      designer_->learn(rows, verdict);
      return reject("unsolvable");
    }
    if (!request_.pushes.contains(verdict.solution->pushes)) return reject("pushes out of range");
    verdict.difficulty = grade_level(engine_, rows, request_.variant, request_.grading, budget_);
    designer_->spend(verdict.difficulty->effort);
    if (verdict.difficulty->guessed) return reject("too large to grade", {false, {}, true});
    const Score score = verdict.difficulty->score;
    if (grade_ && score.grade() != *grade_) {
      return reject(score.grade() < *grade_ ? "too easy" : "too hard", {false, score.value()});
    }
    if (const auto flaw = designer_->find_flaw(rows, verdict)) return reject(*flaw);
    harvest_.levels.push_back({rows, std::move(verdict), game_.fingerprints(rows, request_.variant)});
    return {true, {}};
  }

  const Game& game_;
  const Engine& engine_;
  const Request& request_;
  std::optional<Grade> grade_;
  Random& random_;
  Budget& budget_;
  std::unique_ptr<Designer> designer_;
  UnitResult harvest_;
  double nearest_miss_ = Candidate::kUseless;
};

}  // namespace

UnitResult run_unit(const Game& game, const Request& request, std::optional<Grade> grade,
                    std::uint64_t number, Budget& budget) {
  Random random(combine(combine(request.seed, grade ? static_cast<int>(*grade) : kGrades.size()), number));
  return Unit(game, request, grade, random, budget).run();
}

}  // namespace levelsmith

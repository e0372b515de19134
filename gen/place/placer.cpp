#include "gen/place/placer.h"

#include <fmt/format.h>

#include <stdexcept>

#include "gen/place/builder.h"
#include "sat/conflict.h"
#include "support/text.h"

namespace levelsmith {
namespace {

class Placer {
 public:
  Placer(const Game& game, const Level& map, const PlaceRequest& request, Budget& budget)
      : game_(game),
        map_(map),
        request_(request),
        budget_(budget),
        instance_(instance_with(request.counts)) {}

  PlaceResult run(const std::function<void(const Rows&, const Verdict&)>& visit) {
    for (const std::string& line : request_.tell ? instance_->describe() : std::vector<std::string>())
      request_.tell(line);
    try {
      enumerate(visit);
    } catch (const LimitReached& reached) {
      result_.end = PlaceResult::End::kUndecided;
      result_.limit = reached.limit();
      result_.reason = reached.what();
    }
    const bool refuted = result_.end == PlaceResult::End::kNoMore && result_.found == 0;
    if (request_.dimacs) {
      // A refutation needs what the verifier taught. Otherwise leave out the clauses against placements
      // found.
      const std::unique_ptr<Instance> fresh = refuted ? nullptr : instance_with(request_.counts);
      const Instance& written = fresh ? *fresh : *instance_;
      request_.dimacs->write(written.cnf().dimacs(written.variable_names()));
    }
    if (refuted) explain();
    return result_;
  }

 private:
  std::unique_ptr<Instance> instance_with(const Counts& counts) const {
    return game_.instance(map_, {counts, request_.objects, request_.overlap, request_.variant}, budget_);
  }

  // Steering costs a call for each wish refused, so after some dozens the solver is left to finish alone.
  bool find_model(sat::Solver& solver, Random& random) const {
    constexpr int kMostRefusals = 64;
    constexpr int kMostConflicts = 2000;
    sat::Literals wishes = instance_->wishes(random);
    const auto tie_breaks = [&](const sat::Literals& held) { return instance_->tie_breaks(held, random); };
    const sat::Answer steered =
        solver.solve_nearest({}, wishes, kMostRefusals, tie_breaks, kMostRefusals, kMostConflicts);
    return (steered == sat::Answer::kUnknown ? solver.solve() : steered) == sat::Answer::kSatisfiable;
  }

  Verdict try_to_solve(const Rows& rows, std::int64_t expansions) {
    Level level;
    level.rows = rows;
    Verdict verdict =
        solve_level(game_.engine(), level, {Question::Aim::kAny, {}, request_.variant, expansions}, budget_);
    if (verdict.limit && verdict.status == Status::kUnknown) throw LimitReached(*verdict.limit);
    return verdict;
  }

  // The builder finds placements, but only the formula's models can prove that there is none. So after each
  // model that fails, the builder gets a turn that is a few times as long.
  void build_after(Builder& builder, const Rows& failed, const Verdict& verdict,
                   const std::function<void(const Rows&, const Verdict&)>& visit) {
    constexpr std::int64_t kEffortPerModel = 100;
    constexpr std::int64_t kTimesAsLong = 3;
    // Where a few models will do, as with boxes in a wide room, they are the quicker way.
    constexpr std::int64_t kEffortOfModelsAlone = 20'000;
    const std::int64_t before = builder.effort();
    builder.blame(failed, verdict);
    const std::int64_t effort = kEffortPerModel + verdict.effort.expanded + builder.effort() - before;
    if ((model_effort_ += effort) < kEffortOfModelsAlone) return;
    if (!builder.has_a_start()) builder.start_from(failed);
    const std::int64_t turn = kTimesAsLong * effort;
    for (const std::int64_t end = builder.effort() + turn; builder.has_a_start() && builder.effort() < end;) {
      const auto built = builder.step();
      if (!built) continue;
      Verdict solved;
      solved.metric = game_.engine().metrics().front();
      adopt_solution(built->second, solved);
      instance_->exclude(built->first, solved);
      ++result_.found;
      visit(built->first, solved);
    }
  }

  void enumerate(const std::function<void(const Rows&, const Verdict&)>& visit) {
    // One hard placement must not use up the time; it gets its full search only when no other is left.
    constexpr std::int64_t kQuickExpansions = 20'000;
    std::vector<Rows> postponed;
    const auto consider = [&](const Rows& rows, std::int64_t expansions) {
      Verdict verdict = request_.solvable ? try_to_solve(rows, expansions) : Verdict{};
      if (!request_.solvable || verdict.status == Status::kSolvable) {
        ++result_.found;
        visit(rows, verdict);
      }
      return verdict;
    };
    Random random(request_.seed);
    sat::Solver solver(instance_->cnf(), budget_);
    std::optional<Builder> builder;
    if (auto* layout = dynamic_cast<LayoutInstance*>(instance_.get()); layout != nullptr && request_.solvable)
      builder.emplace(*layout, game_.engine(), request_.variant, solver, Random(~request_.seed), budget_);
    while (result_.found < request_.count && find_model(solver, random)) {
      const Rows rows = instance_->read(solver);
      const Verdict verdict = consider(rows, kQuickExpansions);
      if (request_.solvable && verdict.status == Status::kUnknown) postponed.push_back(rows);
      instance_->exclude(rows, verdict);
      ++tried_;
      if (builder && !verdict.solution) build_after(*builder, rows, verdict, visit);
    }
    if (builder) tried_ += builder->refuted();
    for (const Rows& rows : postponed) {
      if (result_.found < request_.count) consider(rows, Question{}.most_expansions);
    }
    if (result_.found < request_.count) result_.end = PlaceResult::End::kNoMore;
  }

  void explain() {
    if (tried_ > 0) {
      result_.reason = fmt::format(
          "the pieces fit, but no placement is solvable: the verifier refuted {}, and "
          "their deadlocks rule out the rest",
          tried_);
    } else {
      const std::vector<sat::Constraint> conflict = sat::minimal_conflict(instance_->cnf(), budget_);
      for (const sat::Constraint& rule : conflict) result_.conflict.push_back(rule.description);
      result_.reason = instance_->explain(conflict);
    }
    try {
      if (request_.proof) write_proof();
      if (tried_ == 0) find_most_snakes();
    } catch (const LimitReached&) {
      // The verdict stands without these.
    }
  }

  // A refutation under assumptions leaves no proof, so a fresh solver certifies the very formula that is
  // written.
  void write_proof() {
    if (sat::Solver(instance_->cnf(), budget_, sat::Solver::Constraints::kInForce, request_.proof->stream())
            .solve() != sat::Answer::kUnsatisfiable) {
      throw std::logic_error("a refutation could not be repeated");
    }
    result_.proof_written = true;
  }

  void find_most_snakes() {
    const auto asked = request_.counts.find("snakes");
    if (asked == request_.counts.end()) return;
    const auto fits = [&](const Counts& counts) {
      const std::unique_ptr<Instance> fewer = instance_with(counts);
      return sat::Solver(fewer->cnf(), budget_).solve() == sat::Answer::kSatisfiable;
    };
    Counts counts = request_.counts;
    counts.erase("snakes");
    if (!fits(counts)) return;
    // Each snake needs a row, and the answer is seldom far below that.
    for (int snakes = std::min(asked->second - 1, static_cast<int>(map_.rows.size())); snakes >= 0;
         --snakes) {
      counts["snakes"] = snakes;
      if (!fits(counts)) continue;
      result_.most_snakes = snakes;
      result_.reason += fmt::format("; at most {} would fit", counted(snakes, "snake"));
      return;
    }
  }

  const Game& game_;
  const Level& map_;
  const PlaceRequest& request_;
  Budget& budget_;
  std::unique_ptr<Instance> instance_;
  PlaceResult result_;
  std::int64_t tried_ = 0;
  std::int64_t model_effort_ = 0;
};

}  // namespace

PlaceResult place(const Game& game, const Level& map, const PlaceRequest& request, Budget& budget,
                  const std::function<void(const Rows&, const Verdict&)>& visit) {
  return Placer(game, map, request, budget).run(visit);
}

}  // namespace levelsmith

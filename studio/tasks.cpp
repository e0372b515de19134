#include "studio/tasks.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/generate/generate.h"
#include "studio/ask/fill.h"
#include "studio/ask/repair.h"
#include "studio/ask/script_bench.h"
#include "studio/ask/variations.h"
#include "studio/fields.h"
#include "studio/review/blame.h"
#include "studio/review/overlays.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

Json cells_json(const std::set<Cell>& cells) {
  Json points = Json::array();
  for (const Cell cell : cells) points.push_back({{"x", cell.column}, {"y", cell.row}});
  return points;
}

Json verdict_json(const Verdict& verdict) {
  Json object{{"status", name_of(verdict.status)}, {"reason", verdict.reason}};
  if (const std::optional<Replay>& solution = verdict.solution) {
    object["solution"] = {{"played", solution->moves_played}, {"moves", solution->moves},
                          {"pushes", solution->pushes},       {"cost", solution->cost},
                          {"optimal", verdict.optimal},       {"bound", verdict.lower_bound}};
  }
  if (const std::optional<Difficulty>& difficulty = verdict.difficulty) {
    Json features = Json::array();
    for (const Feature& feature : difficulty->features) {
      if (feature.points != 0)
        features.push_back({{"name", feature.name}, {"value", feature.value}, {"points", feature.points}});
    }
    object["difficulty"] = {{"grade", name_of(difficulty->score.grade())},
                            {"score", difficulty->score.value()},
                            {"points", difficulty->points()},
                            {"estimated", difficulty->estimated},
                            {"base", difficulty->base},
                            {"features", features}};
  }
  return object;
}

// From what is known, if that is all that a search could find.
Verdict verdict_on(
    const Workshop& workshop, Verdicts& verdicts, const Rows& rows, double seconds, Budget& budget,
    const std::function<void(const Verdict&)>& on_progress = [](const Verdict&) {}) {
  Verdict known = verdicts.find(rows).value_or(Verdict{});
  if (known.optimal && known.difficulty && !known.difficulty->features.empty()) return known;
  const auto improved = [&](const Verdict& verdict) {
    verdicts.add(rows, verdict);
    return verdicts.find(rows).value_or(verdict);
  };
  return improved(workshop.assess(rows, {seconds, seconds}, budget, known.solution,
                                  [&](const Verdict& so_far) { on_progress(improved(so_far)); }));
}

void report_overlays(const Workshop& workshop, const Rows& rows, const Verdict& verdict, const Json& wanted,
                     Budget& budget, const Report& report) {
  if (workshop.variant().script) {
    if (std::ranges::count(wanted, "idle") > 0)
      report({{"idle", cells_json(ScriptBench(workshop, {rows}, budget).idle_floor(verdict))}});
    return;
  }
  if (std::ranges::count(wanted, "losing") > 0) {
    Json pushes = Json::array();
    for (const FirstPush push : losing_pushes(workshop, rows, budget))
      pushes.push_back({{"x", push.box.column}, {"y", push.box.row}, {"way", push.way}});
    report({{"losing", pushes}});
  }
  if (std::ranges::count(wanted, "idle") > 0)
    report({{"idle", cells_json(idle_floor(workshop, rows, verdict, budget))}});
}

Offer offering(const char* key, Verdicts& verdicts, const Report& report) {
  return [key, &verdicts, &report](const Rows& rows, const Verdict& verdict) {
    verdicts.add(rows, verdict);
    report({{key, {{"board", rows}, {"verdict", verdict_json(verdict)}}}});
  };
}

constexpr double kSecondsToAsk = 20;

Work fill_task(const Workshop& workshop, Verdicts& verdicts, const Request& wanted) {
  return {
      kSecondsToAsk, [&workshop, &verdicts, wanted](Budget& budget, const Report& report) {
        Request request = wanted;
        if (const std::optional<Conflict> conflict = prepare_or_explain(workshop, request, budget))
          return report({{"conflict", {{"words", conflict->words}, {"cells", cells_json(conflict->cells)}}}});
        fill(workshop, request, budget, offering("offer", verdicts, report),
             offering("stopgap", verdicts, report));
      }};
}

template <class Choice>
void read_choice(const Json& request, const char* field, std::span<const std::string_view> names,
                 Choice& choice) {
  if (!request.contains(field)) return;
  const auto found = std::ranges::find(names, text_in(request, field));
  if (found == names.end()) throw InputError(fmt::format("'{}' is not one of {}", field, join(names, ", ")));
  choice = static_cast<Choice>(found - names.begin());
}

core::GenerateRequest suite_request(const Workshop& workshop, const Json& request) {
  constexpr int kMostInASuite = 500;
  constexpr int kLongestSide = 64;
  constexpr int kMostThreads = 8;
  core::GenerateRequest whole;
  Request& suite = whole.levels = wishes_in(request, workshop.game());
  whole.seed = suite.seed;
  whole.settings.game = workshop.rules().name();
  whole.settings.variant = workshop.variant();
  whole.settings.jobs = std::min(whole.settings.jobs, kMostThreads);
  suite.count = whole_in(request, "count", 1, kMostInASuite);
  suite.size = {static_cast<int>(whole_in(request, "width", 3, kLongestSide)),
                static_cast<int>(whole_in(request, "height", 3, kLongestSide))};
  suite.keeps_unproved = request.value("unproved", Json()) == true;
  read_choice(request, "symmetry", RoomStyle::kSymmetryNames, suite.style.symmetry);
  if (suite.grades.size() < kGrades.size()) whole.settings.named.insert("grade");
  if (!workshop.variant().script)
    read_choice(request, "openness", RoomStyle::kOpennessNames, suite.style.openness);
  if (workshop.has_goals()) read_choice(request, "goals", RoomStyle::kGoalsNames, suite.style.goals);
  return whole;
}

// Tells the page how many levels of a suite are made.
class SuiteHost : public core::Host {
 public:
  explicit SuiteHost(const Report& report) : report_(report) {}

  std::unique_ptr<core::Progress> start_progress(std::string_view, std::optional<std::int64_t>) override {
    return std::make_unique<Count>(report_);
  }

 private:
  class Count : public core::Progress {
   public:
    explicit Count(const Report& report) : report_(report) {}
    void set(std::int64_t made) override {
      if (std::exchange(told_, made) != made) report_({{"made", made}});
    }

   private:
    const Report& report_;
    std::int64_t told_ = 0;
  };

  const Report& report_;
};

std::string command_for(const Workshop& workshop, const Request& request) {
  std::vector<std::string> options = options_of(request);
  for (std::string& option : options) {
    if (option.starts_with("--rules ")) option = "--rules FILE";
  }
  return fmt::format(
      "levelsmith generate {}{} --seed {} -o suite.sok",
      &workshop.game() == games().front() ? "" : fmt::format("--game {} ", workshop.rules().name()),
      join(options, " "), request.seed);
}

}  // namespace

Work check_task(const Workshop& workshop, Verdicts& verdicts, const Json& request) {
  constexpr double kSeconds = 10;
  return {6 * kSeconds, [&workshop, &verdicts, rows = drawing_in(request).rows,
                         wanted = list_in(request, "overlays")](Budget& budget, const Report& report) {
            if (std::ranges::count(wanted, "dead") > 0)
              report({{"dead", cells_json(dead_cells(workshop, rows))}});
            if (workshop.is_sketch(rows))
              return report({{"verdict", {{"status", "sketch"}}}, {"settled", true}});
            report({{"valid", !workshop.find_defect(rows)}});
            const Verdict verdict =
                verdict_on(workshop, verdicts, rows, kSeconds, budget, [&](const Verdict& so_far) {
                  report({{"verdict", verdict_json(so_far)}});
                });
            report({{"verdict", verdict_json(verdict)}, {"settled", true}});
            if (verdict.solution) return report_overlays(workshop, rows, verdict, wanted, budget, report);
            if (verdict.status != Status::kUnknown)
              report({{"blame", cells_json(cells_to_blame(workshop, rows, verdict, budget))}});
          }};
}

Work rate_task(const Workshop& workshop, Verdicts& verdicts, const Json& request) {
  constexpr double kSeconds = 3;
  constexpr std::size_t kMostBoards = 50;
  std::vector<Rows> boards;
  for (const Json& board : list_in(request, "boards")) boards.push_back(rows_of(board, "boards"));
  if (boards.size() > kMostBoards) throw InputError(fmt::format("'boards' has more than {}", kMostBoards));
  return {
      4 * kSeconds * kMostBoards, [&workshop, &verdicts, boards](Budget& budget, const Report& report) {
        for (const Rows& rows : boards) {
          Verdict verdict = verdicts.find(rows).value_or(Verdict{});
          if (!verdict.difficulty) verdict = workshop.assess(rows, {kSeconds, 0}, budget, verdict.solution);
          verdicts.add(rows, verdict);
          budget.check();
          Json prints = Json::array();
          if (verdict.status != Status::kInvalid) {
            for (const std::uint64_t print : workshop.game().fingerprints(rows, workshop.variant()))
              prints.push_back(std::to_string(print));
          }
          report({{"verdict", workshop.is_sketch(rows) ? Json{{"status", "sketch"}} : verdict_json(verdict)},
                  {"prints", prints}});
        }
      }};
}

Work ask_task(const Workshop& workshop, Verdicts& verdicts, const Json& request) {
  enum class Wish { kHarder, kEasier, kAlike, kTighten, kRepair, kFill };
  constexpr std::array<std::string_view, 6> kWishNames{"harder",  "easier", "alike",
                                                       "tighten", "repair", "fill"};
  Wish wish = Wish::kFill;
  read_choice(request, "wish", kWishNames, wish);
  const Drawing drawing = drawing_in(request);
  if (wish == Wish::kFill)
    return fill_task(workshop, verdicts,
                     (workshop.variant().script ? script_request_for : request_for)(
                         workshop, drawing, wishes_in(request, workshop.game())));
  return {kSecondsToAsk, [&workshop, &verdicts, wish, drawing, seed = whole_in(request, "seed")](
                             Budget& budget, const Report& report) {
            const Offer offer = offering("offer", verdicts, report);
            const Verdict verdict = verdict_on(workshop, verdicts, drawing.rows, 2, budget);
            Random random(seed);
            if (wish == Wish::kRepair) {
              if (verdict.status != Status::kUnsolvable)
                throw InputError("only a level that is proved unsolvable can be mended");
              if (const std::optional<int> changes =
                      workshop.variant().script ? ScriptBench(workshop, drawing, budget).repair(random, offer)
                                                : repair(workshop, drawing, budget, offer))
                report({{"changes", *changes}});
              return;
            }
            if (!verdict.difficulty) throw InputError("the level has to be solvable and graded first");
            if (workshop.variant().script) {
              ScriptBench bench(workshop, drawing, budget);
              return wish == Wish::kTighten ? bench.tighten(verdict, random, offer)
                                            : bench.vary(verdict, static_cast<Heading>(wish), random, offer);
            }
            if (wish == Wish::kTighten) return tighten(workshop, drawing, verdict, random, budget, offer);
            vary(workshop, drawing, verdict, static_cast<Heading>(wish), random, budget, offer);
          }};
}

Work suite_task(const Workshop& workshop, Verdicts& verdicts, const Json& request) {
  constexpr double kAnHour = 3600;
  return {kAnHour, [&workshop, &verdicts, wanted = suite_request(workshop, request)](Budget& budget,
                                                                                     const Report& report) {
            SuiteHost host(report);
            core::GenerateListener listener;
            listener.on_start = [&](const Request& suite) {
              report({{"command", command_for(workshop, suite)}});
            };
            listener.on_level = [&](const core::MadeLevel& made) {
              verdicts.add(made.level.rows, made.verdict);
              report({{"level", {{"title", made.level.title}, {"board", made.level.rows}}}});
            };
            core::GenerateRequest suite = wanted;
            suite.settings.megabytes = budget.memory()->capacity() >> 20;
            const core::GenerateResult result = core::generate(suite, host, listener, budget);
            if (result.end == core::GenerateResult::End::kConflict)
              report({{"conflict", {{"words", result.conflict}}}});
          }};
}

Work task_for(const Workshop& workshop, Verdicts& verdicts, const Json& request) {
  using Lane = std::pair<std::string_view, Work (*)(const Workshop&, Verdicts&, const Json&)>;
  constexpr std::array<Lane, kLaneCount> kLanes{
      {{"check", check_task}, {"rate", rate_task}, {"ask", ask_task}, {"suite", suite_task}}};
  const auto* lane = std::ranges::find(kLanes, text_in(request, "lane"), &Lane::first);
  if (lane == kLanes.end()) throw InputError("there is no such lane");
  return lane->second(workshop, verdicts, request);
}

}  // namespace levelsmith::studio

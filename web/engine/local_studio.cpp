#include "web/engine/local_studio.h"

#include "core/settings.h"
#include "studio/fields.h"
#include "studio/tasks.h"
#include "support/error.h"

namespace levelsmith::web {
namespace {

using studio::rows_of;
using studio::text_in;

Json memo_of(const Rows& rows, const Verdict& verdict) {
  Json memo{{"board", rows}, {"played", verdict.solution->moves_played}, {"bound", verdict.lower_bound}};
  if (const std::optional<Difficulty>& difficulty = verdict.difficulty)
    memo.update({{"score", difficulty->score.value()},
                 {"points", difficulty->points()},
                 {"estimated", difficulty->estimated}});
  return memo;
}

void keep_memo(const Json& memo, const studio::Workshop& workshop, studio::Verdicts& verdicts) {
  const Rows rows = rows_of(memo.at("board"), "board");
  const Replay replay = workshop.rules().replay(rows, text_in(memo, "played"), workshop.variant());
  if (!replay.wins()) throw InputError("a memo's solution does not win");
  Verdict verdict;
  verdict.metric = workshop.game().engine().metrics().front();
  verdict.lower_bound = memo.at("bound");
  adopt_solution(replay, verdict);
  // A grade that was found here also has its features, which a memo lacks.
  if (memo.contains("score") && !verdicts.find(rows).value_or(Verdict{}).difficulty)
    verdict.difficulty = Difficulty::recorded(Score(memo["score"].get<double>()),
                                              memo.at("points").get<double>(), memo.at("estimated"));
  verdicts.add(rows, verdict);
}

std::size_t search_bytes() {
  return core::Settings().search_bytes();
}

// Asking the worker makes the search pause, so that is done only now and then.
class Lookout {
 public:
  explicit Lookout(bool (*is_cancelled)()) : is_cancelled_(is_cancelled) {}

  bool should_cancel() {
    constexpr double kSecondsBetweenLooks = 0.015;
    if (has_seen_ || seconds_since(last_look_) < kSecondsBetweenLooks) return has_seen_;
    has_seen_ = is_cancelled_();
    last_look_ = Clock::now();
    return has_seen_;
  }

 private:
  bool (*is_cancelled_)();
  bool has_seen_ = false;
  Clock::time_point last_look_ = Clock::now();
};

// There is no terminal to report a fault to, so the page shows it.
[[noreturn]] void throw_fault(const std::string& fault) {
  throw std::runtime_error(fault);
}

}  // namespace

studio::Api& Desk::api() {
  if (!api_) throw InputError("no file is open");
  return *api_;
}

Json Desk::open(const Json& request) {
  api_.emplace(studio::Opening{text_in(request, "file")}, search_bytes(), throw_fault);
  return Json::object();
}

Json Desk::route(const Json& request) {
  play::Caller page;
  for (const play::Route& offered : api().routes()) {
    if (offered.name == text_in(request, "name")) return offered.answer(request.at("body"), page);
  }
  throw InputError("there is no such route");
}

Json Desk::recall(const Json& request) {
  studio::Shelf& shelf = api().shelf();
  Json memos = Json::array();
  for (const Json& board : studio::list_in(request, "boards")) {
    const Rows rows = rows_of(board, "boards");
    if (const std::optional<Verdict> verdict = shelf.verdicts().find(rows))
      memos.push_back(memo_of(rows, *verdict));
  }
  Json recalled = studio::rules_json(shelf.workshop().game(), shelf.workshop().variant());
  recalled["memos"] = memos;
  return recalled;
}

Json Desk::learn(const Json& request) {
  keep_memo(request.at("memo"), api().shelf().workshop(), api().shelf().verdicts());
  return Json::object();
}

Json Searcher::search(const Json& request, const studio::Report& tell, bool (*is_cancelled)()) {
  const Json& recalled = request.at("recalled");
  const Game& game = game_named(text_in(recalled, "game"));
  const Variant variant = studio::variant_in(recalled);
  if (!workshop_ || &workshop_->game() != &game || workshop_->variant() != variant) {
    workshop_.emplace(game, variant);
    verdicts_.emplace(*workshop_, [this](const Rows& rows, const Verdict& kept) {
      tell_({{"memo", memo_of(rows, kept)}});
    });
  }
  tell_ = [](const Json&) {};
  for (const Json& memo : studio::list_in(recalled, "memos")) keep_memo(memo, *workshop_, *verdicts_);
  tell_ = tell;
  static std::optional<Lookout> lookout;  // A worker has one search at a time.
  lookout.emplace(is_cancelled);
  MemoryPool memory(search_bytes() / studio::kLaneCount);
  return studio::run_work(
      studio::task_for(*workshop_, *verdicts_, request.at("body")),
      Budget().with_memory(&memory).with_lookout([] { return lookout->should_cancel(); }),
      [&](const Json& news) {
        tell({{"news", news}});
      },
      throw_fault);
}

}  // namespace levelsmith::web

#include "studio/ask/fill.h"

#include <mutex>
#include <span>

#include "gen/design/unit.h"
#include "gen/run/prepare.h"
#include "support/system/thread.h"

namespace levelsmith::studio {
namespace {

void choose_pieces(const Workshop& workshop, const Board& drawn, bool is_level, Request& request) {
  const std::map<std::string, Piece> kinds{
      {"boxes", Piece::kBox}, {"rocks", Piece::kBox}, {"snakes", Piece::kSnake}, {"keys", Piece::kKey}};
  for (const auto& [name, piece] : kinds) {
    if (is_level && workshop.game().has_option(name))
      request.pieces.try_emplace(name, Range{drawn.count(piece), drawn.count(piece)});
  }
  // Few boxes rarely make a hard level, and many an easy one.
  const int usual = request.grades.empty() ? 3 : 2 + static_cast<int>(request.grades[0]) / 2;
  const int least = std::max(drawn.count(Piece::kBox), drawn.count(Piece::kGoal));
  if (workshop.has_goals())
    request.pieces.try_emplace("boxes", Range{std::max({least, usual - 1, 2}), std::max(least, usual + 1)});
}

// Whether walls stand only on the edge. The designer has then drawn no room yet.
bool is_hall(const Board& drawn) {
  return std::ranges::none_of(drawn.cells(), [&](Cell cell) {
    const bool is_inside =
        cell.row > 0 && cell.column > 0 && cell.row + 1 < drawn.height() && cell.column + 1 < drawn.width();
    return is_inside && drawn.has_any(cell, set_of(Piece::kWall, Piece::kUndecided, Piece::kOutside));
  });
}

// A level that is as near to the grade as can be made at once.
void offer_stopgap(const Workshop& workshop, Request request, Grade wanted, Budget& budget,
                   const Offer& stopgap) {
  for (int below = static_cast<int>(wanted) - 1; below >= -1; --below) {
    const std::optional<Grade> grade = below < 0 ? std::nullopt : std::optional(static_cast<Grade>(below));
    request.grades.assign(grade ? 1 : 0, grade.value_or(wanted));
    const std::vector<GradedLevel> levels = run_unit(workshop.game(), request, grade, 0, budget).levels;
    if (!levels.empty()) return stopgap(levels[0].rows, levels[0].verdict);
  }
}

// Frees as many of the template's cells as leave the conflict standing, by halves.
class ConflictNarrower {
 public:
  ConflictNarrower(const Workshop& workshop, Request request, std::string words, Budget& budget)
      : workshop_(workshop), request_(std::move(request)), budget_(budget), conflict_{std::move(words), {}} {}

  Conflict run() {
    const Board drawn = workshop_.outlined(workshop_.board_of(*request_.pattern));
    std::vector<Cell> cells = drawn.cells();
    std::erase_if(cells,
                  [&](Cell cell) { return drawn.has_any(cell, set_of(Piece::kUndecided, Piece::kOutside)); });
    conflict_.cells = {cells.begin(), cells.end()};
    try {
      free(cells);
    } catch (const LimitReached&) {
      // What is left still conflicts.
    }
    return conflict_;
  }

 private:
  void free(std::span<const Cell> cells) {
    budget_.check();
    Request trial = request_;
    for (const Cell cell : cells) {
      (*trial.pattern)[cell.row][cell.column] = '?';
      std::erase(trial.bare, cell);
    }
    Counts fewest;
    for (const auto& [name, range] : trial.pieces) fewest[name] = range.low;
    if (std::optional<std::string> words = workshop_.game().find_conflict(trial, fewest, budget_)) {
      request_ = std::move(trial);
      conflict_.words = std::move(*words);
      for (const Cell cell : cells) conflict_.cells.erase(cell);
    } else if (cells.size() > 1) {
      free(cells.first(cells.size() / 2));
      free(cells.subspan(cells.size() / 2));
    }
  }

  const Workshop& workshop_;
  Request request_;
  Budget& budget_;
  Conflict conflict_;
};

}  // namespace

Request request_for(const Workshop& workshop, const Drawing& drawing, Request wishes) {
  const Board drawn = workshop.board_of(drawing.rows);
  const bool is_level = !workshop.rules().find_defect(drawing.rows);
  const bool keeps_all = drawn.count(Piece::kUndecided) > 0 || (!is_level && drawing.locks.empty());
  const bool keeps_floor = keeps_all && !is_hall(drawn);
  Request request = std::move(wishes);
  request.pattern = drawing.rows;
  for (const Cell cell : drawn.cells()) {
    const bool is_locked = drawing.locks.contains(cell);
    if (is_locked && drawn.at(cell) == 0) request.bare.push_back(cell);
    const bool stays = drawn.at(cell) == 0 ? keeps_floor : keeps_all;
    if (!is_locked && !stays && !drawn.has(cell, Piece::kOutside))
      (*request.pattern)[cell.row][cell.column] = '?';
  }
  request.count = 1;
  request.variant = workshop.variant();
  request.keeps_unproved = true;
  choose_pieces(workshop, drawn, is_level, request);
  return request;
}

std::optional<Conflict> prepare_or_explain(const Workshop& workshop, Request& request, Budget& budget) {
  constexpr double kSecondsToNarrow = 2;
  try {
    std::optional<std::string> words = prepare(workshop.game(), request, budget);
    if (!words) return std::nullopt;
    if (workshop.variant().script) return Conflict{std::move(*words), {}};
    Budget share = budget;
    return ConflictNarrower(workshop, request, std::move(*words), share.with_seconds(kSecondsToNarrow)).run();
  } catch (const MapError& error) {
    return Conflict{error.what(), {error.cells().begin(), error.cells().end()}};
  }
}

void fill(const Workshop& workshop, const Request& request, const Budget& budget, const Offer& offer,
          const Offer& stopgap) {
  constexpr int kMostRepeats = 300;
  constexpr int kDullPerOffer = 3;
  constexpr double kSecondsBeforeStopgap = 4;
  const std::optional<Grade> grade = request.grades.empty() ? std::nullopt : std::optional(request.grades[0]);
  std::atomic<bool> has_enough = false;
  std::atomic<std::uint64_t> units = 0;
  std::mutex mutex;
  std::set<std::uint64_t> seen;
  int repeats = 0;
  int dull = 0;
  const auto take = [&](const GradedLevel& level) {
    const std::lock_guard lock(mutex);
    if (has_enough || (level.standing == GradedLevel::Standing::kDull && ++dull % kDullPerOffer != 0)) return;
    if (seen.insert(level.fingerprints[0]).second) {
      offer(level.rows, level.verdict);
    } else {
      ++repeats;
    }
    has_enough = seen.size() == kMostOffers || repeats == kMostRepeats;
  };
  const Clock::time_point start = Clock::now();
  bool wants_stopgap = grade.has_value();
  const auto is_time_for_stopgap = [&] {
    const std::lock_guard lock(mutex);
    return seen.empty() && seconds_since(start) > kSecondsBeforeStopgap &&
           std::exchange(wants_stopgap, false);
  };
  run_on_threads(2, [&] {
    Budget own = budget;
    own.with_cancel(&has_enough);
    try {
      for (;; own.check()) {
        std::ranges::for_each(run_unit(workshop.game(), request, grade, units++, own).levels, take);
        if (is_time_for_stopgap()) offer_stopgap(workshop, request, *grade, own, stopgap);
      }
    } catch (const LimitReached&) {
      // What was offered stands.
    }
  });
}

}  // namespace levelsmith::studio

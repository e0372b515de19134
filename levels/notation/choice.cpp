#include "levels/notation/choice.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "levels/notation/evidence.h"
#include "levels/notation/plausibility.h"
#include "levels/notation/sokoban_notation.h"
#include "levels/number_grid.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::string_view kLegendAdvice = "--legend with its symbols for wall, floor, player, box and goal";

// An interpretation, and how much of it lies in boards of each kind.
struct Rating {
  const Interpretation* of;
  bool explains_file;
  std::size_t sound = 0;   // In cells.
  std::size_t faulty = 0;  // In rows, as are the rest.
  std::size_t undamaged = 0;
  std::size_t rows = 0;

  const Notation& notation() const { return *of->notation; }
  bool is_plain() const { return notation().is_native() && of->container == 0; }
  bool needs_naming() const { return notation().legend() != nullptr && !notation().legend()->is_detected; }
  auto rank() const {
    return std::tuple(explains_file, sound, sound > 0 && is_plain(), faulty, undamaged, rows);
  }
};

bool is_of_numbers(const Rules& rules) {
  return dynamic_cast<const NumberRules*>(&rules) != nullptr;
}

Rating rate(const Interpretation& one, const Circumstances& circumstances) {
  Rating rating{&one, explains_file(one, circumstances)};
  const Rules& rules = one.notation->rules();
  for (const Level& board : one.boards) {
    Plausibility plausibility = plausibility_of(board, rules, circumstances.is_map);
    // A few numbers in a row turn up in any text.
    if (!rating.is_plain() && is_of_numbers(rules) && board.rows.size() < 2)
      plausibility = Plausibility::kNone;
    rating.rows += board.rows.size();
    if (!board.damage) rating.undamaged += board.rows.size();
    if (plausibility == Plausibility::kFaulty) rating.faulty += board.rows.size();
    if (plausibility != Plausibility::kSound) continue;
    for (const std::string& row : board.rows) rating.sound += rules.width_of(trim(row));
  }
  return rating;
}

bool agree(const Rating& one, const Rating& other) {
  const auto sound_boards = [](const Rating& rating) {
    std::vector<Rows> boards;
    for (const Level& board : rating.of->boards) {
      if (plausibility_of(board, rating.notation().rules(), false) == Plausibility::kSound) {
        drop_shared_indent(boards.emplace_back(board.rows));
      }
    }
    return boards;
  };
  return &one.notation().rules() == &other.notation().rules() && sound_boards(one) == sound_boards(other);
}

// In plain text even one board of another game does, as it would get a verdict under the wrong rules.
bool contests(const Rating& rival, const Rating& best) {
  constexpr std::size_t kSmallestBoard = 4;
  if (&rival.notation().rules() == &best.notation().rules())
    return rival.sound == best.sound && !best.is_plain() && !agree(rival, best);
  return rival.sound == best.sound || (rival.of->container == 0 && rival.sound >= kSmallestBoard);
}

std::string suggestion(const Rating& rating) {
  std::string text = fmt::format("{} ({})", rating.notation().describe(), rating.notation().option());
  if (rating.sound > 0) return text;
  const Level& first = rating.of->boards.front();
  const std::optional<Defect> defect = rating.notation().rules().defect_of(first);
  return defect ? fmt::format("{}, but then {}", text, first.locate(*defect)) : text;
}

// Legends that differ only in symbols which the first boards lack must both serve for the later ones.
NotationPtr widened(const Rating& best, const std::vector<Rating>& ratings) {
  const auto* chosen = dynamic_cast<const SokobanNotation*>(&best.notation());
  if (chosen == nullptr) return best.of->notation;
  CellLegend legend = *chosen->legend();
  for (const Rating& other : ratings) {
    if (other.notation().legend() == nullptr || other.rank() != best.rank() || !agree(best, other)) continue;
    for (const CellLegend::Spelling& spelling : other.notation().legend()->spellings) {
      if (!legend.read(spelling.symbol)) legend.spellings.push_back(spelling);
    }
  }
  return chosen->with_legend(std::move(legend));
}

[[noreturn]] void refuse_all(const std::vector<Rating>& ratings) {
  constexpr std::size_t kMostSuggestions = 3;
  std::vector<std::string> suggestions;
  std::vector<std::string> options;
  for (const Rating& rating : ratings) {
    const bool is_likely = rating.sound + rating.faulty > 0 || (rating.is_plain() && rating.rows > 0);
    if (!is_likely || suggestions.size() == kMostSuggestions ||
        std::ranges::count(options, rating.notation().option()) > 0)
      continue;
    options.push_back(rating.notation().option());
    suggestions.push_back(suggestion(rating));
  }
  suggestions.push_back(fmt::format("Sokoban in a legend of its own ({})", kLegendAdvice));
  throw InputError("cannot tell what this is, so there is no verdict. It might be " +
                   join(suggestions, "; or "));
}

// Null if there is no sound board in a notation that may be chosen.
const Rating* best_of_sound(const std::vector<Rating>& ratings, const Circumstances& circumstances) {
  const Rating* best = nullptr;
  for (const Rating& rating : ratings) {
    if (rating.sound == 0 || !rating.explains_file) continue;
    if (rating.needs_naming() && !circumstances.is_legend_named) continue;
    if (best == nullptr) {
      best = &rating;
    } else if (contests(rating, *best)) {
      throw InputError(fmt::format("this could be {} or {}, so there is no verdict", suggestion(*best),
                                   suggestion(rating)));
    }
  }
  return best;
}

// With no sound board to go by, only a game's own symbols show whose the faulty ones are.
const Rating& best_of_faulty(const std::vector<Rating>& ratings, const Circumstances& circumstances) {
  std::size_t plain_rows = 0;
  for (const Rating& rating : ratings) plain_rows = std::max(plain_rows, rating.is_plain() ? rating.rows : 0);
  const auto native = std::ranges::find_if(ratings, [&](const Rating& rating) {
    // A container that leaves rows out has only cut a board to pieces.
    const bool is_whole = rating.is_plain() || rating.rows >= plain_rows;
    return rating.notation().is_native() && is_whole && rating.explains_file &&
           (rating.faulty > 0 || circumstances.is_game_named);
  });
  if (native == ratings.end() || ratings.front().sound > 0) refuse_all(ratings);
  // Numbers that make a faulty room of Sokoban as well could be either.
  const auto is_room = [&](const Rating& rating) {
    return rating.notation().legend() != nullptr && !rating.needs_naming() &&
           rating.faulty >= native->faulty &&
           std::ranges::any_of(rating.of->boards[0].rows,
                               [](const std::string& row) { return row.starts_with("#####"); });
  };
  if (is_of_numbers(native->notation().rules()) && std::ranges::any_of(ratings, is_room)) refuse_all(ratings);
  return *native;
}

// Any rectangle of colours is a board, so each half of one would get a verdict.
std::optional<std::int64_t> find_suspect_gap(const Interpretation& reading) {
  const auto is_sound = [&](const Level& board) {
    return plausibility_of(board, reading.notation->rules(), false) == Plausibility::kSound;
  };
  for (std::size_t i = 1; i < reading.boards.size(); ++i) {
    Level joined = reading.boards[i - 1];
    const Level& below = reading.boards[i];
    const std::int64_t gap = joined.row_lines.back() + 1;
    if (below.row_lines[0] != gap + 1 || (is_sound(joined) && is_sound(below))) continue;
    joined.rows.insert(joined.rows.end(), below.rows.begin(), below.rows.end());
    if (is_sound(joined)) return gap;
  }
  return std::nullopt;
}

}  // namespace

Circumstances circumstances_for(bool is_game_named, const Expectation& expected) {
  return {is_game_named || expected.amends_legend(), expected.legend.has_value(), expected.is_map,
          expected.likely_game};
}

Choice choose_interpretation(const std::vector<Interpretation>& all, const Circumstances& circumstances) {
  std::vector<Rating> ratings;
  for (const Interpretation& one : all) {
    if (!one.boards.empty()) ratings.push_back(rate(one, circumstances));
  }
  // A board in a game's own symbols is the file's subject, however faulty, and not what its comments show.
  const auto is_subject = [](const Rating& rating) {
    const Rows& first = rating.of->boards[0].rows;
    return rating.is_plain() && rating.faulty > 0 && rating.explains_file &&
           !is_of_numbers(rating.notation().rules()) &&
           join(first, "").find_first_of("\"'`>;,/") == std::string::npos;
  };
  if (std::ranges::any_of(ratings, is_subject))
    std::erase_if(ratings, [](const Rating& rating) { return rating.of->container != 0; });
  std::ranges::stable_sort(ratings, std::greater{}, &Rating::rank);

  const Rating* best = best_of_sound(ratings, circumstances);
  if (best == nullptr)
    best = circumstances.is_legend_named ? &ratings.front() : &best_of_faulty(ratings, circumstances);

  Choice choice{widened(*best, ratings), best->of->container};
  if (is_of_numbers(best->notation().rules())) choice.suspect_gap = find_suspect_gap(*best->of);
  const bool is_known = best->notation().is_native() &&
                        (circumstances.is_game_named || !is_of_numbers(best->notation().rules()));
  if (!is_known && !circumstances.is_legend_named) choice.remark = "read as " + best->notation().describe();
  return choice;
}

}  // namespace levelsmith

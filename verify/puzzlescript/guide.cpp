#include "verify/puzzlescript/guide.h"

#include <cstdlib>

namespace levelsmith::puzzlescript {
namespace {

constexpr int kFarthest = 255;

}  // namespace

Guide::Distances::Distances(const Reach& reach, const Objects& objects, Budget& budget)
    : shape_(reach.start),
      tracks_(reach, objects),
      moves_(std::ranges::any_of(objects, [&](int object) { return reach.may_change(object); })),
      row_of_(shape_.area(), kNothing),
      table_(budget) {}

// Where no steps lead, a rule may still carry the object, so the plain distance counts with a surcharge.
int Guide::Distances::fill(int to) {
  constexpr int kSurcharge = 20;
  const int row = row_of_[to] = static_cast<int>(table_.size());
  const int surcharge = tracks_.any() ? kSurcharge : 0;
  const Cell target = shape_.cell(to);
  for (int from = 0; from < shape_.area(); ++from) {
    const Cell cell = shape_.cell(from);
    table_.push_back(static_cast<std::uint8_t>(std::min(
        kFarthest, surcharge + std::abs(cell.row - target.row) + std::abs(cell.column - target.column))));
  }
  CellSet reached(shape_.area());
  CellSet ring = reached;
  ring.add(to);
  for (int steps = 0; steps < kFarthest && reached.add(ring); ++steps, ring = tracks_.before(ring) - reached)
    ring.for_each([&](int from) { table_[row + from] = static_cast<std::uint8_t>(steps); });
  return row;
}

Guide::Guide(const Reach& reach, const Machine& machine, Budget& budget)
    : machine_(machine), player_(reach, reach.book.script.player.objects, budget) {
  const Script& script = reach.book.script;
  for (std::size_t i = 0; i < script.win_conditions.size(); ++i) {
    const WinCondition& condition = script.win_conditions[i];
    const Objects places = is_anywhere(condition) ? Objects{} : condition.place.objects;
    aims_.push_back({machine.program().conditions[i],
                     {reach, condition.subject.objects, budget},
                     {reach, places, budget}});
    for (const int object : script.player.objects)
      follows_player_ =
          follows_player_ || is_among(object, condition.subject.objects) || is_among(object, places);
  }
}

void Guide::list_cells(const Program::Condition& condition) {
  subjects_.clear();
  places_.clear();
  const bool has_places = condition.quantifier != Quantifier::kNo &&
                          !is_among(machine_.program().full_plane, condition.place.addresses);
  for (int i = 0; i < machine_.program().words; ++i) {
    const Word subjects = machine_.word_of(condition.subject, i);
    const Word places = machine_.word_of(condition.place, i);
    const Word mask = condition.quantifier == Quantifier::kAll  ? ~places
                      : condition.quantifier == Quantifier::kNo ? places
                                                                : ~Word{0};
    for_each_bit(subjects & mask, i * kWordBits, [&](int cell) { subjects_.push_back(cell); });
    if (has_places)
      for_each_bit(condition.quantifier == Quantifier::kAll ? places & ~subjects : places, i * kWordBits,
                   [&](int cell) { places_.push_back(cell); });
  }
}

// Each subject in turn takes the nearest free place.
int Guide::pair_off(Aim& aim, bool needs_all) {
  constexpr std::size_t kMostPairs = 400;
  constexpr int kWithoutPlace = 10;
  if (places_.empty() || subjects_.size() * places_.size() > kMostPairs)
    return needs_all ? kWithoutPlace * static_cast<int>(subjects_.size()) : kWithoutPlace;
  int sum = 0;
  int least = kFarthest;
  for (const int subject : subjects_) {
    int nearest = places_.empty() ? kWithoutPlace : kFarthest;
    std::size_t taken = 0;
    for (std::size_t i = 0; i < places_.size(); ++i) {
      const int steps = std::min(aim.subject.moves() ? aim.subject.between(subject, places_[i]) : kFarthest,
                                 aim.place.moves() ? aim.place.between(places_[i], subject) : kFarthest);
      if (steps >= nearest) continue;
      nearest = steps;
      taken = i;
    }
    sum += nearest;
    least = std::min(least, nearest);
    if (!needs_all || places_.empty()) continue;
    places_[taken] = places_.back();
    places_.pop_back();
  }
  return needs_all ? sum : least;
}

Outlook Guide::outlook() {
  int unmet = 0;
  int distance = 0;
  for (Aim& aim : aims_) {
    list_cells(aim.condition);
    if (aim.condition.quantifier != Quantifier::kSome) {
      unmet += static_cast<int>(subjects_.size());
      distance += pair_off(aim, true);
    } else if (subjects_.empty() || aim.place.moves() || !places_.empty()) {
      const int steps = pair_off(aim, false);
      unmet += steps > 0;
      distance += steps;
    }
  }
  constexpr int kMost = 0xffff;
  return {static_cast<std::uint16_t>(std::min(unmet, kMost)),
          static_cast<std::uint16_t>(std::min(distance, kMost))};
}

int Guide::distance_to_work() {
  const Program& program = machine_.program();
  int player = kNothing;
  for (int i = 0; i < program.words && player == kNothing; ++i) {
    if (const Word cells = machine_.word_of(program.player, i); cells != 0)
      player = i * kWordBits + std::countr_zero(cells);
  }
  if (player == kNothing) return 0;
  int nearest = kFarthest;
  for (Aim& aim : aims_) {
    list_cells(aim.condition);
    for (const int cell : aim.place.moves() && !places_.empty() && !subjects_.empty() ? places_ : subjects_)
      nearest = std::min(nearest, player_.between(cell, player));
  }
  return nearest == kFarthest ? 0 : nearest;
}

}  // namespace levelsmith::puzzlescript

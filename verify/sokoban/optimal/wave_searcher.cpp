// The fewest moves, by breadth-first waves from both ends. Most moves of a solution are walks, which the
// matching bound knows nothing of, so A* goes nearly as wide as this and all the way. The waves go half way
// each, and where they first touch is on a shortest solution.

#include "verify/sokoban/optimal/wave_searcher.h"

#include <stdexcept>

#include "verify/sokoban/optimal/move_wave.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class WaveSearcher : public Searcher {
 public:
  WaveSearcher(const Room& room, Budget& budget, search::Effort& effort)
      : room_(room),
        forward_(room_, PlayMode::kForward, budget, effort),
        backward_(room_, PlayMode::kBackward, budget, effort) {
    forward_.begin(backward_);
    backward_.begin(forward_);
  }

  search::Outcome run(std::int64_t expansions) override {
    if (!meeting() && current_->is_between_steps()) {
      current_ = forward_.width() <= backward_.width() ? &forward_ : &backward_;
      if (current_->width() == 0) return search::Outcome::kExhausted;
    }
    if (!meeting()) current_->advance(16 * expansions);
    return meeting() ? search::Outcome::kFound : search::Outcome::kUnfinished;
  }

  Cost lower_bound() const override {
    return meeting() ? forward_.moves_to(*meeting()) + backward_.moves_to(*meeting())
                     : forward_.depth() + backward_.depth() + 1;
  }

  std::optional<std::vector<Push>> solution() const override {
    if (!meeting()) return std::nullopt;
    std::vector<Place> line = trace(forward_, *meeting(), true);
    std::ranges::reverse(line);
    std::ranges::copy(trace(backward_, *meeting(), false), std::back_inserter(line));
    // The line may be a mirror image of the one that begins where the player is.
    const std::vector<Square>& image = *std::ranges::find_if(
        forward_.symmetries(),
        [&](const auto& symmetry) { return symmetry[line[0].player] == room_.room.player; });
    std::vector<Push> pushes;
    for (std::size_t i = 1; i < line.size(); ++i) {
      if (line[i].boxes == line[i - 1].boxes) continue;
      const Square from = image[line[i].player];
      pushes.push_back({from, room_.plan().direction(image[line[i - 1].player], from)});
    }
    return pushes;
  }

  void exchange(Blackboard& blackboard) override {
    forward_.exchange(blackboard);
    backward_.exchange(blackboard);
  }

 private:
  using Place = typename MoveWave<Bits>::Place;

  const std::optional<Place>& meeting() const {
    return forward_.meeting() ? forward_.meeting() : backward_.meeting();
  }

  // From `place` to the wave's origin, one move at a time.
  std::vector<Place> trace(const MoveWave<Bits>& wave, const Place& place, bool undoes) const {
    std::vector<Place> line{place};
    for (int left = wave.moves_to(place); left > 0; --left) {
      const std::vector<Place> steps = steps_from(line.back(), undoes);
      const auto next =
          std::ranges::find_if(steps, [&](const Place& step) { return wave.moves_to(step) == left - 1; });
      if (next == steps.end()) throw std::logic_error("a wave has lost its way back");
      line.push_back(*next);
    }
    return line;
  }

  std::vector<Place> steps_from(const Place& place, bool undoes) const {
    const DirectedRoom<Bits> room(room_, undoes ? PlayMode::kBackward : PlayMode::kForward);
    const Bits here = room_.only(place.player);
    std::vector<Place> steps;
    for (const Direction way : kDirections) {
      (room_.step(here, way) & room_.walkable(place.boxes)).for_each([&](Square next) {
        steps.push_back({place.boxes, next});
      });
      room.for_each_move(place.boxes, here, room_.floor(), undoes ? opposite(way) : way,
                         [&](const Move& move) {
                           steps.push_back({place.boxes.moved(move.from, move.to), move.player});
                         });
    }
    return steps;
  }

  BitRoom<Bits> room_;
  MoveWave<Bits> forward_;
  MoveWave<Bits> backward_;
  MoveWave<Bits>* current_ = &forward_;
};

}  // namespace

bool suits_waves(const Room& room) {
  return room.plan.width() < 64 && room.plan.words() <= 4;
}

std::unique_ptr<Searcher> make_wave_searcher(const Room& room, Budget& budget, search::Effort& effort) {
  if (room.plan.words() <= 2) return std::make_unique<WaveSearcher<Bitboard<2>>>(room, budget, effort);
  return std::make_unique<WaveSearcher<Bitboard<4>>>(room, budget, effort);
}

}  // namespace levelsmith::sokoban

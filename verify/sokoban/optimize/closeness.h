#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "support/random.h"
#include "verify/sokoban/room/bit_room.h"

namespace levelsmith::sokoban {

// How close a position is to those of a known line of play. Each box that the line has elsewhere costs
// something, and more the farther it is off. The cost differs from box to box at random, so each pass of a
// search looks at other changes. A position is compared with many moments at once, which lets it skip ahead.
class Closeness {
 public:
  static constexpr int kSpan = 96;  // Of moments.

  // A position's cost of misplaced boxes, against each of the moments from `first` on.
  struct View {
    int first;
    std::array<std::int16_t, kSpan> strays;

    int nearest_moment() const {
      const std::int16_t least = std::ranges::min(strays);
      int latest = kSpan - 1;
      while (strays[latest] != least) --latest;
      return first + latest;
    }
  };
  // What a position is charged for each unit of waste above the line's, and for how many units below it gets
  // credit.
  struct Charge {
    std::int16_t rate;
    std::int16_t most_credit;
  };

  Closeness(int squares, int moments, const Budget& budget)
      : stride_(moments + kSpan),
        costs_(squares * stride_, 0, budget),
        bases_(stride_, kNever),
        wastes_(stride_) {}

  // `weights` go with `boxes`.
  template <class Bits>
  void set_moment(const BitRoom<Bits>& room, int moment, const std::vector<Square>& boxes,
                  const std::vector<int>& weights, int waste) {
    constexpr int kFarOff = 4;
    int base = 0;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      costs_[boxes[i] * stride_ + moment] = wrap(-weights[i] - kFarOff);
      base += weights[i] + kFarOff;
    }
    Rings<Bits> near(room, room.set_of(boxes), room.floor());
    for (near.widen(); near.steps() < kFarOff; near.widen())
      near.ring().for_each(
          [&](Square square) { costs_[square * stride_ + moment] = wrap(near.steps() - kFarOff); });
    bases_[moment] = wrap(base);
    wastes_[moment] = wrap(waste);
  }

  template <class Bits>
  View view(const Bits& boxes, int moment) const {
    View view{std::max(0, moment - kSpan / 2), {}};
    std::copy_n(&bases_[view.first], kSpan, view.strays.begin());
    boxes.for_each([&](Square box) {
      const std::int16_t* costs = &costs_[box * stride_ + view.first];
      for (int i = 0; i < kSpan; ++i) view.strays[i] = wrap(view.strays[i] + costs[i]);
    });
    return view;
  }

  // The rank of the position after a push. It is the lowest of all for a position of the line itself.
  int rank(const View& view, Square from, Square to, int waste, Charge charge) const {
    constexpr std::int16_t kMostExcess = 500;
    const std::int16_t* leaving = &costs_[from * stride_ + view.first];
    const std::int16_t* entering = &costs_[to * stride_ + view.first];
    const std::int16_t* wastes = &wastes_[view.first];
    const std::int16_t own = wrap(waste);
    const std::int16_t least_excess = wrap(-charge.most_credit);
    std::int16_t fewest = INT16_MAX;
    std::int16_t best = INT16_MAX;
    for (int i = 0; i < kSpan; ++i) {
      const std::int16_t strays = wrap(view.strays[i] - leaving[i] + entering[i]);
      const std::int16_t excess = std::min(std::max(wrap(own - wastes[i]), least_excess), kMostExcess);
      fewest = std::min(fewest, strays);
      best = std::min(best, wrap(strays + excess * charge.rate));
    }
    return fewest == 0 ? waste - (1 << 24) : best;
  }

 private:
  static constexpr std::int16_t kNever = 10'000;

  // Sums may pass through the limits of 16 bits, as long as they end within them.
  static std::int16_t wrap(int value) { return static_cast<std::int16_t>(value); }

  int stride_;
  MeteredVector<std::int16_t> costs_;  // Of a box, by square and moment.
  std::vector<std::int16_t> bases_;
  std::vector<std::int16_t> wastes_;
};

}  // namespace levelsmith::sokoban

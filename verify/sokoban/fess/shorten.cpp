#include "verify/sokoban/fess/shorten.h"

#include <algorithm>
#include <utility>

namespace levelsmith::sokoban {
namespace {

class Shortener {
 public:
  Shortener(const Room& room, std::vector<MacroMove> macros, Budget& budget)
      : room_(room), finder_(room, budget), macros_(std::move(macros)) {}

  std::vector<Push> run() {
    for (bool improved = true; std::exchange(improved, false);) {
      Position position{room_.boxes, room_.player};
      for (std::size_t first = 0; first < macros_.size() && routes_left_ > 0;) {
        if (join_with_next(position, first)) {
          improved = true;
        } else {
          play(position, std::span(macros_).subspan(first++, 1));
        }
      }
    }
    Position start{room_.boxes, room_.player};
    return play(start, macros_).value();
  }

 private:
  struct Position {
    std::vector<Square> boxes;
    Square player;
  };

  std::optional<std::vector<Push>> play(Position& position, std::span<const MacroMove> macros) {
    std::vector<Push> pushes;
    for (const MacroMove& macro : macros) {
      routes_left_ -= std::ssize(room_.plan.floor());
      finder_.set(position.boxes, position.player);
      const std::optional<std::vector<Push>> route = finder_.route(macro);
      if (!route) return std::nullopt;
      pushes.insert(pushes.end(), route->begin(), route->end());
      std::ranges::replace(position.boxes, macro.from, macro.to);
      position.player = macro.player;
    }
    return pushes;
  }

  bool join_with_next(const Position& before, std::size_t first) {
    const auto begin = macros_.begin() + static_cast<std::ptrdiff_t>(first);
    const auto second = std::ranges::find(begin + 1, macros_.end(), begin->to, &MacroMove::from);
    if (second == macros_.end()) return false;
    // One macro move more, so that the player still ends where the rest expects.
    const auto end = second + 1 + (second + 1 != macros_.end());
    const MacroMove joined{begin->from, second->to, second->player};
    for (const bool early : {true, false}) {
      std::vector<MacroMove> trial(begin + 1, second);
      if (joined.from != joined.to) trial.insert(early ? trial.begin() : trial.end(), joined);
      trial.insert(trial.end(), second + 1, end);
      Position position = before;
      const std::optional<std::vector<Push>> pushes = play(position, trial);
      position = before;
      if (!pushes || pushes->size() > play(position, {begin, end})->size()) continue;
      macros_.erase(std::ranges::copy(trial, begin).out, end);
      return true;
    }
    return false;
  }

  const Room& room_;
  MacroMoveFinder finder_;
  std::vector<MacroMove> macros_;
  std::int64_t routes_left_ = 3'000'000;  // In squares searched: the work is quadratic.
};

}  // namespace

std::vector<Push> shorten(const Room& room, std::vector<MacroMove> macros, Budget& budget) {
  return Shortener(room, std::move(macros), budget).run();
}

}  // namespace levelsmith::sokoban

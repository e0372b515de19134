#pragma once

#include <algorithm>
#include <span>

#include "search/problem.h"
#include "verify/tiles/detours.h"
#include "verify/tiles/puzzle.h"

namespace levelsmith::tiles {

using search::Cost;
using search::Word;

// Each cell's home in a byte, which is enough for any board that can be searched whole.
using Homes = std::span<const std::uint8_t>;
constexpr int kMostSearchedCells = 256;

// The puzzle as a search problem. `Bound` has set(homes), and after(homes, from, to) for the position one
// slide on. With `detours`, for a search that remembers nothing, a state ends in a word with its trail.
template <class Bound>
class SlideProblem {
 public:
  SlideProblem(const Puzzle& puzzle, Bound& bound, const Detours* detours = nullptr)
      : size_(puzzle.size()),
        blank_home_(puzzle.blank_home),
        bound_(bound),
        detours_(detours),
        child_(size_ / 8 + (detours ? 2 : 1)),
        start_(child_) {
    for (int cell = 0; cell < size_; ++cell) {
      bytes(start_)[cell] = static_cast<std::uint8_t>(puzzle.homes[cell]);
      for (const Direction way : kDirections) next_.emplace_back(puzzle.next(cell, way));
    }
    bytes(start_)[size_] = static_cast<std::uint8_t>(puzzle.blank());
    if (detours_) start_.back() = Detours::kNoSlide;
  }

  std::size_t state_words() const { return child_.size(); }
  Homes homes(search::State state) const {
    return {reinterpret_cast<const std::uint8_t*>(state.data()), static_cast<std::size_t>(size_)};
  }
  int blank(search::State state) const { return homes(state).data()[size_]; }
  bool is_goal(search::State state) const {
    return blank(state) == blank_home_ && std::ranges::is_sorted(homes(state));
  }

  template <class Visit>
  void starts(Visit&& visit) {
    visit(search::State(start_), 0, [&] { return bound_.set(homes(start_)); });
  }

  template <class Visit>
  void expand(search::State state, Visit&& visit) {
    const int hole = blank(state);
    bound_.set(homes(state));
    std::ranges::copy(state, child_.begin());
    std::uint8_t* child = bytes(child_);
    for (const Direction way : kDirections) {
      const int from = next_[hole * 4 + way];
      if (from < 0) continue;
      if (detours_) {
        child_.back() = detours_->after(static_cast<Detours::Trail>(state.back()), way);
        if (child_.back() == 0) continue;
      }
      std::swap(child[hole], child[from]);
      child[size_] = static_cast<std::uint8_t>(from);
      visit(search::State(child_), 1, [&] { return bound_.after(homes(child_), from, hole); });
      std::swap(child[hole], child[from]);
    }
  }

  std::vector<int> blanks_along(const search::Path& path) const {
    std::vector<int> cells;
    for (const std::vector<Word>& state : path) cells.push_back(blank(state));
    return cells;
  }

 private:
  static std::uint8_t* bytes(std::vector<Word>& state) {
    return reinterpret_cast<std::uint8_t*>(state.data());
  }

  int size_;
  int blank_home_;
  Bound& bound_;
  const Detours* detours_;
  std::vector<int> next_;
  std::vector<Word> child_;
  std::vector<Word> start_;
};

}  // namespace levelsmith::tiles

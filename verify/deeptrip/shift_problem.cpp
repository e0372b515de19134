#include "verify/deeptrip/shift_problem.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/deeptrip/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::deeptrip {
namespace {

std::uint8_t* cells_of(std::vector<Word>& state) {
  return reinterpret_cast<std::uint8_t*>(state.data());
}
const std::uint8_t* cells_of(search::State state) {
  return reinterpret_cast<const std::uint8_t*>(state.data());
}

}  // namespace

ShiftProblem::ShiftProblem(const NumberGrid& board, bool greedy, Budget& budget)
    : width_(board.width),
      height_(board.height),
      stride_(width_ + 1),
      greedy_(greedy),
      budget_(budget),
      start_((at(height_ + 1, 0) + 7) / 8),
      child_(start_),
      hubs_(start_.size() * 8) {
  for (int i = 0; i < board.size(); ++i) {
    const auto number = std::ranges::find(colours_, board.cells[i]) - colours_.begin();
    if (number > 255) throw InputError("the board is past the limit of 255 colours");
    if (number == std::ssize(colours_)) colours_.push_back(board.cells[i]);
    cells_of(start_)[at(i / width_, i % width_)] = static_cast<std::uint8_t>(number);
  }
}

bool ShiftProblem::is_goal(search::State state) {
  return std::ranges::all_of(state, [](Word word) { return word == 0; });
}

bool ShiftProblem::play(search::State state, int row, int shift) {
  budget_.tick(std::ssize(hubs_));
  const std::uint8_t* before = cells_of(state) + at(row, 0);
  if (std::all_of(before, before + width_, [](std::uint8_t cell) { return cell == 0; })) return false;
  std::ranges::copy(state, child_.begin());
  std::uint8_t* cells = cells_of(child_);
  for (int column = 0; column < width_; ++column)
    cells[at(row, column)] = before[column + shift - (column + shift >= width_ ? width_ : 0)];
  remove_groups(cells);
  while (float_up(cells) && remove_groups(cells)) {
  }
  return true;
}

// A group of three or more is its hubs, the tiles with two neighbours of their colour, and the tiles next to
// those.
bool ShiftProblem::remove_groups(std::uint8_t* cells) {
  const int stride = stride_;
  const int end = at(height_, 0);
  std::uint8_t* hubs = hubs_.data();
  std::uint8_t any = 0;
  for (int i = stride; i < end; ++i) {
    const int alike = (cells[i - 1] == cells[i]) + (cells[i + 1] == cells[i]) +
                      (cells[i - stride] == cells[i]) + (cells[i + stride] == cells[i]);
    hubs[i] = alike >= 2 ? cells[i] : 0;
    any |= hubs[i];
  }
  for (int i = stride; any != 0 && i < end; ++i) {
    const std::uint8_t colour = cells[i];
    if (hubs[i] == colour || hubs[i - 1] == colour || hubs[i + 1] == colour || hubs[i - stride] == colour ||
        hubs[i + stride] == colour)
      cells[i] = 0;
  }
  return any != 0;
}

bool ShiftProblem::float_up(std::uint8_t* cells) const {
  const int stride = stride_;
  const int end = at(height_, 0);
  bool moved = false;
  for (int column = at(0, 0); column < at(0, width_); ++column) {
    for (int top = column, i = column; i < end; i += stride) {
      const std::uint8_t colour = std::exchange(cells[i], 0);
      cells[top] = colour;
      moved |= colour != 0 && top != i;
      top += colour != 0 ? stride : 0;
    }
  }
  return moved;
}

Census ShiftProblem::census(search::State state) {
  const std::uint8_t* cells = cells_of(state);
  Census found;
  counts_.assign(colours_.size(), 0);
  for (int i = stride_; i < at(height_, 0); ++i) {
    ++counts_[cells[i]];
    found.pairs += cells[i] == 0 ? 0 : (cells[i + 1] == cells[i]) + (cells[i + stride_] == cells[i]);
  }
  for (int colour = 1; colour < std::ssize(counts_); ++colour) {
    found.tiles += counts_[colour];
    found.colours += counts_[colour] > 0;
    found.groups += counts_[colour] / kSmallestGroup;
    if (counts_[colour] > 0 && counts_[colour] < kSmallestGroup) found.short_colour = colour;
  }
  return found;
}

Cost ShiftProblem::estimate(search::State state) {
  const Census found = census(state);
  if (found.short_colour != 0) return search::kHopeless;
  return greedy_ ? 2 * found.tiles - std::min(found.pairs, found.tiles) : std::min(found.tiles, 1);
}

std::optional<std::string> ShiftProblem::refutation() {
  const int colour = census(start_).short_colour;
  if (colour == 0) return std::nullopt;
  return fmt::format("colour {} has only {}, which can never vanish", colours_[colour],
                     counted(counts_[colour], "tile"));
}

std::string ShiftProblem::write(const search::Path& path) {
  std::vector<std::string> moves;
  for (std::size_t step = 1; step < path.size(); ++step) {
    for (int move = 0; moves.size() < step; ++move) {
      const int row = move / (width_ - 1);
      const int shift = move % (width_ - 1) + 1;
      if (play(path[step - 1], row, shift) && child_ == path[step])
        moves.push_back(fmt::format("{}:{}", row + 1, shift));
    }
  }
  return join(moves, " ");
}

}  // namespace levelsmith::deeptrip

#include "verify/grid/walker.h"

#include <algorithm>
#include <stdexcept>

#include "levels/snakes.h"
#include "levels/walk.h"

namespace levelsmith {

Walker::Walker(Board board, const Variant& variant, Budget& budget)
    : board_(std::move(board)),
      letters_(variant.diagonal ? kWalkLetters : kStepLetters),
      has_snakes_(board_.count(Piece::kSnake) > 0),
      screens_(variant.shields ? kBlocksSight : kBlocksSight & ~set_of(Piece::kBox)),
      budget_(budget),
      player_(board_.find(Piece::kPlayer)[0]),
      visits_(board_.area()) {}

void Walker::walk_to(Cell target) {
  visits_[board_.index(player_)].walk = ++walks_;
  queue_.assign(1, player_);
  for (std::size_t head = 0; visits_[board_.index(target)].walk != walks_; ++head) {
    if (head == queue_.size()) throw std::logic_error("a step of a solution cannot be reached");
    budget_.tick(8);
    const Cell from = queue_[head];
    for (const char letter : letters_) {
      const Cell to = after_step(from, letter);
      if (to != target && board_.has_any(to, kBlocksSight)) continue;
      if (visits_[board_.index(to)].walk == walks_ || is_squeezed(board_, from, to)) continue;
      if (to != target && has_snakes_ && watcher(board_, to, screens_)) continue;
      visits_[board_.index(to)] = {walks_, letter, from};
      queue_.push_back(to);
    }
  }
  std::string backwards;
  for (Cell at = target; at != player_; at = visits_[board_.index(at)].from)
    backwards += visits_[board_.index(at)].letter;
  moves_.append(backwards.rbegin(), backwards.rend());
  player_ = target;
  board_.remove(target, Piece::kKey);
}

void Walker::push(Cell box, Direction direction) {
  walk_to(box.step(opposite(direction)));
  moves_ += kPushLetters[direction];
  board_.move(Piece::kBox, box, box.step(direction));
  player_ = box;
}

}  // namespace levelsmith

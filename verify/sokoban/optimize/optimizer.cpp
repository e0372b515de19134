#include "verify/sokoban/optimize/optimizer.h"

#include "verify/sokoban/optimize/vicinity_pass.h"
#include "verify/sokoban/regroup.h"

namespace levelsmith::sokoban {
namespace {

template <class Bits>
class Optimizer : public Searcher {
 public:
  Optimizer(const Room& room, Saving saving, std::size_t most_width, std::uint64_t seed, Budget& budget)
      : room_(room),
        potential_(room, budget),
        saving_(saving),
        most_width_(most_width),
        random_(seed),
        budget_(budget) {}

  search::Outcome run(std::int64_t) override {
    if (!current_ || current_->pushes.empty() || width_ > most_width_) return search::Outcome::kFound;
    if (!pass_) begin_pass();
    if (pass_->advance()) end_pass();
    return search::Outcome::kUnfinished;
  }

  void exchange(Blackboard& blackboard) override {
    if (found_) blackboard.offer(*std::exchange(found_, std::nullopt));
    if (!blackboard.best || (current_ && !is_better(*blackboard.best, *current_))) return;
    // Moves can be saved afresh after each change of the pushes.
    if (saving_ == Saving::kPushesThenMoves && current_ &&
        blackboard.best->pushes.size() < current_->pushes.size())
      width_ = kFirstWidth;
    width_ = std::min(width_, most_width_);
    current_ = blackboard.best;
    pass_.reset();
  }

  void start_over() override {
    pass_.reset();
    most_width_ = std::max(kFirstWidth, width_ / 2);
    width_ = kFirstWidth;
  }

 private:
  static constexpr std::size_t kFirstWidth = 8;

  Metric metric() const { return saving_ == Saving::kMovesThenPushes ? Metric::kMoves : Metric::kPushes; }
  bool is_better(const Solution& one, const Solution& other) const {
    return saving_ == Saving::kPushes ? one.pushes.size() < other.pushes.size()
                                      : one.length(metric()) < other.length(metric());
  }

  // A pass has a table of squares by moments, so a long solution is taken in stretches that overlap.
  void begin_pass() {
    constexpr std::size_t kMostEntries = 1 << 21;
    const std::size_t longest = std::clamp<std::size_t>(kMostEntries / room_.plan().squares(), 40, 1500);
    const std::size_t last = std::min(first_ + longest, current_->pushes.size());
    first_ = std::min(first_, last - std::min(last, longest));
    pass_.emplace(room_, potential_, saving_, current_->pushes, first_, last, width_, random_, budget_);
    first_ = last == current_->pushes.size() ? 0 : first_ + longest / 2 + random_.below(longest / 4);
  }

  void end_pass() {
    Solution result(room_.room, pass_->result(), budget_);
    was_narrowed_ = was_narrowed_ || pass_->was_narrowed();
    pass_.reset();
    if (is_better(result, *current_)) {
      has_gained_ = true;
      found_ = saving_ == Saving::kPushes
                   ? Solution(room_.room, regroup(room_.room, result.pushes, budget_), budget_)
                   : result;
    }
    // An equally long solution is taken too: from there the next pass sees other changes.
    if (!is_better(*current_, result)) current_ = std::move(result);
    if (first_ != 0) return;
    if (!has_gained_) width_ = was_narrowed_ ? width_ + width_ / 2 : most_width_ + 1;
    has_gained_ = was_narrowed_ = false;
  }

  BitRoom<Bits> room_;
  Potential potential_;
  Saving saving_;
  std::size_t most_width_;
  Random random_;
  Budget& budget_;
  std::optional<Solution> current_;
  std::optional<Solution> found_;
  std::optional<VicinityPass<Bits>> pass_;
  std::size_t width_ = kFirstWidth;
  std::size_t first_ = 0;    // The push at which the next pass begins.
  bool has_gained_ = false;  // In this sweep of the solution.
  bool was_narrowed_ = false;
};

}  // namespace

std::unique_ptr<Searcher> make_optimizer(const Room& room, Saving saving, std::size_t most_width,
                                         std::uint64_t seed, Budget& budget) {
  return make_searcher<Optimizer, 4>(room, saving, most_width, seed, budget);
}

}  // namespace levelsmith::sokoban

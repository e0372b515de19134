#pragma once

#include <algorithm>
#include <atomic>

namespace levelsmith {

// Counts the threads that a run may use and does not, so that one long piece of work can borrow them.
class SpareThreads {
 public:
  // Gives its threads back when it ends.
  class Loan {
   public:
    Loan(SpareThreads* lender, int threads) : lender_(lender), threads_(threads) {}
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan() {
      if (lender_ != nullptr) lender_->spare_ += threads_;
    }
    int threads() const { return threads_; }

   private:
    SpareThreads* lender_;
    int threads_;
  };

  explicit SpareThreads(int threads) : spare_(threads) {}

  // For the calling thread, which works whether or not one is spare.
  Loan occupy() {
    --spare_;
    return {this, 1};
  }

  Loan borrow(int most) {
    for (int spare = spare_;;) {
      const int taken = std::clamp(spare, 0, most);
      if (spare_.compare_exchange_weak(spare, spare - taken)) return {this, taken};
    }
  }

 private:
  std::atomic<int> spare_;
};

}  // namespace levelsmith

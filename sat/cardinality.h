#pragma once

#include "sat/cnf.h"

namespace levelsmith::sat {

// A totalizer (Bailleux and Boufkhad): a literal for "at least n of the inputs hold", for each n up to a cap.
class Counter {
 public:
  Counter(Cnf& cnf, Literals inputs, int cap);

  // `count` may not exceed the cap.
  Literal at_least(int count) const;

 private:
  int certain_ = 0;
  Literals outputs_;
};

// These bind while `selector` is true.
void require_exactly(Cnf& cnf, Literal selector, const Literals& inputs, int count);
void require_at_least(Cnf& cnf, Literal selector, const Literals& inputs, int count);
void require_at_most_one(Cnf& cnf, Literal selector, Literals inputs);

// The same as require_exactly(), by adding in binary: linear in size, but it propagates poorly.
void require_sum(Cnf& cnf, Literal selector, Literals inputs, int count);

}  // namespace levelsmith::sat

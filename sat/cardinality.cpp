#include "sat/cardinality.h"

#include <algorithm>
#include <bit>
#include <deque>

namespace levelsmith::sat {
namespace {

Literal nth(const Literals& unary, int count) {
  if (count <= 0) return kTrue;
  return count > std::ssize(unary) ? kFalse : unary[count - 1];
}

Literals count_in_unary(Cnf& cnf, std::span<const Literal> inputs, int cap) {
  if (inputs.size() <= 1) return {inputs.begin(), inputs.end()};
  const Literals left = count_in_unary(cnf, inputs.first(inputs.size() / 2), cap);
  const Literals right = count_in_unary(cnf, inputs.subspan(inputs.size() / 2), cap);
  Literals sum(std::min<std::size_t>(inputs.size(), cap));
  for (Literal& output : sum) output = cnf.variable();
  for (int i = 0; i <= std::ssize(left); ++i) {
    for (int j = 0; j <= std::ssize(right) && i + j <= std::ssize(sum); ++j) {
      cnf.add({-nth(left, i), -nth(right, j), nth(sum, i + j)});
      if (i + j < std::ssize(sum)) cnf.add({nth(left, i + 1), nth(right, j + 1), -nth(sum, i + j + 1)});
    }
  }
  return sum;
}

// Returns the sum bit, and adds the carry to `carries`.
Literal add_three_bits(Cnf& cnf, Literal a, Literal b, Literal c, std::deque<Literal>& carries) {
  const Literal sum = cnf.variable();
  const Literal carry = carries.emplace_back(cnf.variable());
  for (unsigned set = 0; set < 8; ++set) {
    cnf.add({set & 1 ? -a : a, set & 2 ? -b : b, set & 4 ? -c : c, std::popcount(set) % 2 == 1 ? sum : -sum});
  }
  for (const auto& [x, y] : {std::pair{a, b}, {a, c}, {b, c}}) {
    cnf.add({-x, -y, carry});
    cnf.add({x, y, -carry});
  }
  return sum;
}

// The digits, lowest first.
Literals count_in_binary(Cnf& cnf, Literals inputs) {
  std::erase(inputs, kFalse);
  Literals digits;
  for (std::deque<Literal> column(inputs.begin(), inputs.end()); !column.empty();) {
    const auto take = [&] {
      if (column.empty()) return kFalse;
      const Literal bit = column.front();
      column.pop_front();
      return bit;
    };
    std::deque<Literal> carries;
    while (column.size() > 1) {
      const Literal a = take();
      const Literal b = take();
      const Literal c = take();
      column.push_back(add_three_bits(cnf, a, b, c, carries));
    }
    digits.push_back(take());
    column = std::move(carries);
  }
  return digits;
}

}  // namespace

Counter::Counter(Cnf& cnf, Literals inputs, int cap) : certain_(static_cast<int>(std::erase(inputs, kTrue))) {
  std::erase(inputs, kFalse);
  if (cap > certain_) outputs_ = count_in_unary(cnf, inputs, cap - certain_);
}

Literal Counter::at_least(int count) const {
  return nth(outputs_, count - certain_);
}

void require_exactly(Cnf& cnf, Literal selector, const Literals& inputs, int count) {
  constexpr std::size_t kLargestTotalizer = 400'000;
  if (inputs.size() * count > kLargestTotalizer) return require_sum(cnf, selector, inputs, count);
  const Counter counter(cnf, inputs, count + 1);
  cnf.add({-selector, counter.at_least(count)});
  cnf.add({-selector, -counter.at_least(count + 1)});
}

void require_at_least(Cnf& cnf, Literal selector, const Literals& inputs, int count) {
  constexpr std::size_t kLargestTotalizer = 10'000;
  if (inputs.size() * count <= kLargestTotalizer)
    return cnf.add({-selector, Counter(cnf, inputs, count).at_least(count)});
  Literal enough = kTrue;  // In the digits so far.
  for (const Literal digit : count_in_binary(cnf, inputs)) {
    enough = count % 2 == 1 ? cnf.all_of({digit, enough}) : cnf.any_of({digit, enough});
    count /= 2;
  }
  cnf.add({-selector, count > 0 ? kFalse : enough});
}

void require_at_most_one(Cnf& cnf, Literal selector, Literals inputs) {
  std::erase(inputs, kFalse);
  Literal earlier = kFalse;
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    cnf.add({-selector, -earlier, -inputs[i]});
    if (i + 1 < inputs.size()) earlier = cnf.any_of({earlier, inputs[i]});
  }
}

void require_sum(Cnf& cnf, Literal selector, Literals inputs, int count) {
  for (const Literal digit : count_in_binary(cnf, std::move(inputs))) {
    cnf.add({-selector, count % 2 == 1 ? digit : -digit});
    count /= 2;
  }
  if (count > 0) cnf.add({-selector});
}

}  // namespace levelsmith::sat

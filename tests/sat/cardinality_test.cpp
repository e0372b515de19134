#include "sat/cardinality.h"

#include <bit>

#include "sat/conflict.h"
#include "tests/sat/models.h"

namespace levelsmith::testing {

// Tries every assignment of six inputs, beside one that is true and one that is false.
void expect_accepts(const std::function<void(sat::Cnf&, sat::Literal, const sat::Literals&)>& encode,
                    const std::function<bool(int)>& accepted) {
  sat::Cnf cnf;
  sat::Literals inputs{sat::kFalse};
  for (int i = 0; i < 6; ++i) inputs.push_back(cnf.variable());
  inputs.push_back(sat::kTrue);
  encode(cnf, cnf.constraint("the count"), inputs);
  Budget budget;
  sat::Solver solver(cnf, budget);
  for (unsigned set = 0; set < 64; ++set) {
    sat::Literals assumptions;
    for (int i = 0; i < 6; ++i) assumptions.push_back(set >> i & 1 ? inputs[i + 1] : -inputs[i + 1]);
    ASSERT_EQ(solver.solve(assumptions) == sat::Answer::kSatisfiable, accepted(std::popcount(set) + 1))
        << set;
  }
}

TEST(Cardinality, EachEncodingHasExactlyItsModels) {
  for (int count = 0; count <= 9; ++count) {
    const auto equal = [&](int held) { return held == count; };
    expect_accepts(
        [&](auto& cnf, int rule, const auto& inputs) { sat::require_exactly(cnf, rule, inputs, count); },
        equal);
    expect_accepts(
        [&](auto& cnf, int rule, const auto& inputs) { sat::require_sum(cnf, rule, inputs, count); }, equal);
    for (const std::size_t padding : {0, 20'000}) {  // So many inputs are added in binary.
      const auto encode = [&](auto& cnf, int rule, sat::Literals inputs) {
        inputs.resize(inputs.size() + padding, sat::kFalse);
        sat::require_at_least(cnf, rule, inputs, count);
      };
      expect_accepts(encode, [&](int held) { return held >= count; });
    }
  }
  expect_accepts(sat::require_at_most_one, [](int held) { return held <= 1; });
}

TEST(Conflict, LeavesOutWhatIsNotNeeded) {
  sat::Cnf cnf;
  const sat::Literal x = cnf.variable();
  const sat::Literal y = cnf.variable();
  cnf.add({-cnf.constraint("y"), y});
  cnf.add({-cnf.constraint("x"), x});
  cnf.add({-cnf.constraint("x or y"), x, y});
  cnf.add({-cnf.constraint("not x"), -x});
  Budget budget;
  std::vector<std::string> names;
  for (const sat::Constraint& rule : sat::minimal_conflict(cnf, budget)) names.push_back(rule.description);
  EXPECT_EQ(join(names, "; "), "x; not x");
}

}  // namespace levelsmith::testing

#include "sat/solver.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "support/random.h"

namespace levelsmith::testing {

constexpr int kVariables = 10;

// Each as the bits of the variables after the first, which is always true.
std::vector<unsigned> add_random_clauses(sat::Cnf& cnf, Random& random, const auto& holds) {
  std::vector<unsigned> models(1 << kVariables);
  for (unsigned model = 0; model < models.size(); ++model) models[model] = model;
  for (int i = 0; i < kVariables; ++i) cnf.variable();
  for (int clauses = random.between(10, 45); clauses > 0; --clauses) {
    sat::Literals clause(3);
    for (sat::Literal& literal : clause)
      literal = random.between(2, kVariables + 1) * (random.chance(0.5) ? 1 : -1);
    cnf.add(clause);
    std::erase_if(models, [&](unsigned model) {
      return std::ranges::none_of(clause, [&](sat::Literal literal) { return holds(model, literal); });
    });
  }
  return models;
}

// What makes a seed mean the same in every version of the solver.
TEST(Solver, KeepsExactlyTheWishesThatCanHoldWithTheEarlierOnes) {
  const auto holds = [](unsigned model, sat::Literal literal) {
    return (model >> (std::abs(literal) - 2) & 1) == (literal > 0);
  };
  Random random(1);
  int given_up = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    sat::Cnf cnf;
    std::vector<unsigned> models = add_random_clauses(cnf, random, holds);
    if (models.empty()) continue;
    sat::Literals wishes;
    for (int variable = 2; variable <= kVariables + 1; ++variable)
      wishes.push_back(random.chance(0.5) ? variable : -variable);
    random.shuffle(wishes);
    sat::Literals expected;
    for (const sat::Literal wish : wishes) {
      if (std::ranges::none_of(models, [&](unsigned model) { return holds(model, wish); })) continue;
      std::erase_if(models, [&](unsigned model) { return !holds(model, wish); });
      expected.push_back(wish);
    }
    Budget budget;
    const int most_refusals = random.between(0, 6);
    const sat::Answer answer = sat::Solver(cnf, budget).solve_near({}, wishes, most_refusals, std::nullopt);
    const bool too_many = kVariables - std::ssize(expected) > most_refusals;
    ASSERT_EQ(answer, too_many ? sat::Answer::kUnknown : sat::Answer::kSatisfiable) << trial;
    ASSERT_TRUE(too_many || wishes == expected) << trial;
    given_up += too_many;
  }
  EXPECT_GT(given_up, 100);
}

}  // namespace levelsmith::testing

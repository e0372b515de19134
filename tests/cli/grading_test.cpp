#include "tests/cli/program.h"

namespace levelsmith::testing {

using Grading = Program;

TEST_F(Grading, TheExplanationAddsUpToTheScore) {
  ASSERT_EQ(run("generate --count 1 --grade medium --seed 1 -o one.sok").code, 0);
  const Json level = run("verify one.sok --explain --json").lines().at(0);
  double points = level["explanation"]["base"];
  for (const Json& feature : level["explanation"]["features"]) points += feature["points"].get<double>();
  EXPECT_NEAR(points, level["difficulty"].get<double>(), 0.051);
  EXPECT_CONTAINS(run("verify one.sok --explain").out, "decomposition");
}

TEST_F(Grading, AModelOfYourOwnGradesWithoutFalsifyingOtherSuites) {
  std::string rates = "level\tn_attempts\tn_solved\n#####|#$@.#|#####\t9\t0\n";
  for (int gap = 0; gap < 20; ++gap) {
    const std::string wall(gap + 5, '#');
    rates += join(std::vector{wall, "#@$" + std::string(gap, ' ') + ".#", wall}, "|") + "\t100\t" +
             std::to_string(90 - 4 * gap) + "\n";
  }
  write("rates.tsv", rates);
  const Outcome fitted = run("fit rates.tsv --features pushes --folds 4 -o ours.model --json");
  EXPECT_CONTAINS(fitted.err, "rates.tsv:2: left out as unsolvable");
  EXPECT_GT(fitted.lines().at(0)["cross_validated"], 0.9);

  ASSERT_EQ(run("generate --count 2 --grade any --seed 1 --model ours.model -o ours.sok").code, 0);
  for (const std::string model : {" --model ours.model", ""}) {
    const Json level = run("verify ours.sok --json" + model).lines().at(0);
    EXPECT_EQ(level["problems"], Json::array());
    EXPECT_EQ(level["remarks"].empty(), !model.empty());
  }
  write("bad.tsv", "level\tn_attempts\tn_solved\n#####|#@$.#|#####\t3\t4\n");
  expect_refusal("fit bad.tsv", "bad.tsv:2: there are more successes than attempts");
}

TEST_F(Program, FitReadsTablesAsSpreadsheetsAndPandasWriteThem) {
  const std::string fit = " | $LEVELSMITH fit - --features pushes --folds 3";
  const std::string table = "cat " LEVELSMITH_SOURCE "/tests/released/1.0.0/rates.tsv";
  const std::string expected = shell(table + fit).out;
  ASSERT_NE(expected, "");
  for (const char* change : {R"(s/\t/,/g)", R"(s/\t40\t/;40,0;/; s/\t/;/g)", R"(2,$s/$/.0/)",
                             R"(2,$s/^[^\t]*/"&"/; s/|/\n/g; s/\t/,/g)"})
    EXPECT_EQ(shell(table + " | sed '" + change + "'" + fit).out, expected) << change;
  const Outcome with_gaps =
      shell("(" + table + R"(; printf '#####|#@$.#|#####\t\t3\n#####|#@$.#|#####\t4\n'))" + fit);
  EXPECT_EQ(with_gaps.out, expected);
  EXPECT_CONTAINS(with_gaps.err, "warning: -:14: this row is skipped: it has no n_attempts");
  EXPECT_CONTAINS(with_gaps.err, "-:15: this row is skipped: it has no n_solved");
  EXPECT_CONTAINS(shell(table + " | sed '2s/40/40.5/'" + fit).err, "-:2: n_attempts is '40.5', not a count");
}

}  // namespace levelsmith::testing

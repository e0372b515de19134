// What earlier releases wrote and offered keeps working: see tests/released.
#include "tests/helpers/released.h"

#include <fmt/format.h>

#include <map>
#include <set>
#include <span>

#include "tests/cli/program.h"

namespace levelsmith::testing {

class Released : public Program, public ::testing::WithParamInterface<Release> {
 protected:
  Released() { std::filesystem::copy(GetParam().folder, path("")); }

  std::vector<Json> verified(const std::string& arguments) const {
    const Outcome outcome = run("verify --json " + arguments);
    EXPECT_EQ(outcome.code, 0) << arguments << outcome.out << outcome.err;
    return outcome.lines();
  }

  // To prove all that a large level claims would take minutes.
  static std::string limit_for(const Json& entry) {
    return entry.contains("large") ? " --time-limit 0.5" : "";
  }

  static std::string resuming(const Json& interrupted) {
    return fmt::format("generate --count {} {} --resume -o {}", interrupted["count"].get<int>(),
                       interrupted["options"].get<std::string>(), interrupted["file"].get<std::string>());
  }
};
INSTANTIATE_TEST_SUITE_P(Each, Released, releases_with("suites"));

TEST_P(Released, SuitesOpenWhole) {
  for (const Json& suite : GetParam().listed("suites")) {
    const std::string file = suite["file"];
    const std::vector<Json> levels =
        suite.contains("large") ? run("verify --json " + file + limit_for(suite)).lines() : verified(file);
    ASSERT_EQ(levels.size(), suite["levels"]) << file;
    for (const Json& level : levels)
      expect_values({{"game", suite["game"]}, {"status", "solvable"}, {"problems", Json::array()}}, level,
                    file);
    // Every title, note and solution is read, or it could not be written again.
    const std::string format = std::filesystem::path(file).extension().string().substr(1);
    const Outcome copy = run(fmt::format("convert {} --format {}", file, format));
    if (format == "sok") {
      EXPECT_EQ(copy.out, read(file));
    } else {
      EXPECT_EQ(copy.lines(), shell("cat " + file).lines());
    }
  }
}

TEST_P(Released, AFalseClaimInASuiteIsStillFound) {
  for (const Json& claim : GetParam().listed("false_claims")) {
    const std::string script =
        fmt::format("sed '{}' {} | $LEVELSMITH verify -{}", claim["edit"].get<std::string>(),
                    claim["file"].get<std::string>(), limit_for(claim));
    const Outcome outcome = shell(script);
    EXPECT_EQ(outcome.code, 1) << script;
    EXPECT_CONTAINS(outcome.out, "  problem: ");
  }
}

TEST_P(Released, AModelGradesAndGenerates) {
  const std::vector<Json> levels = verified("fitted.sok --model fitted.model --explain");
  ASSERT_EQ(levels.size(), 2U);
  const double sign = read("fitted.model").find("exact box_lines -") == std::string::npos ? 1 : -1;
  EXPECT_GT(sign * levels[1]["explanation"]["features"]["box_lines"]["points"].get<double>(), 0);
  EXPECT_CONTAINS(run("generate --count 1 --grade easy --seed 1 --model fitted.model").out,
                  " with model " + GetParam().listed("model_checksum").get<std::string>() + "\n");
}

TEST_P(Released, ACheckpointKeepsItsLevelsAndCompletesTheCount) {
  for (const Json& interrupted : GetParam().listed("interrupted")) {
    const std::string file = interrupted["file"];
    const std::set<Json> held = boards_in(file);
    ASSERT_EQ(held.size(), interrupted["held"]);
    std::filesystem::remove(path(file));
    // The seed is only in the checkpoint, so a run that passed over it would make other levels.
    const Outcome resumed = run(resuming(interrupted));
    ASSERT_EQ(resumed.code, 0) << resumed.err;
    const std::set<Json> all = boards_in(file);
    EXPECT_EQ(all.size(), interrupted["count"]);
    EXPECT_TRUE(std::ranges::includes(all, held)) << file;
    EXPECT_CONTAINS(read(file), "\nSeed: 3\n");
  }
}

TEST_P(Released, ACheckpointOfAnotherGraderIsGradedAgain) {
  // Its grades are then not this grader's, so they must not reach the suite as if they were.
  ASSERT_EQ(shell("sed -i 's/^Grader: [0-9]*$/Grader: 0/' interrupted.sok.checkpoint").code, 0);
  const std::set<Json> held = boards_in("interrupted.sok");
  const Outcome resumed = run(resuming(GetParam().listed("interrupted")[0]));
  EXPECT_CONTAINS(resumed.err, "graded again");
  EXPECT_TRUE(std::ranges::includes(boards_in("interrupted.sok"), held));
}

TEST_P(Released, ACheckpointIsLeftAsItIsForOtherOptions) {
  const std::string before = read("interrupted.sok.checkpoint");
  const std::string command = resuming(GetParam().listed("interrupted")[0]);
  expect_refusal(command + " --overlap", "--overlap was not given");
  expect_refusal(command + " --model fitted.model", "--model was not given");
  EXPECT_EQ(read("interrupted.sok.checkpoint"), before);
}

TEST_P(Released, AFinishedSuiteNeedsNoResuming) {
  EXPECT_CONTAINS(run("generate --count 5 --size 8x8 --boxes 2-3 --resume -o sokoban.sok").err,
                  "already complete");
}

TEST_P(Released, EveryOptionIsStillOffered) {
  const std::string listed = read("options.txt");
  for (const std::string_view line : split(trim(listed, "\n"), '\n')) {
    const std::vector<std::string_view> words = split(line, ' ');
    std::string help = run(std::string(words[0]) + " --help").out;
    help.resize(help.find("Examples:"));
    std::set<std::string_view> offered;
    for (const std::string_view entry : split(help, '\n')) {
      // An option's names open its line; newer versions of CLI11 put a space after the comma.
      for (const std::string_view name : split(trim(entry), ',')) {
        if (!trim(name).starts_with('-')) break;
        offered.insert(split(trim(name), ' ')[0]);
      }
    }
    for (const std::string_view option : std::span(words).subspan(1))
      EXPECT_TRUE(offered.contains(option)) << words[0] << " " << option;
  }
}

TEST_P(Released, EveryJsonFieldIsStillThere) {
  // What does not depend on which solution a search finds, or on which level a seed gives.
  const std::map<std::string_view, std::vector<std::string>> facts_of{
      {"verify", {"board", "title", "problems"}},
      {"solve", {"board", "title"}},
      {"optimize", {"board", "moves", "pushes"}},
      {"score", {"id", "line", "won", "played", "illegal_at", "lost_at", "measure", "optimum", "excess"}}};
  const std::vector<Json> calls = shell("cat calls.jsonl").lines();
  ASSERT_EQ(calls.size(), GetParam().listed("calls"));
  for (const Json& call : calls) {
    const std::string arguments = call["arguments"];
    const std::string_view command = split(arguments, ' ')[0];
    std::vector<std::string> facts{"game", "index", "status", "optimal", "most_snakes"};
    if (facts_of.contains(command)) std::ranges::copy(facts_of.at(command), std::back_inserter(facts));
    const Outcome outcome = run(arguments);
    EXPECT_EQ(outcome.code, call["code"]) << arguments;
    const std::vector<Json> lines = outcome.lines();
    ASSERT_EQ(lines.size(), call["output"].size()) << arguments;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const Json& released = call["output"][i];
      expect_fields(released, lines[i], arguments + ": ");
      if (command == "convert") expect_values(released, lines[i], arguments + ": ");
      for (const std::string& fact : facts)
        EXPECT_EQ(lines[i].value(fact, Json()), released.value(fact, Json())) << arguments << ": " << fact;
    }
  }
}

using ReleasedSearch = Released;
INSTANTIATE_TEST_SUITE_P(Each, ReleasedSearch, releases_with("maximized"));

TEST_P(ReleasedSearch, GoesOnFromItsBestLevels) {
  const Json search = GetParam().listed("maximized");
  const std::string file = search["file"];
  const std::string command =
      fmt::format("generate {} --resume -o {} --effort ", search["options"].get<std::string>(), file);
  const std::set<Json> best = boards_in(file);
  const Json pushes = verified(file).at(0)["pushes"];
  std::filesystem::remove(path(file));
  ASSERT_EQ(run(command + "1").code, 0);
  EXPECT_EQ(boards_in(file), best);
  ASSERT_EQ(run(command + "6000").code, 0);
  for (const Json& level : verified(file)) EXPECT_GE(level["pushes"], pushes);
}

}  // namespace levelsmith::testing

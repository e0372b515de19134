// What release 1.0.0 wrote and offered keeps working: see tests/released.
#include <filesystem>
#include <set>

#include "tests/cli/program.h"

namespace levelsmith::testing {

class Released : public Program {
 protected:
  Released() { std::filesystem::copy(LEVELSMITH_SOURCE "/tests/released/1.0.0", path("")); }

  std::vector<Json> verified(const std::string& arguments) const {
    const Outcome outcome = run("verify --json " + arguments);
    EXPECT_EQ(outcome.code, 0) << arguments << outcome.out << outcome.err;
    return outcome.lines();
  }

  std::set<Json> boards_in(const std::string& file) const {
    std::set<Json> boards;
    for (const Json& level : verified(file)) boards.insert(level["board"]);
    return boards;
  }

  // Fields may be added, and a search may find another solution. None may go, or change its type.
  static void expect_fields(const Json& released, const Json& now, const std::string& place) {
    ASSERT_STREQ(now.type_name(), released.type_name()) << place;
    if (released.is_array() && !released.empty()) {
      ASSERT_FALSE(now.empty()) << place;
      expect_fields(released[0], now[0], place + "[0]");
    }
    if (!released.is_object()) return;
    for (const auto& field : released.items()) {
      ASSERT_TRUE(now.contains(field.key())) << place << "." << field.key();
      expect_fields(field.value(), now[field.key()], place + "." + field.key());
    }
  }
};

TEST_F(Released, SuitesOpenWhole) {
  for (const auto& [file, game, count] : {std::tuple{"sokoban.sok", "sokoban", 5U},
                                          {"snakes.sok", "sokoban", 2U},
                                          {"maze.sok", "maze", 3U},
                                          {"tiles.sok", "tiles", 3U},
                                          {"deeptrip.sok", "deeptrip", 3U},
                                          {"sokoban.jsonl", "sokoban", 4U}}) {
    const std::vector<Json> levels = verified(file);
    ASSERT_EQ(levels.size(), count) << file;
    for (const Json& level : levels) EXPECT_EQ(level["game"], game);
    // Every title, note and solution is read, or it could not be written again.
    const std::string format = std::filesystem::path(file).extension().string().substr(1);
    const Outcome copy = run(std::string("convert ") + file + " --format " + format);
    if (format == "sok") {
      EXPECT_EQ(copy.out, read(file));
    } else {
      EXPECT_EQ(copy.lines(), shell(std::string("cat ") + file).lines());
    }
  }
}

TEST_F(Released, AFalseClaimInASuiteIsStillFound) {
  EXPECT_EQ(shell("sed 's/^Pushes: 4$/Pushes: 3/' sokoban.sok | $LEVELSMITH verify -").code, 1);
}

TEST_F(Released, AModelGradesAndGenerates) {
  const std::vector<Json> levels = verified("fitted.sok --model fitted.model --explain");
  ASSERT_EQ(levels.size(), 2U);
  EXPECT_LT(levels[1]["explanation"]["features"]["box_lines"]["points"], 0);
  EXPECT_CONTAINS(run("generate --count 1 --grade easy --seed 1 --model fitted.model").out,
                  " with model d768ee6f892e7385\n");
}

constexpr const char* kInterruptedRun =
    "generate --count 30 --size 8x8 --boxes 3 --grade medium,hard --resume -o interrupted.sok";

TEST_F(Released, ACheckpointKeepsItsLevelsAndCompletesTheCount) {
  const std::set<Json> held = boards_in("interrupted.sok");
  ASSERT_EQ(held.size(), 17U);
  std::filesystem::remove(path("interrupted.sok"));
  const Outcome resumed = run(kInterruptedRun);
  ASSERT_EQ(resumed.code, 0) << resumed.err;
  const std::set<Json> all = boards_in("interrupted.sok");
  EXPECT_EQ(all.size(), 30U);
  EXPECT_TRUE(std::ranges::includes(all, held));
  EXPECT_CONTAINS(read("interrupted.sok"), "\nSeed: 3\n");
}

TEST_F(Released, ACheckpointOfAnotherGraderIsGradedAgain) {
  // Its grades are then not this grader's, so they must not reach the suite as if they were.
  ASSERT_EQ(shell("sed -i 's/^Grader: 1$/Grader: 0/' interrupted.sok.checkpoint").code, 0);
  const std::set<Json> held = boards_in("interrupted.sok");
  const Outcome resumed = run(kInterruptedRun);
  EXPECT_CONTAINS(resumed.err, "graded again");
  EXPECT_TRUE(std::ranges::includes(boards_in("interrupted.sok"), held));
}

TEST_F(Released, ACheckpointIsLeftAsItIsForOtherOptions) {
  const std::string before = read("interrupted.sok.checkpoint");
  expect_refusal(kInterruptedRun + std::string(" --overlap"), "--overlap was not given");
  expect_refusal(kInterruptedRun + std::string(" --model fitted.model"), "--model was not given");
  EXPECT_EQ(read("interrupted.sok.checkpoint"), before);
}

TEST_F(Released, AFinishedSuiteNeedsNoResuming) {
  EXPECT_CONTAINS(run("generate --count 5 --size 8x8 --boxes 2-3 --resume -o sokoban.sok").err,
                  "already complete");
}

TEST_F(Released, EveryOptionIsStillOffered) {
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

TEST_F(Released, EveryJsonFieldIsStillThere) {
  const std::vector<Json> calls = shell("cat calls.jsonl").lines();
  ASSERT_EQ(calls.size(), 15U);
  for (const Json& call : calls) {
    const std::string arguments = call["arguments"];
    const Outcome outcome = run(arguments);
    EXPECT_EQ(outcome.code, call["code"]) << arguments;
    const std::vector<Json> lines = outcome.lines();
    ASSERT_EQ(lines.size(), call["output"].size()) << arguments;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      expect_fields(call["output"][i], lines[i], arguments + ": ");
      for (const char* fact : {"game", "index", "status", "optimal", "most_snakes"})
        EXPECT_EQ(lines[i].value(fact, Json()), call["output"][i].value(fact, Json()))
            << arguments << ": " << fact;
    }
  }
}

}  // namespace levelsmith::testing

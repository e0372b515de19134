#include "tests/cli/program.h"

namespace levelsmith::testing {

TEST_F(Program, PlayRefusesAPortInUseAndAForeignFileAndStopsOnASignal) {
  write_board("a.xsb", "#####|#@$.#|#####");
  const Outcome outcome = shell(R"(
    mkfifo address
    "$LEVELSMITH" play a.xsb --port 0 >address & server=$!
    read -r url <address; port=${url##*:}
    "$LEVELSMITH" play a.xsb --port "${port%/}" --db second.db; second=$?
    kill $server; wait $server; echo "$second $? ${url%:*}"; ls *.db)");
  EXPECT_EQ(outcome.out, "2 0 http://127.0.0.1\nlevelsmith.db\n");
  EXPECT_CONTAINS(outcome.err, "is in use");
  expect_refusal("play a.xsb --port 0 --db a.xsb", "not a Levelsmith database");
  expect_refusal("play a.xsb --export rates.tsv --db none.db", "no such database");
  EXPECT_EQ(read("a.xsb"), "#####\n#@$.#\n#####\n");
}

TEST_F(Program, ASheetThatWouldBeTooLargeIsRefusedBeforeTheWork) {
  expect_refusal("generate --count 5001 -o sheet.svg", "up to 5000 levels");
  EXPECT_TRUE(files().empty());
}

TEST_F(Program, TheStudioRefusesOptionsThatWouldDoNothing) {
  expect_refusal("studio new.sok --port 0 --legend gym", "there is none yet");
  expect_refusal("studio --port 0 --encoding latin1", "there is none yet");
  expect_refusal("studio new.sok --port 0 --goal spiral", "--goal is for tiles");
  EXPECT_TRUE(files().empty());
}

}  // namespace levelsmith::testing

// What reaches the disk, in which order, and where.
#include "tests/cli/program.h"

namespace levelsmith::testing {

class Disk : public Program {
 protected:
  static constexpr const char* kQuickRun = "generate --count 2 --size 7x7 --boxes 2 --grade any --seed 1 ";

  // The calls that make a run's files last. LeakSanitizer cannot work under strace.
  std::string lasting_calls(const std::string& arguments) const {
    const Outcome outcome = shell(
        "ASAN_OPTIONS=detect_leaks=0 strace -fyz -e 'trace=/^(fsync|rename|unlink)' -o calls $LEVELSMITH " +
        arguments);
    EXPECT_EQ(outcome.code, 0) << outcome.err;
    return shell(R"sed(sed -nE 's/.*fsync.*checkpoint>.*/sync-checkpoint/p; s/.*fsync.*\/out>.*/sync-folder/p
                                s/.*fsync.*\/out\/.*/sync-file/p; s/.*fsync.*levelsmith-test-.*/sync-parent/p
                                s/.* (rename|unlink).*out\/.*/\1/p' calls | xargs)sed")
        .out;
  }
};

TEST_F(Disk, ACheckpointGoesOnlyOnceItsSuiteIsSafe) {
  EXPECT_EQ(lasting_calls(kQuickRun + std::string("--shard 0/2 --parts out/")),
            "sync-parent sync-checkpoint sync-folder sync-file rename sync-folder unlink\n");
}

TEST_F(Disk, TemporaryFilesGoWhereTmpdirSays) {
  write_board("a.sok", "#####|#@$.#|#####");
  shell("mkdir roomy");
  for (const std::string command : {kQuickRun, "convert a.sok -o a.npz", "merge a.sok"}) {
    const Outcome refused = shell("TMPDIR=missing $LEVELSMITH " + command);
    EXPECT_EQ(refused.code, 2) << command;
    EXPECT_CONTAINS(refused.err, "a temporary file in missing (TMPDIR): cannot create: No such file");
    EXPECT_EQ(shell("TMPDIR=roomy $LEVELSMITH " + command).code, 0) << command;
    EXPECT_EQ(shell("ls -A roomy").out, "");
  }
  // Its levels wait in the checkpoint.
  EXPECT_EQ(shell("TMPDIR=missing $LEVELSMITH " + std::string(kQuickRun) + "-o b.sok").code, 0);
}

TEST_F(Disk, ARunThroughALinkMeetsTheCheckpointOfItsFile) {
  const Outcome outcome = shell("ln -s real.sok link.sok; flock real.sok.checkpoint $LEVELSMITH " +
                                std::string(kQuickRun) + "-o link.sok");
  EXPECT_EQ(outcome.code, 2);
  EXPECT_CONTAINS(outcome.err, "real.sok.checkpoint: another run is writing this output");
}

}  // namespace levelsmith::testing

#include <set>

#include "tests/cli/program.h"

namespace levelsmith::testing {

class Shards : public Program {
 protected:
  Outcome in_parallel(const std::string& arguments) const {
    return shell("HOME=. " LEVELSMITH_SOURCE "/scripts/shards-parallel " + arguments);
  }

  // A stand-in for sbatch runs each job at once, with three CPUs of 100 MB, and holds a job back as Slurm
  // does. The program's command lines go to `calls`, and the last exit code to `code`.
  Outcome under_slurm(const std::string& arguments) const {
    write("sbatch", R"(#!/usr/bin/env bash
      cat >job; last=0
      for option; do
        case $option in
          --array=*) last=${option##*-} ;;
          --dependency=afterok:*) [[ ! -e failed ]] || exit 0 ;;
        esac
      done
      for ((task = 0; task <= last; ++task)); do
        SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=3 SLURM_MEM_PER_CPU=100 bash job >&2
        echo $? >code; grep -qx 0 code || touch failed
      done
      echo 17)");
    write("program", "#!/usr/bin/env bash\necho \"$*\" >>calls; exec '" LEVELSMITH_PROGRAM "' \"$@\"\n");
    return shell("chmod +x sbatch program; PATH=$PWD:$PATH LEVELSMITH=./program " LEVELSMITH_SOURCE
                 "/scripts/shards-slurm " +
                 arguments);
  }

  const std::string half_possible =
      " --seed 1 --size 6x6 --boxes 1 --grade beginner,expert --count 4 --patience 0.02";
};

TEST_F(Shards, JoinIntoTheWholeCount) {
  const Outcome outcome = in_parallel("3 all.sok --seed 5 --count 20 --grade beginner,easy");
  ASSERT_EQ(outcome.code, 0) << outcome.err;
  EXPECT_EQ(boards_in("all.sok").size(), 20U);
  EXPECT_CONTAINS(read("all.sok"), "\nBeginner 10\n");
  EXPECT_CONTAINS(read("all.sok"), "\nEasy 10\n");
  EXPECT_CONTAINS(run("merge all.sok all.sok.shards/1.sok -o both.sok").err,
                  "Kept 20 levels, and dropped 7 duplicates");
  expect_refusal("generate --shard 3/3", "--shard");
  expect_refusal("generate --seed 5 --count 21 --grade beginner,easy --parts all.sok.shards",
                 "--count was 20");
  expect_refusal("generate --parts nowhere", "nowhere: cannot read the parts");
}

TEST_F(Shards, DuplicatesAreReplaced) {
  const Outcome outcome = in_parallel("4 all.sok --seed 1 --size 6x6 --boxes 1 --grade any --count 80");
  ASSERT_EQ(outcome.code, 0) << outcome.err;
  EXPECT_EQ(outcome.err.find("of which 0 repeat"), std::string::npos);
  EXPECT_CONTAINS(run("merge all.sok -o again.sok").err, "Kept 80 levels, and dropped 0");
}

TEST_F(Shards, TheFormatReachesTheOutputAndShapesTheLevels) {
  ASSERT_EQ(in_parallel("2 a.txt --seed 1 --count 4 --grade any --format jsonl --jobs 2").code, 0);
  EXPECT_EQ(shell("cat a.txt").lines().size(), 4U);
  ASSERT_EQ(in_parallel("2 b.boxoban --seed 1 --count 10 --grade any").code, 0);
  EXPECT_EQ(std::ranges::count(read("b.boxoban"), '$'), 40);
}

TEST_F(Shards, TheExitCodeIsTheProgramsOwn) {
  EXPECT_EQ(in_parallel("3 a.sok --seed 1 --size 5x5 --boxes 9").code, 1);
  EXPECT_EQ(in_parallel("1 a.sok --seed 1 --colour").code, 2);
  const Outcome partial = in_parallel("2 a.sok" + half_possible);
  EXPECT_EQ(partial.code, 3);
  EXPECT_CONTAINS(partial.err, "The parts lack 2 levels");
  EXPECT_EQ(boards_in("a.sok").size(), 2U);
}

TEST_F(Shards, ADamagedPartIsNamed) {
  const std::string job = "generate --seed 1 --count 2 --grade any --parts parts";
  ASSERT_EQ(run(job + " --shard 0/2").code, 0);
  ASSERT_EQ(shell("sed -i '$s/.$//' parts/0.sok").code, 0);
  expect_refusal(job, "parts/0.sok:9: this level is not as its shard wrote it");
}

TEST_F(Shards, SlurmJoinsWhatUnfinishedShardsMadeWithinItsAllocation) {
  ASSERT_EQ(under_slurm("2 'a b.txt' --format jsonl" + half_possible).code, 0);
  EXPECT_EQ(read("code"), "3\n");
  EXPECT_EQ(shell("cat 'a b.txt'").lines().size(), 2U);
  EXPECT_EQ(shell("grep -c -e '--jobs 3 --memory-limit 270' calls").out, "3\n");
}

}  // namespace levelsmith::testing

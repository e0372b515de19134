#include <filesystem>
#include <numeric>
#include <thread>

#include "support/in_order.h"
#include "support/random.h"
#include "support/system/file.h"
#include "support/text.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

TEST(Text, PrintableIsValidUtf8WithoutControls) {
  EXPECT_EQ(printable("Fran\xe7ois"), "François");
  EXPECT_EQ(printable("失散"), "失散");
  EXPECT_EQ(printable("a\x1b[2J"), "a\ufffd[2J");
  EXPECT_EQ(utf8_length("\xed\xa0\x80"), 0U);
  EXPECT_EQ(utf8_length("\xe0\x80\x80"), 0U);
}

TEST(Text, NumbersMustFillTheText) {
  EXPECT_EQ(parse_number<int>("42"), 42);
  EXPECT_FALSE(parse_number<int>("42x"));
  EXPECT_FALSE(parse_number<int>(""));
  EXPECT_FALSE(parse_number<int>("99999999999"));
}

TEST(Random, FollowsSplitMix64OnEveryPlatform) {
  Random random(0);
  EXPECT_EQ(random.next(), 0xe220a8397b1dcdafULL);
  EXPECT_EQ(random.next(), 0x6e789e6aa1b965f4ULL);
}

TEST(OutputFile, ReplacesItsTargetOnlyOnCommit) {
  const Scratch scratch;
  const std::string path = scratch.write("out", "old");
  OutputFile(path).write("abandoned");
  EXPECT_EQ(scratch.read("out"), "old");
  OutputFile file(path);
  file.write("new");
  file.flush();
  EXPECT_EQ(scratch.read("out"), "old");
  file.commit();
  EXPECT_EQ(scratch.read("out"), "new");
  EXPECT_EQ(scratch.files(), std::vector<std::string>{"out"});
}

TEST(OutputFile, WritesThroughALink) {
  const Scratch scratch;
  std::filesystem::create_symlink(scratch.write("real", "old"), scratch.path("link"));
  OutputFile file(scratch.path("link"));
  file.write("new");
  file.commit();
  EXPECT_EQ(scratch.read("real"), "new");
}

TEST(OutputFile, WritesThroughALinkToAFileThatIsNotThereYet) {
  const Scratch scratch;
  std::filesystem::create_symlink("real", scratch.path("link"));
  EXPECT_TRUE(same_file(scratch.path("link"), scratch.path("real")));
  OutputFile file(scratch.path("link"));
  file.write("new");
  file.commit();
  EXPECT_EQ(scratch.read("real"), "new");
  std::filesystem::create_symlink("loop", scratch.path("loop"));
  EXPECT_CONTAINS(refusal([&] { OutputFile(scratch.path("loop")); }), "loop: cannot follow it");
}

TEST(OutputFile, KeepsThePermissionsOfWhatItReplaces) {
  const Scratch scratch;
  std::filesystem::permissions(scratch.write("out", "old"), std::filesystem::perms::owner_all);
  OutputFile(scratch.path("out")).commit();
  EXPECT_EQ(std::filesystem::status(scratch.path("out")).permissions(), std::filesystem::perms::owner_all);
}

TEST(OutputFile, RefusesAnUnwritablePathAtOnce) {
  const Scratch scratch;
  EXPECT_CONTAINS(refusal([&] { OutputFile(scratch.path("no/out")); }), "no/out: cannot write");
  EXPECT_CONTAINS(refusal([&] { OutputFile(scratch.path("")); }), "directory");
}

TEST(InOrder, CommitsInOrderAsFarAsTheFirstFailure) {
  int issued = 0;
  std::vector<int> committed;
  const auto next = [&] { return issued < 500 ? std::optional(issued++) : std::nullopt; };
  const auto work = [](int task) {
    if (task % 7 == 0) std::this_thread::sleep_for(std::chrono::microseconds(200));
    if (task == 300) throw InputError("task 300");
    return task;
  };
  EXPECT_EQ(refusal([&] { run_in_order(4, 16, next, work, [&](int task) { committed.push_back(task); }); }),
            "task 300");
  std::vector<int> expected(300);
  std::iota(expected.begin(), expected.end(), 0);
  EXPECT_EQ(committed, expected);
}

}  // namespace levelsmith::testing

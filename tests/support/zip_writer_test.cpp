#include "support/zip_writer.h"

#include <cstdlib>

#include "support/random.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

// The threshold stands in for 4 GiB, which takes a minute to write. Two other programs read the result.
TEST(ZipWriter, OthersReadLargeMembersAndThoseThatLieBeyondThem) {
  Random random(1);
  std::string noise;
  while (noise.size() < 100'000) noise += little_endian(random.next(), 8);
  const std::vector<std::pair<std::string, std::string>> members{
      {"near", "first"}, {"large", noise}, {"far", "third"}, {"large-and-far", std::string(70'000, 'x')}};
  for (const std::uint64_t zip64_from : {50'000U, 0xffffffffU}) {
    const Scratch scratch;
    OutputFile file(scratch.path("a.zip"));
    ZipWriter zip(file, zip64_from);
    for (const auto& member : members)
      zip.add(member.first, member.second.size(), [&](const ZipWriter::Sink& sink) { sink(member.second); });
    zip.finish();
    file.commit();
    const std::string command =
        "cd '" + scratch.path("") +
        "' && unzip -q a.zip -d unzip && python3 -m zipfile -e a.zip python && "
        "unzip -Zv a.zip | grep 'minimum software' | grep -o '[0-9.]*$' | xargs >versions";
    ASSERT_EQ(std::system(command.c_str()), 0);  // NOLINT(concurrency-mt-unsafe): tests have one thread
    for (const auto& [name, bytes] : members) {
      EXPECT_TRUE(scratch.read("unzip/" + name) == bytes) << name;
      EXPECT_TRUE(scratch.read("python/" + name) == bytes) << name;
    }
    EXPECT_EQ(scratch.read("versions"), zip64_from == 50'000 ? "2.0 4.5 4.5 4.5\n" : "2.0 2.0 2.0 2.0\n");
  }
}

}  // namespace levelsmith::testing

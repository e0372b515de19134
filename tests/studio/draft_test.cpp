#include <sys/resource.h>

#include <csignal>
#include <filesystem>

#include "studio/keep/shelf.h"
#include "support/binary.h"
#include "tests/studio/designing.h"

namespace levelsmith::testing {

class Drafting : public ::testing::Test, protected Scratch {
 protected:
  static constexpr const char* kLevels = "One\n\n#####\n#@$.#\n#####\n\nTwo\n\n#####\n#.$@#\n#####\n";

  static void retitle(studio::Shelf& shelf, const std::string& title) {
    shelf.edit({{"levels", {{{"id", 1}, {"title", title}, {"board", rows_of("#####|#@$.#|#####")}}}},
                {"selected", 1}});
  }
  std::string first_title(const std::string& name) const {
    return studio::Shelf({path(name)}).contents()["levels"][0]["title"];
  }
  std::string refusal_of(const std::string& name) const {
    return refusal([&] { const studio::Shelf shelf({path(name)}); });
  }
};

TEST_F(Drafting, ASecondStudioIsRefusedUnderEveryNameOfTheFile) {
  std::filesystem::create_directory(path("other"));
  std::filesystem::create_symlink("../a.sok", path("other/link.sok"));
  std::filesystem::create_symlink("other/link.sok", path("chain.sok"));
  std::filesystem::create_directory_symlink(".", path("here"));
  studio::Shelf shelf({path("a.sok")});
  const auto expect_refusals = [&] {
    for (const char* name : {"other/link.sok", "chain.sok", "here/a.sok", "other/../a.sok"})
      EXPECT_CONTAINS(refusal_of(name), "another studio");
  };
  expect_refusals();
  shelf.edit({{"levels", {{{"id", 1}, {"title", ""}, {"board", rows_of("#####|#@$.#|#####")}}}},
              {"order", {1}},
              {"selected", 1}});
  for (const char* hard_link : {"first.sok", "second.sok"}) {
    shelf.save();
    expect_refusals();
    std::filesystem::create_hard_link(path("a.sok"), path(hard_link));
    EXPECT_CONTAINS(refusal_of(hard_link), "another studio");
  }
  // The second save has made it a file of its own.
  EXPECT_EQ(refusal_of("first.sok"), "");
  EXPECT_EQ(files(), (Rows{"a.sok", "a.sok.draft", "chain.sok", "first.sok", "here", "other", "second.sok"}));
}

TEST_F(Drafting, WorkComesBackUnderALinkAndASaveKeepsTheLink) {
  std::filesystem::create_symlink(write("a.sok", kLevels), path("link.sok"));
  {
    studio::Shelf shelf({path("link.sok")});
    retitle(shelf, "Mine");
  }
  EXPECT_EQ(first_title("a.sok"), "Mine");
  // That is where release 1.1.0 kept it.
  std::filesystem::rename(path("a.sok.draft"), path("link.sok.draft"));
  studio::Shelf({path("link.sok")}).save();
  EXPECT_TRUE(read("a.sok").starts_with("Mine\n"));
  EXPECT_TRUE(std::filesystem::is_symlink(path("link.sok")));
  EXPECT_EQ(files(), (Rows{"a.sok", "link.sok"}));
}

TEST_F(Drafting, ADamagedDraftIsRefusedWithItsLineAndLeftAsItIs) {
  write("a.sok", kLevels);
  const auto start = [](const studio::Json& damage) {
    studio::Json step{{"game", "sokoban"},          {"diagonal", false}, {"encoding", ""},
                      {"file", to_base64(kLevels)}, {"ids", {1, 2}},     {"revision", 1}};
    step.update(damage);
    return step.dump();
  };
  const std::string sound = start(studio::Json::object()) + "\n";
  const std::string deep = std::string(200'000, '[') + std::string(200'000, ']');
  for (const auto& [steps, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"({"levels": [], "selected": 1})", ":2: the draft cannot be used ('ids' is missing)"},
           {start({{"ids", {1}}}), "it is for 1 level, but its copy of the file has 2"},
           {start({{"ids", {1, 1}}}), "'ids' is not a list of different levels"},
           {start({{"file", "!"}}), "'file' is not base64"},
           {sound + start({{"game", "maze"}}), ":3: the draft cannot be used (it is for another game"},
           {sound + R"({"lewels": []})", "'levels' is missing"},
           {sound + R"({"levels": [{"id": 1, "title": "", "board": ["#"], "locks": )" + deep + "}]}",
            "too deeply"}}) {
    const std::string draft = "levelsmith-draft 1\n" + steps + "\n";
    write("a.sok.draft", draft);
    EXPECT_CONTAINS(refusal_of("a.sok"), cause);
    EXPECT_TRUE(read("a.sok.draft") == draft) << cause;
  }
}

TEST_F(Drafting, EditsAreKeptAfterTheDiskWasFullAtASave) {
  {
    studio::Shelf shelf({write("a.sok", kLevels)});
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit room_for_the_file_alone{80, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &room_for_the_file_alone);
    const std::string failure = refusal([&] { shelf.save(); });
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_CONTAINS(failure, "a.sok.draft: cannot write");
    retitle(shelf, "Later");
  }
  EXPECT_EQ(first_title("a.sok"), "Later");
}

}  // namespace levelsmith::testing

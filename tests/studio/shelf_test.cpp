#include "studio/keep/shelf.h"

#include "tests/studio/designing.h"

namespace levelsmith::testing {

class Shelving : public ::testing::Test, protected Scratch {
 protected:
  static constexpr const char* kCollection =
      "Collection: Mine\nAuthor: Somebody\n\nFirst\n\n######\n#@$ .#\n######\nComment: A start.\nPushes: "
      "2\n\nSolution\nRR\n\n"
      "Second\n\n#####\n#@$.#\n#####\nDate: 1999\n\nSolution\nR\n";

  static void draw(studio::Shelf& shelf, int id, const std::string& board, const std::vector<int>& order,
                   const std::string& title = "Drawn") {
    shelf.edit({{"levels", {{{"id", id}, {"title", title}, {"board", rows_of(board)}, {"locks", {"x"}}}}},
                {"order", order},
                {"selected", id}});
  }
};

TEST_F(Shelving, SavingKeepsAllElseAndDropsOnlyWhatAnEditMadeFalse) {
  for (const char* name : {"a.sok", "a.xsb"}) {
    studio::Shelf shelf({write(name, kCollection)});
    draw(shelf, 1, "#######|#@$  .#|#######", {2, 1}, "Longer");
    shelf.verdicts().add(rows_of("#######|#@$  .#|#######"), assessed(rows_of("#######|#@$  .#|#######")));
    shelf.save();
    EXPECT_EQ(read(name),
              "Collection: Mine\nAuthor: Somebody\n\nSecond\n\n#####\n#@$.#\n#####\nDate: "
              "1999\n\nSolution\nR\n\n"
              "Longer\n\n#######\n#@$  .#\n#######\nComment: A start.\n\nSolution\nRRR\n");
  }
}

TEST_F(Shelving, TheDraftStaysOnlyForUnsavedWorkOrLocks) {
  studio::Shelf({write("a.sok", kCollection)}).save();
  EXPECT_EQ(files().size(), 1U);
  {
    studio::Shelf shelf({path("a.sok")});
    draw(shelf, 2, "#####|#@$.#|#####", {1, 2}, "Second");
    shelf.save();
  }
  EXPECT_EQ(studio::Shelf({path("a.sok")}).contents()["levels"][1]["locks"], Rows{"x"});
}

TEST_F(Shelving, LevelsThatAreNotEditedKeepTheirVeryLines) {
  const std::string opening = ":: Made in another editor ::\r\n\r\n";
  const std::string first = "; 1\r\n\r\n5#|#@$.#|5#\r\n// Short\r\n\r\n";
  const std::string second = "Level2\r\n\r\n######\r\n#@$-.#\r\n######\r\nTitle: Dashes\r\n\r\n";
  studio::Shelf shelf({write("a.txt", opening + first + second)});
  shelf.save();
  EXPECT_EQ(read("a.txt"), opening + first + second);
  draw(shelf, 3, "#####|#.$@#|#####", {2, 1, 3});
  shelf.save();
  EXPECT_EQ(read("a.txt"), opening + second + first + "Drawn\r\n\r\n#####\r\n#.$@#\r\n#####\r\n");
}

TEST_F(Shelving, ASolutionThatStillWinsKeepsItsNotes) {
  studio::Shelf shelf({write("a.sok", "One\n\n#####\n#@$.#\n#####\n\nSolution\nR\nSolver: Somebody\n")});
  draw(shelf, 1, "######|#@$. #|######", {1}, "One");
  shelf.save();
  EXPECT_CONTAINS(read("a.sok"), "#@$. #\n######\n\nSolution\nR\nSolver: Somebody\n");
}

TEST_F(Shelving, SketchesAndInvalidLevelsAreSavedToo) {
  for (const char* name : {"a.sok", "a.jsonl"}) {
    {
      studio::Shelf shelf({path(name)});
      draw(shelf, 1, "?????|??$??|?????", {1}, "#@$.#");
      draw(shelf, 2, "#####|#   #|#####", {1, 2});
      shelf.save();
    }
    const studio::Json levels = studio::Shelf({path(name)}).contents()["levels"];
    EXPECT_EQ(levels.at(0)["board"], rows_of("?????|??$??|?????"));
    EXPECT_EQ(levels.at(0)["title"], "#@$.#");
    EXPECT_EQ(levels.size(), 2U);
  }
}

TEST_F(Shelving, ADraftThatIsCutAnywhereGivesItsWholeSteps) {
  std::vector<studio::Json> states;
  {
    studio::Shelf shelf({write("a.sok", kCollection)});
    for (const char* board : {"#####|#@ .#|#####", "######|#@$$.#|######"}) {
      states.push_back(shelf.contents());
      draw(shelf, 7, board, {1, 7});
    }
    states.push_back(shelf.contents());
  }
  const std::string draft = read("a.sok.draft");
  for (std::size_t size = 0; size <= draft.size(); size += size + 20 < draft.size() ? 7 : 1) {
    write("a.sok.draft", draft.substr(0, size));
    const auto steps = std::max<std::ptrdiff_t>(0, std::ranges::count(draft.substr(0, size), '\n') - 2);
    EXPECT_EQ(studio::Shelf({path("a.sok")}).contents(), states[steps]) << size;
  }
  EXPECT_EQ(read("a.sok"), kCollection);
}

TEST_F(Shelving, AFileThatChangedMeanwhileIsNoticedAndBothAreKept) {
  {
    studio::Shelf shelf({write("a.sok", kCollection)});
    draw(shelf, 2, "#######|#@$  .#|#######", {1, 2});
    EXPECT_FALSE(shelf.has_changed_on_disk());
  }
  write("a.sok", "Theirs\n\n#####\n#.$@#\n#####\n");
  studio::Shelf shelf({path("a.sok")});
  EXPECT_TRUE(shelf.has_changed_on_disk());
  EXPECT_EQ(shelf.contents()["levels"][0]["title"], "First");
  shelf.reload();
  shelf.save();
  EXPECT_EQ(read("a.sok"), "Theirs\n\n#####\n#.$@#\n#####\n\nDrawn\n\n#######\n#@$  .#\n#######\n");
}

TEST_F(Shelving, AFileThatWouldLoseSomethingIsLeftAlone) {
  const std::string records = R"({"board": ["#####", "#@$.#", "#####"], "reward": 3})";
  studio::Shelf shelf({write("a.jsonl", records)});
  EXPECT_CONTAINS(refusal([&] { shelf.save(); }), "lose 'reward' on its line 1");
  EXPECT_EQ(read("a.jsonl"), records);
  EXPECT_CONTAINS(shelf.export_as(formats().front()).bytes, "#@$.#");
}

TEST_F(Shelving, RefusesWhatItCannotUse) {
  const auto refusal_of = [](const std::string& file) {
    return refusal([&] { const studio::Shelf shelf({file}); });
  };
  EXPECT_CONTAINS(refusal_of(path("new.svg")), "saves only as");
  EXPECT_CONTAINS(refusal_of(write("tiles.txt", "1 2\n0 3\n")), "Sokoban, mazes and PuzzleScript");
  EXPECT_CONTAINS(refusal_of(path("")), "cannot read");
  write("b.sok.draft", "My own notes");
  EXPECT_CONTAINS(refusal_of(path("b.sok")), "move it away");
  EXPECT_EQ(read("b.sok.draft"), "My own notes");
  EXPECT_EQ(files().size(), 2U);
  studio::Shelf shelf({path("c.sok")});
  EXPECT_CONTAINS(refusal_of(path("c.sok")), "another studio");
  EXPECT_CONTAINS(refusal([&] { draw(shelf, 1, "###", {1, 2}); }), "'order'");
  EXPECT_CONTAINS(refusal([&] { draw(shelf, 1, "#\n#", {1}); }), "'board'");
  EXPECT_FALSE(shelf.is_unsaved());
}

}  // namespace levelsmith::testing

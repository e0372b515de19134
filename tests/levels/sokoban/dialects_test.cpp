#include "tests/levels/reading.h"

namespace levelsmith::testing {

const std::string small_rows = "<L>#####</L>\n<L>#@$.#</L>\n<L>#####</L>\n";

std::string slc_with(const std::string& levels) {
  return "<SokobanLevels><Title>Set</Title>\n<LevelCollection Copyright='Us'>\n" + levels +
         "</LevelCollection></SokobanLevels>";
}

TEST(Slc, ObeysItsDeclarationAndReadsOddRows) {
  const Reading reading =
      read_file("<?xml version='1.0' encoding='ISO-8859-2'?><!DOCTYPE SokobanLevels SYSTEM 'none.dtd'>" +
                slc_with("<!-- <Level> --><Level Id='\xa3 &amp; &#x3e; >' Copyright='Me' Width='1'>\n"
                         "<L> #</L><L>  </L><L>|#####</L><L><![CDATA[#@$.#]]></L><L>#####</L><L/></Level>"));
  EXPECT_EQ(reading.header, (Notes{{"Collection", "Set"}, {"Author", "Us"}}));
  ASSERT_EQ(reading.levels.size(), 1U);
  EXPECT_EQ(reading.levels[0].title, "\u0141 & > >");
  EXPECT_EQ(reading.levels[0].notes, (Notes{{"Author", "Me"}}));
  EXPECT_EQ(reading.levels[0].rows, rows_of(" #||#####|#@$.#|#####"));
  EXPECT_CONTAINS(reading.warnings, ":4: a stray '|'");
}

TEST(Slc, ABrokenLevelIsInvalidAndTheRestAreRead) {
  const std::vector<Level> levels = read_levels(slc_with(
      "<Level Id='a'>\n<L>#####</L>\n<L>#@x.#</L></Level>\n<Level Id='b'/>\n<Level Id='c'><L>###</Level>\n"
      "<Level Id='d'>" +
      small_rows + "<Level Id='e'>" + small_rows + "</Level>"));
  ASSERT_EQ(levels.size(), 5U);
  EXPECT_CONTAINS(defect_of(levels[0]), "line 5: unknown symbol 'x'");
  EXPECT_EQ(defect_of(levels[1]), "line 6: the level has no rows");
  EXPECT_CONTAINS(defect_of(levels[2]), "line 7: its XML is malformed");
  EXPECT_CONTAINS(defect_of(levels[3]), "malformed");
  EXPECT_EQ(defect_of(levels[4]), "");
  EXPECT_EQ(levels[4].title, "e");
}

TEST(Slc, RefusesWhatExpandsOrIsCutShort) {
  const std::string level = "<Level Id='a'>" + small_rows + "</Level>";
  EXPECT_CONTAINS(refusal_of("<?xml version='1.0'?>\n<!DOCTYPE a [<!ENTITY b 'c'>]>" + slc_with(level)),
                  ":2: XML entities are refused");
  EXPECT_CONTAINS(refusal_of("<SokobanLevels><LevelCollection>" + level), "cut short");
  EXPECT_CONTAINS(refusal_of(slc_with(level + small_rows)), "outside any <Level>");
  EXPECT_CONTAINS(refusal_of(slc_with("<Level><L>" + std::string(256, '#') + "</L></Level>")), "255 x 255");
  EXPECT_CONTAINS(refusal_of(slc_with("<Level><L>" + std::string(2'000'000, ' ') + "</L></Level>")), "1 MiB");
  EXPECT_CONTAINS(refusal_of(slc_with("")), "no level found");
}

TEST(NumberedMazes, HaveSymbolsOfTheirOwn) {
  const std::string opening = "**********\nMaze: 7\nSize X: 6\n\n";
  const std::vector<Level> levels = read_levels(opening + "XXXXXX \nX@*.&X \nXXXXXX \n\n" + opening +
                                                "XXXXX\ndamaged\nX@*.X\nXXXXX\n" + opening);
  ASSERT_EQ(levels.size(), 3U);
  EXPECT_EQ(levels[0].title, "Maze 7");
  EXPECT_EQ(levels[0].rows, rows_of("######|#@$.*#|######"));
  EXPECT_CONTAINS(defect_of(levels[1]), "line 14: unknown symbol 'd'");
  EXPECT_CONTAINS(defect_of(levels[2]), "there is no board");
}

TEST(JsonLines, ADamagedLineIsOneInvalidLevel) {
  const std::string line = R"({"board": ["#####", "#@$.#", "#####"]})"
                           "\n";
  const std::vector<Level> levels = read_levels(line + "{\"board\": [\"##\n{\"board\": [1]}\n\n" + line);
  ASSERT_EQ(levels.size(), 4U);
  EXPECT_CONTAINS(defect_of(levels[1]), "line 2: this line is not a whole JSON object");
  EXPECT_CONTAINS(defect_of(levels[2]), "line 3: unknown symbol");
  EXPECT_EQ(defect_of(levels[3]), "");
  EXPECT_CONTAINS(refusal_of("{\"board\":" + std::string(100, '[')), "32 deep");
}

}  // namespace levelsmith::testing

#include "tests/levels/reading.h"

#include <iconv.h>

namespace levelsmith::testing {

std::string encoded(std::string text, const char* encoding) {
  std::string bytes(text.size() * 4 + 4, 0);
  char* in = text.data();
  char* out = bytes.data();
  std::size_t in_left = text.size();
  std::size_t out_left = bytes.size();
  iconv_t converter = iconv_open(encoding, "UTF-8");
  EXPECT_EQ(iconv(converter, &in, &in_left, &out, &out_left), 0U) << encoding;
  iconv_close(converter);
  return {bytes.data(), out};
}

std::string replaced(std::string_view text, char old, std::string_view with) {
  return join(split(text, old), with);
}

TEST(Encodings, EveryGameReadsTheSameHoweverItWasSaved) {
  for (const char* board :
       {"#####|#@$ .#|#####", "%%%%%|%A K%|%%%E%", "1 2 3|4 0 5|7 8 6", "1 2 3|2 3 1|1 2 3"}) {
    const std::string clean = "Caf\u00e9 du Nord\n" + replaced(board, '|', "\n") + "\n";
    const std::string hard_spaces = replaced(clean, ' ', "\u00a0");
    const Reading expected = read_file(clean);
    for (const std::string& saved :
         {"\ufeff" + clean, encoded(clean, "UTF-16"), encoded("\ufeff" + clean, "UTF-16BE"),
          encoded(clean, "UTF-16LE"), encoded(clean, "UTF-16BE"), encoded(clean, "UTF-32"),
          encoded(clean, "CP1252"), replaced(clean, '\n', "\r\n"), replaced(clean, '\n', "\r"),
          replaced(clean, '\n', "\r\r\n"), clean + "\x1a", hard_spaces, encoded(hard_spaces, "CP1252")}) {
      const Reading reading = read_file(saved);
      ASSERT_EQ(reading.levels.size(), 1U) << printable(saved);
      EXPECT_EQ(reading.rules, expected.rules);
      EXPECT_EQ(reading.levels[0].title, "Caf\u00e9 du Nord");
      EXPECT_EQ(reading.levels[0].rows, rows_of(board));
      EXPECT_EQ(reading.levels[0].row_lines[0], 2);
    }
  }
}

TEST(Encodings, NumbersMayBeSeparatedAsSpreadsheetsDo) {
  for (const char* row : {"1\t2\t3 ", "1;2;3;", "1, 2, 3, ", R"("1","2","3")"})
    EXPECT_EQ(read_file(std::string(row) + "\n4 5 0\n").levels.at(0).rows, rows_of("1 2 3|4 5 0"));
}

TEST(Encodings, ACodePageIsGuessedFromOneTitleAndSaidSo) {
  for (const auto& [title, encoding] :
       {std::pair{"\u4e00\u679d\u7ea2\u674f", "GBK"},
        {"\u7b2c1\u5173", "GBK"},
        {"\u30b9\u30c6\u30fc\u30b8\u3000\u30dd", "CP932"},
        {"\u5009\u5eab\u756a", "CP932"},
        {"\u201cL\u00f6sung\u201d \u2013 \u00a9", "CP1252"},
        {"\u041f\u0435\u0440\u0432\u044b\u0439 \u0443\u0440\u043e\u0432\u0435\u043d\u044c", "CP1251"}}) {
    const Reading reading = read_file(encoded(title + ("\n" + small_board), encoding));
    EXPECT_EQ(reading.levels.at(0).title, title);
    EXPECT_EQ(reading.levels.at(0).rows.size(), 3U);
    EXPECT_CONTAINS(reading.warnings, "give --encoding");
  }
}

TEST(Encodings, AStrayByteSpoilsOnlyItself) {
  EXPECT_EQ(read_levels("\u00e9t\u00e9 \u00e0 \xff\n" + small_board).at(0).title,
            "\u00e9t\u00e9 \u00e0 \ufffd");
}

TEST(Encodings, AGivenEncodingIsObeyed) {
  const std::string text = encoded("\u0141\u00f3d\u017a\n" + small_board, "CP1250");
  const Reading reading = read_file(text, all_rules(), "windows-1250");
  EXPECT_EQ(reading.levels.at(0).title, "\u0141\u00f3d\u017a");
  EXPECT_EQ(reading.warnings, "");
  EXPECT_CONTAINS(refusal([&] { read_file(text, all_rules(), "morse"); }), "'morse' is unknown");
  EXPECT_CONTAINS(refusal_of(small_board + std::string(1, 0)), ":4: a zero byte");
}

TEST(Encodings, NoCharacterOrLineEndingIsTornWhereALongFileIsCut) {
  std::string text;
  for (int i = 0; i < 6000; ++i)
    text += replaced("\n\u5173\u5361" + std::to_string(i) + "\n" + small_board, '\n', "\r\n");
  for (const char* encoding : {"UTF-8", "UTF-16", "GBK"}) {
    const std::vector<Level> levels = read_levels(encoded(text, encoding));
    ASSERT_EQ(levels.size(), 6000U);
    for (int i = 0; i < 6000; ++i) {
      ASSERT_EQ(levels[i].title, "\u5173\u5361" + std::to_string(i)) << encoding;
      ASSERT_EQ(levels[i].row_lines.back(), 5 * i + 5);
    }
  }
}

TEST(Encoding, XmlIsReadAsItsBytesShow) {
  for (const auto& [declared, name] : {std::pair{"unicode", "Caf\u00e9\u2019"},
                                       {"iso8859-1", "Caf\xe9\x92"},
                                       {"iso8859-1", "Caf\u00e9\u2019"},
                                       {"UCS-2", "Caf\u00e9\u2019"}}) {
    const Reading reading =
        read_file(std::string(R"(<?xml version="1.0" encoding=")") + declared +
                  "\"?>\n<SokobanLevels><LevelCollection><Level Id=\"" + name +
                  "\"><L>#####</L><L>#@$.#</L><L>#####</L></Level></LevelCollection></SokobanLevels>");
    EXPECT_EQ(reading.levels.at(0).title, "Caf\u00e9\u2019") << declared;
    EXPECT_EQ(reading.warnings, "");
  }
}

}  // namespace levelsmith::testing

#include "tests/levels/reading.h"

namespace levelsmith::testing {

std::string tmx_with(const std::string& inside, const std::string& attributes = R"(width="5" height="3")") {
  return "<?xml version=\"1.0\"?>\n<map tilewidth=\"10\" tileheight=\"10\" " + attributes + ">\n" + inside +
         "</map>";
}

std::string layer_with(const std::string& attributes, const std::string& data) {
  return "<layer><data " + attributes + ">" + data + "</data></layer>\n";
}

TEST(Tiled, ReadsEveryKindOfLayer) {
  const std::string walls = layer_with("encoding='csv'", "1,1,1,1,1,\n1,0,0,0,1,\n1,1,1,1,1");
  for (
      const std::string& text :
      {tmx_with(walls + layer_with("encoding='csv'", "0,0,0,0,0, 0,4,2,3,0, 0,0,0,0,0")),
       tmx_with(
           layer_with("encoding='base64'",
                      "AQAAAAEAAAABAAAAAQAAAAEAAAABAAAABAAAAAIAAAADAACAAQAAAAEAAAABAAAAAQAAAAEAAAABAAAA")),
       tmx_with(
           layer_with("encoding='base64' compression='zlib'", "\n eJxjZGBgYMSCWYCYCYiZGRgasMmDMAAPYACW\n")),
       tmx_with(layer_with("encoding='base64' compression='gzip'",
                           "H4sIAAAAAAACA2NkYGBgxIJZgJgJiJkZGBoYcagBANYpvQg8AAAA")),
       tmx_with(
           walls +
           R"(<objectgroup><object gid="4" x="10" y="20" width="10" height="10"/><object type="Crate" x="20" y="10" width="10" height="10"/><object name="goal" x="35" y="15"/><object name="remark" x="-5" y="0"/></objectgroup>)"),
       std::string(
           R"({"height": 3, "infinite": false, "layers": [{"data": [1,1,1,1,1, 1,4,2,3,1, 1,1,1,1,1]}], "width": 5})")}) {
    EXPECT_EQ(read_in_legend(text, "1,0,4,2,3").levels.at(0).rows, rows_of("#####|#@$.#|#####")) << text;
  }
}

TEST(Tiled, NamesWhatItCannotUse) {
  const std::string room = layer_with("encoding='csv'", "1,1,1,1,1, 1,4,2,3,1, 1,1,1,1,1");
  EXPECT_CONTAINS(refusal_of(tmx_with(room)),
                  "cannot tell what tile 1, tile 2, tile 3, tile 4 stand for; give --legend");
  EXPECT_CONTAINS(refusal_of(tmx_with(room, R"(width="5" height="4")")),
                  ":3: a layer has 15 tiles, but the map is 5x4");
  EXPECT_CONTAINS(refusal_of(tmx_with(room, R"(width="256" height="3")")), "255 x 255");
  EXPECT_CONTAINS(refusal_of(tmx_with(room, R"(orientation="hexagonal")")), "orthogonal");
  EXPECT_CONTAINS(refusal_of(tmx_with(layer_with("encoding='base64' compression='zlib'", "AAAA"))),
                  "damaged");
  const std::string box_in_wall = layer_with("encoding='csv'", "2,0,0,0,0, 0,0,0,0,0, 0,0,0,0,0");
  EXPECT_CONTAINS(defect_of(read_in_legend(tmx_with(room + box_in_wall), "1,0,4,2,3").levels.at(0)),
                  "cannot share a cell at row 1, column 1");
}

TEST(Tiled, WhatIsWrittenReadsBackWithoutALegend) {
  std::vector<Level> levels(2);
  levels[0].title = "<One & \"only\">";
  levels[0].rows = rows_of("  #####|###+$ #|#  *  #|#######");
  levels[1].rows = rows_of("#####|#@$.#|#####");
  for (; !levels.empty(); levels.pop_back()) {
    const Reading reading = read_file(written_as("tiled", {&sokoban::rules(), {}, ""}, levels));
    ASSERT_EQ(reading.levels.size(), levels.size());
    for (std::size_t i = 0; i < levels.size(); ++i) {
      EXPECT_EQ(reading.levels[i].title, levels[i].title);
      EXPECT_EQ(reading.levels[i].rows, levels[i].rows);
    }
  }
}

}  // namespace levelsmith::testing

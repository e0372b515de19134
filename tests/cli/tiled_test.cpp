#include "tests/cli/program.h"

namespace levelsmith::testing {

// The places that these tests expect are those where tmxrasterizer draws.
class TiledMaps : public Program {
 protected:
  static constexpr const char* kClasses =
      R"(<tile id="0" type="wall"/><tile id="1" class="Floor"/><tile id="2" type="player"/>)"
      R"(<tile id="3" type="box"/><tile id="4" type="goal"/>)";

  // The middle row of a map, whose room has three free cells between its player and its box; or the refusal.
  std::string row_with(const std::string& inside, const std::string& tileset = "") const {
    write("m.tmx", R"(<map width="9" height="3" tilewidth="10" tileheight="10"><tileset firstgid="1">)" +
                       std::string(kClasses) + R"(</tileset><tileset firstgid="11" )" +
                       (tileset.empty() ? ">" : tileset) + kClasses +
                       R"(</tileset><layer><data encoding="csv">1,1,1,1,1,1,1,1,1, 1,3,2,2,2,4,5,2,1, )"
                       "1,1,1,1,1,1,1,1,1</data></layer>\n" +
                       inside + "</map>");
    return row_in("m.tmx");
  }
  std::string row_in(const std::string& arguments) const {
    const Outcome outcome = run("convert --format jsonl " + arguments);
    return outcome.out.empty() ? outcome.err : outcome.lines().at(0)["board"][1].get<std::string>();
  }
  // With one tile in the first free cell.
  static std::string layer(const std::string& attributes, const std::string& tile = "11") {
    return "<layer name='l' " + attributes + "><data encoding='csv'>0,0,0,0,0,0,0,0,0, 0,0," + tile +
           ",0,0,0,0,0,0, 0,0,0,0,0,0,0,0,0</data></layer>";
  }
  static std::string object(const std::string& attributes, const std::string& shape = "") {
    return "<objectgroup><object id='7' " + attributes + ">" + shape + "</object></objectgroup>";
  }
};

TEST_F(TiledMaps, ThatWereMisreadAreReadAsTiledDrawsThem) {
  const std::string folder = LEVELSMITH_SOURCE "/tests/cli/misreads/tiled-";
  for (const char* name : {"topleft", "offset", "hidden", "floorwall", "remark", "external"})
    EXPECT_CONTAINS(run("verify '" + folder + name + ".tmx'").out, "solvable, 3 pushes") << name;
  const auto board = [&](const char* name) {
    return run("verify --json '" + folder + name + "'").lines().at(0)["board"];
  };
  EXPECT_EQ(board("rect-wall2.tmx"), Json(rows_of("#######|#   # #|#@$ #.#|#     #|#######")));
  EXPECT_EQ(board("template.tmx"), Json(rows_of("#######|#     #|#@$ #.#|#     #|#######")));
  expect_refusal("verify '" + folder + "class-substr.tmx'", "tile 6 ('wall_shadow')");
}

TEST_F(TiledMaps, HonourOffsetsAndVisibility) {
  EXPECT_EQ(row_with(layer("offsetx='12'")), "#@ # $. #");
  EXPECT_EQ(row_with(layer("x='1'")), "#@ # $. #");
  EXPECT_EQ(row_with("<group offsetx='10'>" + layer("offsetx='10'") + "</group>"), "#@  #$. #");
  EXPECT_EQ(row_with(layer(""), "><tileoffset x='20'/>"), "#@  #$. #");
  EXPECT_EQ(row_with(layer(""), "tilewidth='30' tileheight='30' tilerendersize='grid'>"), "#@#  $. #");
  for (const std::string hidden : {"visible='0'", "opacity='0'", "tintcolor='#00ffffff'"}) {
    EXPECT_EQ(row_with(layer(hidden, "99")), "#@   $. #");
    EXPECT_EQ(row_with("<group " + hidden + ">" + layer("", "99") + "</group>"), "#@   $. #");
  }
  EXPECT_EQ(row_with(layer("") + layer("", "2")), "#@   $. #");
}

TEST_F(TiledMaps, PlaceObjectsByAlignmentRotationAndSize) {
  EXPECT_EQ(row_with(object("gid='11' x='30' y='10' rotation='90'")), "#@ # $. #");
  EXPECT_EQ(row_with(object("gid='11' x='35' y='15'"), "objectalignment='center'>"), "#@ # $. #");
  EXPECT_EQ(row_with(object("gid='11' x='20' y='20' width='20' height='10'")), "#@## $. #");
  EXPECT_EQ(row_with(object("type='wall' x='50' y='10' width='10' height='20' rotation='90'")), "#@ ##$. #");
  EXPECT_EQ(row_with(object("name='Wall 2' x='21' y='11'", "<polygon points='0,0 8,0 4,8'/>")), "#@#  $. #");
  EXPECT_EQ(row_with("<objectgroup name='Walls'><object x='25' y='15'><point/></object></objectgroup>"),
            "#@#  $. #");
  EXPECT_EQ(row_with(object("type='wall' x='25' y='15' visible='0'")), "#@   $. #");
}

TEST_F(TiledMaps, RefuseByNameWhatTheyCannotPlace) {
  for (const auto& [inside, message] : std::vector<std::pair<std::string, std::string>>{
           {layer("offsetx='5'"), "m.tmx:2: the layer 'l': tile 11 ('wall'): it is drawn between cells"},
           {layer("parallaxx='0.5'"), "parallax"},
           {layer("offsety='far'"), "its offsety is 'far'"},
           {layer("shear='1'"), "'shear' is no part"},
           {"<sprites/>", "'sprites' is no part"},
           {layer("") + layer("opacity='0.5'", "2"), "can be seen through"},
           {"<imagelayer name='fog'><image source='f.png'/></imagelayer>", "the image layer 'fog'"},
           {object("type='box' x='20' y='10' width='20' height='10'"), "the object 7: it covers several"},
           {object("type='wall' x='20' y='10' width='30' height='10'", "<ellipse/>"), "upright rectangle"},
           {object("type='wall' x='1e300' y='0'"), "far outside"},
           {object("type='rock' x='25' y='15'"), "what 'rock' stands for"},
           {object("name='wall_shadow' x='25' y='15'"), "what 'wall_shadow' stands for"},
           {object("template='gone.tx'"), "gone.tx is missing"}})
    EXPECT_CONTAINS(row_with(inside), message);
  EXPECT_CONTAINS(row_with(layer(""), "tilewidth='20' tileheight='20'>"), "larger than a cell");
}

TEST_F(TiledMaps, ReadJsonWithChunksTilesetsAndTemplatesBesideIt) {
  shell("mkdir maps");
  write("s.tsj", R"({"type": "tileset", "objectalignment": "topleft", "tiles": [{"id": 0, "type": "wall"},
      {"id": 1, "type": "box"}, {"id": 2, "type": "goal"}]})");
  write("box.tj",
        R"({"type": "template", "tileset": {"firstgid": 5, "source": "s.tsj"}, "object": {"gid": 6}})");
  write("maps/m.tmj", R"({"infinite": true, "tilewidth": 8, "tileheight": 8, "type": "map",
      "tilesets": [{"firstgid": 1, "source": "../s.tsj"}], "layers": [
      {"type": "tilelayer", "chunks": [{"x": -2, "y": -1, "width": 2, "height": 3, "data": [1,1, 1,0, 1,1]},
                                       {"x": 0, "y": -1, "width": 3, "height": 3, "data": [1,1,1, 0,3,1, 1,1,1]}]},
      {"type": "objectgroup", "objects": [{"template": "../box.tj", "x": 0, "y": 0},
          {"type": "player", "point": true, "x": -4, "y": 4}, {"type": "wall", "visible": false}]}]})");
  EXPECT_EQ(row_in("maps/m.tmj"), "#@$.#");
}

TEST_F(TiledMaps, NeedALegendWhereATilesetIsMissing) {
  write("m.tmx",
        R"(<map width="5" height="3" tilewidth="8" tileheight="8"><tileset firstgid="1" source="gone.tsx"/>
      <layer><data encoding="csv">1,1,1,1,1, 1,4,2,3,1, 1,1,1,1,1</data></layer></map>)");
  EXPECT_CONTAINS(row_in("m.tmx"), "gone.tsx, which is missing");
  EXPECT_EQ(row_in("m.tmx --legend 1,0,4,2,3"), "#@$.#");
}

}  // namespace levelsmith::testing

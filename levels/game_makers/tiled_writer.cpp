#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "levels/game_makers/pieces.h"
#include "levels/game_makers/tiled.h"
#include "levels/sokoban/rules.h"
#include "support/binary.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

constexpr int kTileSide = 4 * kSpriteSide;

// In the order of CellLegend::kPlain.
constexpr std::array<std::string_view, 7> kTileNames{"wall", "floor",       "player",        "box",
                                                     "goal", "box-on-goal", "player-on-goal"};

std::string picture_of(PieceSet pieces) {
  std::vector<std::uint32_t> pixels(kTileSide * kTileSide);
  for (const Sprite& sprite : kSprites) {
    for (int i = 0; (sprite.pieces & ~pieces) == 0 && i < std::ssize(pixels); ++i) {
      const char pixel = sprite.pixels[i / kTileSide * kSpriteSide / kTileSide * kSpriteSide +
                                       i % kTileSide * kSpriteSide / kTileSide];
      if (pixel != '.') pixels[i] = sprite.colours[pixel - '0'];
    }
  }
  return to_base64(to_png(pixels, kTileSide));
}

CellLegend tile_numbers(const WriteOptions& options) {
  if (!options.notation) return parse_legend("1234567");
  const CellLegend& legend = *options.notation->legend();
  const auto is_tile = [](const CellLegend::Spelling& one) {
    return parse_number<std::uint16_t>(one.symbol).has_value();
  };
  if (!legend.is_numeric() || !std::ranges::all_of(legend.spellings, is_tile) || legend.lacks_outer_wall)
    throw UnfitLevel("for the tiled format, --write-legend takes tile numbers, such as 1,0,4,2,3");
  return legend;
}

// The map must be as large as its largest level, so nothing is written before the last.
class TiledWriter : public LevelWriter {
 public:
  TiledWriter(const Collection& collection, OutputFile& file)
      : file_(file), notation_(tile_numbers(collection.options), Layout::kSeparated) {
    if (collection.rules != &sokoban::rules()) throw UnfitLevel("only Sokoban can be written as a Tiled map");
  }

  void write(const Level& level) override {
    // Or it could not be told from the other levels' groups.
    if (const std::optional<Defect> defect =
            find_count_defect(Board(level.rows, sokoban::kLegend), Piece::kPlayer, "player"))
      throw UnfitLevel("a Tiled map needs one player in each level: " + defect->cause);
    const std::vector<Cells>& grid = levels_.emplace_back(level.title, notation_.cells_of(level.rows)).second;
    width_ = std::max(width_, grid[0].size());
    height_ = std::max(height_, grid.size());
  }

  void finish() override {
    file_.write(
        fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<map version=\"1.8\" "
                    "orientation=\"orthogonal\" renderorder=\"right-down\" "
                    "width=\"{0}\" height=\"{1}\" tilewidth=\"{2}\" tileheight=\"{2}\" infinite=\"0\" "
                    "nextlayerid=\"{3}\" nextobjectid=\"1\">\n",
                    width_, height_, kTileSide, 2 * levels_.size() + 1));
    const bool is_alone = levels_.size() == 1;
    if (is_alone && !levels_[0].first.empty())
      file_.write(fmt::format(" <properties>\n  <property name=\"title\" value=\"{}\"/>\n </properties>\n",
                              escape_markup(levels_[0].first)));
    write_tileset();
    for (std::size_t i = 0; i < levels_.size(); ++i) {
      if (!is_alone)
        file_.write(fmt::format(" <group id=\"{}\" name=\"{}\" visible=\"{:d}\">\n", 2 * i + 2,
                                escape_markup(levels_[i].first), i == 0));
      write_layer(2 * i + 1, levels_[i].second);
      if (!is_alone) file_.write(" </group>\n");
    }
    file_.write("</map>\n");
  }

 private:
  void write_tileset() {
    std::map<int, std::size_t> kinds;
    for (std::size_t kind = 0; kind < kTileNames.size(); ++kind) {
      const std::string* number = notation_.legend()->write(CellLegend::kPlain[kind]);
      if (number != nullptr && *number != "0") kinds[parse_number<int>(*number).value() - 1] = kind;
    }
    file_.write(
        fmt::format(" <tileset firstgid=\"1\" name=\"sokoban\" tilewidth=\"{0}\" tileheight=\"{0}\" "
                    "tilecount=\"{1}\" columns=\"0\">\n",
                    kTileSide, kinds.size()));
    for (const auto& [id, kind] : kinds) {
      file_.write(
          fmt::format("  <tile id=\"{0}\" type=\"{1}\">\n   <image format=\"png\" width=\"{2}\" "
                      "height=\"{2}\"><data encoding=\"base64\">{3}</data></image>\n  </tile>\n",
                      id, kTileNames[kind], kTileSide, picture_of(pieces_named(kTileNames[kind]).value())));
    }
    file_.write(" </tileset>\n");
  }

  void write_layer(std::size_t id, std::vector<Cells> grid) {
    grid.resize(height_);
    Rows lines;
    for (Cells& row : grid) {
      row.resize(width_, *notation_.legend()->write(' '));
      lines.push_back(join(row, ","));
    }
    file_.write(
        fmt::format(" <layer id=\"{}\" name=\"level\" width=\"{}\" height=\"{}\">\n  <data "
                    "encoding=\"csv\">\n{}\n</data>\n </layer>\n",
                    id, width_, height_, join(lines, ",\n")));
  }

  OutputFile& file_;
  SokobanNotation notation_;
  std::vector<std::pair<std::string, std::vector<Cells>>> levels_;
  std::size_t width_ = 0;
  std::size_t height_ = 0;
};

}  // namespace

std::unique_ptr<LevelWriter> open_tiled(const Collection& collection, OutputFile& file) {
  return std::make_unique<TiledWriter>(collection, file);
}

}  // namespace levelsmith::game_makers

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "levels/game_makers/pieces.h"
#include "levels/game_makers/tiled.h"
#include "levels/limits.h"
#include "levels/sokoban/outline.h"
#include "levels/sokoban/rules.h"
#include "support/binary.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

constexpr std::uint32_t kTileBits = 0x0fffffff;  // The rest say how it is flipped.

class TiledReader : public LevelReader {
 public:
  TiledReader(const TiledMap& map, std::optional<CellLegend> legend, const TextSource& source)
      : map_(&map), legend_(std::move(legend)) {
    std::vector<Board> boards;
    for (const TiledMap::Group& group : map.groups) draw(group, boards.emplace_back(map.width, map.height));
    if (!unknown_.empty()) {
      source.refuse({}, fmt::format("cannot tell what {} {} for; give --legend with the tile numbers for "
                                    "wall, floor, player, box and goal, such as 1,0,4,2,3",
                                    join(unknown_, ", "), unknown_.size() == 1 ? "stands" : "stand"));
    }
    const auto has_player = [](const Board& board) { return board.count(Piece::kPlayer) > 0; };
    const bool is_collection = std::ranges::count_if(boards.begin() + 1, boards.end(), has_player) > 1;
    for (std::size_t i = 1; i < boards.size(); ++i) {
      Board& level = is_collection ? boards[i] : boards[0];
      const Board& other = is_collection ? boards[0] : boards[i];
      for (const Cell cell : level.cells()) level.set(cell, level.at(cell) | other.at(cell));
      if (is_collection) add_level(level, map.groups[i].name);
    }
    if (!is_collection) add_level(boards[0], map.groups[0].name);
    source.inform("read as Sokoban in a Tiled map");
  }

  const Rules& rules() const override { return sokoban::rules(); }
  const Notes& header() const override { return header_; }
  std::optional<Level> next() override {
    return taken_ < levels_.size() ? std::optional(std::move(levels_[taken_++])) : std::nullopt;
  }

 private:
  PieceSet pieces_of(std::uint32_t tile, const std::string& name) {
    constexpr std::size_t kMostToName = 8;
    const std::optional<char> plain = legend_ ? legend_->read(std::to_string(tile)) : std::nullopt;
    if (plain && name.empty()) return Board({{*plain}}, sokoban::kLegend).at({0, 0});
    const auto named = map_->tile_names.find(tile);
    std::optional<PieceSet> pieces = pieces_named(name);
    if (!pieces && named != map_->tile_names.end()) pieces = pieces_named(named->second);
    if (!pieces && plain) pieces = pieces_of(tile, "");
    // An object that is no tile may be anything, such as a remark.
    if (!pieces && tile != 0 && unknown_.size() < kMostToName) unknown_.insert(fmt::format("tile {}", tile));
    return pieces.value_or(0);
  }

  void draw(const TiledMap::Group& group, Board& board) {
    std::map<std::uint32_t, PieceSet> known;
    for (const std::vector<std::uint32_t>& layer : group.layers) {
      for (int i = 0; i < board.area(); ++i) {
        const std::uint32_t tile = layer[i] & kTileBits;
        if (tile == 0 && &layer != &group.layers.front()) continue;
        if (!known.contains(tile)) known[tile] = pieces_of(tile, "");
        board.set(board.cell(i), board.at(board.cell(i)) | known[tile]);
      }
    }
    for (const TiledMap::Object& object : group.objects) {
      const PieceSet pieces = object.tile == 0 ? pieces_named(object.name).value_or(0)
                                               : pieces_of(object.tile & kTileBits, object.name);
      board.set(object.cell, board.at(object.cell) | pieces);
    }
  }

  void add_level(const Board& board, const std::string& title) {
    Level& level = levels_.emplace_back();
    level.index = std::ssize(levels_);
    level.title = trim(printable(title));
    level.rows = board.rows(sokoban::kLegend);
    level.row_lines.assign(level.rows.size(), 1);
    for (const Cell cell : board.cells()) {
      if (!level.damage && !symbol_for(board.at(cell)))
        level.damage = Defect{
            fmt::format("the layers put pieces that cannot share a cell at {}", describe(cell)), cell.row};
    }
    sokoban::drop_margins(level);
  }

  const TiledMap* map_;  // Only while the levels are made.
  std::optional<CellLegend> legend_;
  std::set<std::string> unknown_;
  Notes header_;
  std::vector<Level> levels_;
  std::size_t taken_ = 0;
};

}  // namespace

void TiledMap::set_shape(std::string_view orientation, bool is_infinite, double columns, double rows) {
  if (!orientation.empty() && orientation != "orthogonal")
    throw InputError(
        fmt::format("Sokoban needs an orthogonal map, not one that is {}", printable(orientation)));
  if (is_infinite) throw InputError("the map is infinite; switch that off in Tiled's map properties");
  if (!(columns >= 1 && rows >= 1)) throw InputError("the map has no width and height");
  if (columns > kMaxSide || rows > kMaxSide) throw InputError(std::string(kBoardTooLarge));
  width = static_cast<int>(columns);
  height = static_cast<int>(rows);
}

void TiledMap::add_layer(Group& group, std::vector<std::uint32_t> tiles) {
  constexpr std::size_t kMostCells = 1 << 24;
  if (std::ssize(tiles) != width * height)
    throw InputError(fmt::format("a layer has {}, but the map is {}x{}", counted(std::ssize(tiles), "tile"),
                                 width, height));
  if ((cells_held += tiles.size()) > kMostCells)
    throw InputError(fmt::format("past the limit of {} tiles in all layers", kMostCells));
  group.layers.push_back(std::move(tiles));
}

void TiledMap::add_encoded_layer(Group& group, std::string_view base64, std::string_view compression) {
  if (!compression.empty() && compression != "zlib" && compression != "gzip")
    throw InputError(
        fmt::format("a layer is compressed with {}; save it as CSV, zlib or gzip", printable(compression)));
  std::optional<std::string> bytes = from_base64(base64);
  if (bytes && !compression.empty()) bytes = inflated(*bytes, sizeof(std::uint32_t) * width * height);
  if (!bytes) throw InputError("a layer's data is damaged, or not of the map's size");
  std::vector<std::uint32_t> tiles(bytes->size() / 4);
  for (std::size_t i = 0; i < tiles.size() * 4; ++i)
    tiles[i / 4] |= std::uint32_t{static_cast<unsigned char>((*bytes)[i])} << i % 4 * 8;
  add_layer(group, std::move(tiles));
}

// An object that is a tile hangs from its lower corner.
void TiledMap::add_object(Group& group, std::uint32_t tile, std::string name,
                          std::array<double, 4> box) const {
  const double column = std::floor(box[0] + box[2] / 2);
  const double row = std::floor(box[1] + (tile == 0 ? box[3] : -(box[3] > 0 ? box[3] : 1)) / 2);
  if (column >= 0 && column < width && row >= 0 && row < height) {
    group.objects.push_back({{static_cast<int>(row), static_cast<int>(column)}, tile, std::move(name)});
  } else if (tile != 0 || pieces_named(name)) {
    throw InputError(fmt::format("the object '{}' lies outside the map", printable(trim(name))));
  }
}

std::unique_ptr<LevelReader> read_tiled_map(const TiledMap& map, const std::optional<CellLegend>& legend,
                                            const TextSource& source) {
  if (std::ssize(map.groups) > kMostTiledLevels + 1)
    source.refuse({}, fmt::format("past the limit of {} groups in a map", kMostTiledLevels));
  return std::make_unique<TiledReader>(map, legend, source);
}

}  // namespace levelsmith::game_makers

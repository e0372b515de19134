#include <fmt/format.h>

#include <algorithm>

#include "levels/game_makers/pieces.h"
#include "levels/game_makers/tiled.h"
#include "levels/game_makers/tiled_layers.h"
#include "levels/limits.h"
#include "levels/sokoban/outline.h"
#include "levels/sokoban/rules.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

using Coats = std::vector<const TopLayer::Coat*>;

// Lays the coats of one level over each other.
class Easel {
 public:
  Easel(const Coats& coats, const TiledDocument& map) : map_(map) {
    fit_around(coats);
    for (const TopLayer::Coat* coat : coats) apply(*coat);
  }

  const Board& board() const { return board_; }

 private:
  // An offset may move pieces past the map's edge, where Tiled still draws them.
  void fit_around(const Coats& coats) {
    std::optional<Cell> last;
    if (!map_.root().attribute("infinite").as_bool()) last = Cell{};
    for (const TopLayer::Coat* coat : coats) {
      for (const Stroke& stroke : coat->strokes) {
        if (stroke.pieces == 0) continue;
        const Cell cell = stroke.cell();
        if (!last) last = first_ = cell;
        first_ = {std::min(first_.row, cell.row), std::min(first_.column, cell.column)};
        last = {std::max(last->row, cell.row), std::max(last->column, cell.column)};
      }
    }
    const Cell far = on_board(last.value_or(first_));
    if (std::max(far.row, far.column) >= kMaxSide) map_.source().refuse({}, kBoardTooLarge);
    board_ = Board(far.column + 1, far.row + 1);
    is_drawn_.resize(board_.area());
  }

  Cell on_board(Cell cell) const { return {cell.row - first_.row, cell.column - first_.column}; }

  void apply(const TopLayer::Coat& coat) {
    // A layer that carves its floor out of the walls below does so under its other pieces too.
    const bool carves = std::ranges::any_of(coat.strokes, [&](const Stroke& stroke) {
      return stroke.pieces == 0 && board_.has(on_board(stroke.cell()), Piece::kWall);
    });
    for (const Stroke& stroke : coat.strokes) {
      const Cell cell = on_board(stroke.cell());
      if (!board_.contains(cell) || (stroke.kind == Stroke::kGap && is_drawn_[board_.index(cell)])) continue;
      is_drawn_[board_.index(cell)] = true;
      if (stroke.pieces == 0 && stroke.kind == Stroke::kSheer && board_.at(cell) != 0)
        map_.refuse(coat.layer, fmt::format("its floor can be seen through, and lies over a piece at {}",
                                            describe(cell)));
      if (carves && stroke.kind == Stroke::kOpaque) board_.remove(cell, Piece::kWall);
      board_.set(cell, stroke.pieces == 0 ? 0 : board_.at(cell) | stroke.pieces);
    }
  }

  const TiledDocument& map_;
  Cell first_;
  Board board_;
  std::vector<bool> is_drawn_;
};

class TiledReader : public LevelReader {
 public:
  TiledReader(const TiledDocument& map, const std::optional<CellLegend>& legend) {
    std::vector<TopLayer> layers = draw_layers(map, legend);
    const auto has_player = [](const TopLayer& layer) {
      return layer.is_group() && (layer.pieces & set_of(Piece::kPlayer)) != 0;
    };
    const bool is_collection = std::ranges::count_if(layers, has_player) > 1;
    const auto is_level = [&](const TopLayer& layer) {
      return is_collection && layer.is_group() && (layer.pieces != 0 || layer.is_hidden);
    };
    if (std::ranges::count_if(layers, is_level) > kMostTiledLevels)
      map.source().refuse({}, fmt::format("past the limit of {} groups in a map", kMostTiledLevels));
    for (TopLayer& layer : layers) {
      if (is_level(layer) && !has_player(layer) && !layer.is_hidden)
        map.refuse(layer.element,
                   "it has no player, so it may be a level or a part of every level; hide it, "
                   "or move its layers out of it");
      if (layer.is_hidden && !is_level(layer)) leave_out(layer);
    }
    refuse_faults(layers, map);
    for (const TopLayer& own : layers) {
      if (is_level(own))
        add_level(
            layers, [&](const TopLayer& one) { return &one == &own || !is_level(one); },
            own.element.attribute("name").value(), map);
    }
    const pugi::xml_node title = map.root().child("properties").find_child_by_attribute("name", "title");
    if (!is_collection)
      add_level(
          layers, [](const TopLayer&) { return true; }, title.attribute("value").value(), map);
    map.source().inform("read as Sokoban in a Tiled map");
    tell_what_is_unread(layers, map.source());
  }

  const Rules& rules() const override { return sokoban::rules(); }
  const Notes& header() const override { return header_; }
  std::optional<Level> next() override {
    return taken_ < levels_.size() ? std::optional(std::move(levels_[taken_++])) : std::nullopt;
  }

 private:
  static void leave_out(TopLayer& layer) {
    const pugi::xml_node element = layer.element;
    layer = {};
    layer.left_out = {element};
  }

  static void refuse_faults(const std::vector<TopLayer>& layers, const TiledDocument& map) {
    constexpr std::size_t kMostToName = 8;
    std::set<std::string> unknown;
    for (const TopLayer& layer : layers) {
      if (layer.fault) map.refuse(layer.fault->element, layer.fault->cause);
      if (unknown.size() < kMostToName)
        unknown.insert(layer.unknown_tiles.begin(), layer.unknown_tiles.end());
    }
    if (unknown.empty()) return;
    map.source().refuse({}, fmt::format("cannot tell what {} {} for; give --legend with the tile numbers for "
                                        "wall, floor, player, box and goal, such as 1,0,4,2,3",
                                        join(unknown, ", "), unknown.size() == 1 ? "stands" : "stand"));
  }

  static void tell_what_is_unread(const std::vector<TopLayer>& layers, const TextSource& source) {
    constexpr std::int64_t kMostToName = 5;
    std::set<std::string> missing;
    std::vector<std::string> names;
    std::int64_t count = 0;
    for (const TopLayer& layer : layers) {
      missing.insert(layer.missing_tilesets.begin(), layer.missing_tilesets.end());
      for (const pugi::xml_node element : layer.left_out) {
        if (++count <= kMostToName) names.push_back(describe_element(element));
      }
    }
    if (count > kMostToName) names.push_back(fmt::format("and {} more", count - kMostToName));
    if (count > 0) source.inform("left out, as hidden or no piece: " + join(names, ", "));
    for (const std::string& file : missing)
      source.warn({},
                  fmt::format("the tileset {} is missing, so its tiles are taken to fill their cells", file));
  }

  template <class Test>
  void add_level(const std::vector<TopLayer>& layers, Test belongs, std::string_view title,
                 const TiledDocument& map) {
    Coats coats;
    for (const TopLayer& layer : layers) {
      if (!belongs(layer)) continue;
      for (const TopLayer::Coat& coat : layer.coats) {
        coats.push_back(&coat);
        strokes_left_ -= std::ssize(coat.strokes) + 1;
      }
    }
    if (strokes_left_ < 0) map.source().refuse({}, "the map is past the limit of tiles in all levels");
    const Easel easel(coats, map);
    const Board& board = easel.board();
    Level& level = levels_.emplace_back();
    level.index = std::ssize(levels_);
    level.title = trim(printable(title));
    level.rows = board.rows(sokoban::kLegend);
    level.row_lines.assign(level.rows.size(), 1);
    for (const Cell cell : board.cells()) {
      if (!level.damage && !symbol_for(board.at(cell)))
        level.damage = defect_at(
            cell, fmt::format("the layers put pieces that cannot share a cell at {}", describe(cell)));
    }
    sokoban::drop_margins(level);
  }

  Notes header_;
  std::vector<Level> levels_;
  std::size_t taken_ = 0;
  std::int64_t strokes_left_ = 1 << 27;  // Layers outside the groups are drawn again for every level.
};

}  // namespace

bool is_tiled(std::string_view opening) {
  opening = trim(opening, " \t\n");
  const auto has = [&](std::string_view part) { return opening.find(part) != std::string_view::npos; };
  if (opening.starts_with('<')) return (has("<map ") || has("<map\n") || has("<map\t")) && !has("<Level");
  if (!opening.starts_with('{')) return false;
  std::string packed(opening);
  std::erase_if(packed, [](char c) { return is_one_of(c, " \t\n"); });
  opening = packed;
  // A long layer or tileset may push the other fields out of the opening.
  const bool has_layers = has(R"("layers":)") && (has(R"("infinite":)") || has(R"("tilewidth":)") ||
                                                  has(R"("tilelayer")") || has(R"("layers":[{"data":)"));
  return (has_layers || (has(R"("tilesets":)") && has(R"("firstgid":)"))) && !has(R"("board":)");
}

std::unique_ptr<LevelReader> read_tiled(TextSource source, const std::optional<CellLegend>& legend) {
  return std::make_unique<TiledReader>(TiledDocument(std::move(source), "map"), legend);
}

}  // namespace levelsmith::game_makers

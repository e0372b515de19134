#include "levels/game_makers/tiled_palette.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/game_makers/pieces.h"
#include "levels/sokoban/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::game_makers {

const Palette::Tile& Palette::tile(std::uint32_t number) {
  constexpr std::size_t kMostKinds = 1 << 16;
  number &= kTileBits;
  if (const auto found = known.find(number); found != known.end()) return found->second;
  if (known.size() == kMostKinds)
    throw InputError(fmt::format("past the limit of {} kinds of tile", kMostKinds));
  const TileLook look = tilesets.look_of(number);
  const std::optional<char> plain = legend ? legend->read(std::to_string(number)) : std::nullopt;
  const std::optional<PieceSet> pieces =
      plain ? Board({{*plain}}, sokoban::kLegend).at({0, 0}) : pieces_of_class(look.class_name);
  const auto is_other = [&](const std::optional<PieceSet>& shown) {
    return shown && pieces && shown != pieces;
  };
  if (!plain && std::ranges::any_of(look.frame_pieces, is_other))
    throw InputError(fmt::format("the animation of {} shows another piece", describe_tile(number, look)));
  return known[number] = {look, pieces};
}

bool is_opaque(const TileLook& look) {
  return !lower_case(look.class_name).starts_with("empty");
}

std::string describe_tile(std::uint32_t number, const TileLook& look) {
  std::string text = fmt::format("tile {}", number & kTileBits);
  if (!look.class_name.empty()) text += fmt::format(" ('{}')", printable(look.class_name.substr(0, 40)));
  if (!look.missing_file.empty()) text += fmt::format(" (of {}, which is missing)", look.missing_file);
  return text;
}

}  // namespace levelsmith::game_makers

#include "levels/sokoban/hexoban.h"

#include <algorithm>
#include <array>

#include "support/text.h"

namespace levelsmith::sokoban {

bool is_staggered(const Rows& lines) {
  constexpr std::size_t kFewestRows = 3;
  std::array<std::size_t, 2> symbols_by_colour{};
  for (std::size_t row = 0; row < lines.size(); ++row) {
    const std::vector<std::string_view> characters = characters_of(lines[row]);
    for (std::size_t column = 0; column < characters.size(); ++column)
      symbols_by_colour[(row + column) % 2] += characters[column] != " ";
  }
  const auto [few, many] = std::minmax(symbols_by_colour[0], symbols_by_colour[1]);
  return lines.size() >= kFewestRows && few == 0 && many >= 2 * lines.size();
}

}  // namespace levelsmith::sokoban

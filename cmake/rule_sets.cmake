# Builds the games in levels/rule_sets into the library, for --rules NAME.
file(GLOB rule_sets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/levels/rule_sets/*.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${rule_sets})
set(entries "")
foreach(file IN LISTS rule_sets)
  cmake_path(GET file STEM name)
  file(READ ${file} text)
  string(APPEND entries "{\"${name}\", R\"embedded(${text})embedded\"},\n")
endforeach()
set(output ${PROJECT_BINARY_DIR}/levels/assets.cpp)
file(CONFIGURE OUTPUT ${output} @ONLY CONTENT [[
#include <array>
#include "levels/puzzlescript/files.h"
namespace levelsmith::puzzlescript {
std::span<const ShippedGame> shipped_games() {
  static constexpr auto kGames = std::to_array<ShippedGame>({@entries@});
  return kGames;
}
}  // namespace levelsmith::puzzlescript
]])
target_sources(levelsmith_levels PRIVATE ${output})

#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "levels/board.h"

namespace levelsmith {

// What a board looks like, in the names of play/web/art.svg.
struct Picture {
  struct Part {
    std::string art;
    Cell cell;
    std::string label{};
  };

  std::vector<Part> ground;                      // Patterns that fill their cells, in reading order.
  std::vector<Part> sprites;                     // From the bottom up.
  std::map<std::string, std::string> own_art{};  // By name, the SVG of what a game draws itself.
};

// For a game with a walking player. `box_art` is what a box looks like off goal.
Picture picture_of(const Board& board, std::string_view box_art);

}  // namespace levelsmith

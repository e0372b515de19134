#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "levels/board.h"

// Sokoban's pieces as game makers' tools name and draw them.
namespace levelsmith::game_makers {

// What an object or tile of this name is: none for floor, and nothing if the name does not say.
std::optional<PieceSet> pieces_named(std::string_view name);

// The same, only if the whole name says so: "Box on goal", "walls" and "crate_2" do, and "wall_shadow" does
// not.
std::optional<PieceSet> pieces_of_class(std::string_view name);

// The plain symbol for a cell, unless no cell can hold these together.
std::optional<char> symbol_for(PieceSet pieces);

constexpr int kSpriteSide = 5;

struct Sprite {
  std::string_view name;
  PieceSet pieces;
  std::array<std::uint32_t, 2> colours;
  std::string_view pixels;  // Row by row: the place of a colour, or "." to see through.
};

// From the bottom up, the floor first.
constexpr std::array<Sprite, 5> kSprites{{
    {"Background",
     0,
     {0xe9e2d0, 0xe0d8c3},
     "00000"
     "00000"
     "00000"
     "00000"
     "00001"},
    {"Target",
     set_of(Piece::kGoal),
     {0x2e9e5b, 0x9fd8b4},
     "....."
     ".000."
     ".010."
     ".000."
     "....."},
    {"Wall",
     set_of(Piece::kWall),
     {0x5b6678, 0x46505f},
     "00001"
     "00001"
     "11111"
     "01000"
     "11111"},
    {"Crate",
     set_of(Piece::kBox),
     {0xd9963f, 0x9c6420},
     "10001"
     "0.1.0"
     "01.10"
     "0.1.0"
     "10001"},
    {"Player",
     set_of(Piece::kPlayer),
     {0x2f6fb3, 0xf2c29b},
     "..1.."
     "00000"
     ".000."
     ".0.0."
     ".0.0."},
}};

}  // namespace levelsmith::game_makers

#pragma once

#include <array>
#include <cstdint>

// Chosen on the shipped rule sets and on PuzzleScript's demo games. Effort is in a budget's ticks, of which a
// second has some twenty million.
namespace levelsmith::puzzlescript::tuning {

// Learning from a game's own levels should take under a second.
constexpr int kMostSpecimens = 40;
constexpr int kMostSolvedSpecimens = 12;
constexpr std::int64_t kPositionsForASpecimen = 20'000;
constexpr int kLevelsForAHabit = 3;
constexpr int kLargestFixedCount = 4;
constexpr double kChanceOfAHabit = 1e-4;    // Hundreds of contacts are tried.
constexpr double kShareOfAWallFrame = 0.7;  // Doors and exits break it.
constexpr double kShareOfAnotherFrame = 0.9;

// For each grade.
constexpr std::array<int, 5> kLeastMoves{4, 10, 16, 28, 50};
constexpr std::array<std::int64_t, 5> kUnitEffort{8'000'000, 12'000'000, 20'000'000, 30'000'000, 80'000'000};
constexpr std::int64_t kEffortOfALayout = 2000;  // What compiling it takes beyond its ticks.
constexpr std::int64_t kTicksPerPosition = 20;   // Of the other games' effort.

// Merit is in points of difficulty.
constexpr double kTemperature = 2;
constexpr double kPerLogOfMoves = 25;
constexpr double kPerLogOfPositions = 6;  // Small graphs are rated sooner, and are those of tight levels.
constexpr double kPerIdleCell = 1.5;      // That the solution does not touch.
constexpr double kPerLooseCell = 0.7;     // Of a layout with too many positions to rate.
constexpr double kWithoutMechanic = 25;
constexpr double kPerChangedCell = 1.5;  // Of a designer's drawing.
constexpr double kForACopy = 60;
constexpr double kUnsolvable = 400;
constexpr double kTooLarge = 500;

constexpr std::int64_t kFirstPositions = 2500;
constexpr std::int64_t kMostPositions = 40'000;
constexpr int kGrowthOfPositions = 3;  // No layout with so many times the positions is worth its time.
// On the way up, a change that leaves less than this share of the moves is not worth rating.
constexpr double kShareOfMovesKept = 0.65;
constexpr int kStalledSteps = 500;
constexpr int kPolishesOfALineage = 8;

// A new level must differ from each of the designer's own in these shares of its pieces and of its open
// cells.
constexpr double kLeastPiecesMoved = 0.6;
constexpr double kLeastCellsChanged = 0.3;

}  // namespace levelsmith::puzzlescript::tuning

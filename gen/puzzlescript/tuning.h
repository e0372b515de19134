#pragma once

#include <array>
#include <cstdint>

// Chosen on the shipped rule sets and on PuzzleScript's demo games. Effort is in a budget's ticks, of which a
// second has some twenty million.
namespace levelsmith::puzzlescript::tuning {

// Learning from a game's own levels should take under a second.
constexpr int kMostSpecimens = 40;
constexpr int kMostSolvedSpecimens = 12;
constexpr std::int64_t kEffortToSolveASpecimen = 1'500'000;
constexpr std::int64_t kEffortOfAGlance = 30'000;
constexpr int kLevelsForAHabit = 3;
constexpr int kLargestFixedCount = 4;
constexpr double kChanceOfAHabit = 1e-4;  // Hundreds of contacts are tried.
constexpr double kChanceOfAFixture = 1e-3;
constexpr double kLeastShareOfWall = 0.08;  // Of all cells.
constexpr double kMostWallTrodden = 0.15;   // Rules may break it.
constexpr double kShareOfAWallFrame = 0.7;  // Doors and exits break it.
constexpr double kShareOfAnotherFrame = 0.9;

// For each grade.
constexpr std::array<int, 5> kLeastMoves{4, 10, 16, 28, 50};
constexpr std::array<int, 5> kFirstPieces{2, 3, 4, 6, 7};  // Or one more; with the player, without decoys.
constexpr std::array<std::int64_t, 5> kUnitEffort{8'000'000, 12'000'000, 20'000'000, 30'000'000, 80'000'000};
constexpr int kMovesOfAShortGame = 16;
// Of a new room, beyond two cells for each piece.
constexpr int kLeastSpareFloor = 7;
constexpr int kMostSpareFloor = 13;

constexpr std::int64_t kEffortOfALayout = 2000;     // What compiling it takes beyond its ticks.
constexpr std::int64_t kEffortOfARating = 200'000;  // Heavy rules allow fewer positions.
constexpr std::int64_t kTicksPerPosition = 20;      // Of the other games' effort.
constexpr double kWasteOfAUnit =
    25;  // A unit is a few seconds at most, so a grade gives up within two minutes.

// Merit is in points of difficulty.
constexpr double kTemperature = 3;
constexpr double kHeatPerRound = 1.3;  // That a lineage has taken in vain.
constexpr double kPerLogOfMoves = 35;
constexpr double kPerLogOfEffort = 1.5;  // Small graphs are rated sooner.
constexpr double kEffortForAPoint = 30'000;
constexpr double kPerIdleCell = 3.5;   // That some shortest solution leaves alone.
constexpr double kPerLooseCell = 0.7;  // Of a layout with too many positions to rate.
constexpr double kWithoutMechanic = 25;
constexpr double kPerChangedCell = 1.5;  // Of a designer's drawing.
constexpr double kForACopy = 60;
constexpr double kUnsolvable = 400;
constexpr double kTooLarge = 500;

constexpr std::int64_t kFirstPositions = 2500;
constexpr std::int64_t kMostPositions = 40'000;
constexpr int kGrowthOfPositions = 2;  // No layout with so many times the positions is worth its time.
// On the way up, a change that leaves less than this share of the moves is not worth rating.
constexpr double kShareOfMovesKept = 0.65;
constexpr int kStalledSteps = 130;
// A lineage may take as many rounds in vain as its gap to the goal, plus the least, goes into the patience.
constexpr double kPatience = 55;
constexpr double kLeastGap = 4;

constexpr double kShareOfRemarking = 0.25;  // Of the steps.
constexpr int kGrowthWithoutMarks = 4;      // No position is lost then.
constexpr int kMovesPerChange = 6;          // What turning to another piece is worth.

// A new level must differ from each of the designer's own in these shares of the cells where either has a
// piece, and of those where either is open.
constexpr double kLeastPiecesMoved = 0.65;
constexpr double kLeastCellsChanged = 0.3;

}  // namespace levelsmith::puzzlescript::tuning

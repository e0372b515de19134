#pragma once

#include <cstdint>

// The numbers that steer the making of mazes. Changing one changes which levels a seed gives, but never
// whether they are right.
namespace levelsmith::tuning::maze {

// A search takes so much effort to set up, for each cell, and then for each position that it expands.
constexpr std::int64_t kEffortPerCell = 4;
constexpr std::int64_t kEffortPerPosition = 20;
// About three seconds. A climb that has not arrived by then is a worse bet than a new one.
constexpr std::int64_t kClimbEffort = 35'000'000;

// A first room has this much floor, and more for each piece. A small one is searched fast, and digging
// enlarges it where that helps.
constexpr int kLeastFloor = 16;
constexpr int kFloorPerPiece = 3;

// A change that needs more positions to prove is dropped: many small searches get farther than a few large.
constexpr std::int64_t kExpansionsPerStep = 2500;
constexpr std::int64_t kExpansionsIfMaximizing = 3000;
constexpr std::int64_t kExpansionsForProof = 100'000;
// So is one that needs this many times those of the maze before it, and a few more: it has mostly left no
// solution. A tighter limit would also drop the changes that add traps.
constexpr std::int64_t kMostGrowth = 3;
constexpr std::int64_t kFreeExpansions = 300;

// What a draft loses, in points of difficulty. A piece is better idle than missing, so that it stays in play.
constexpr double kPerMissingPiece = 14;
constexpr double kPerIdlePiece = 10;
constexpr double kPerUnshieldedSnake = 8;  // Such a snake only forces a detour.
constexpr double kPerSpareCell = 0.7;      // Tightening will take it, and whatever difficulty it gave.
constexpr double kUnfinished = 200;        // More than a maze with all its pieces falls short.

// Guessing the difficulty is a dear test, so a change must first promise enough. Points follow the logarithm
// of the runs of pushes with this slope, and seldom lie more than the luck above that.
constexpr double kPointsPerLogLine = 55;
constexpr double kLuck = 6;

// Under --maximize, so that the losses above and the temperature suit pushes as they do moves and points.
constexpr double kPointsPerPush = 3;

// A step that loses about one run of pushes is taken one time in e.
constexpr double kTemperature = 3;
// A climb aims this near to its score, and so far above the floor of the last grade: those are rare enough.
constexpr double kNearEnough = 5;
constexpr double kAboveTheFloor = 2;
// A climb ends after so many mazes without a gain, for each piece.
constexpr int kStalledStepsPerPiece = 40;

// Of all the floor. The formula forbids dead ends, so a cell where a rock is parked may need an idle one.
constexpr double kMostIdleFloor = 0.08;

constexpr double kShareForIdlePieces = 0.3;  // Of the changes, while a rock or snake is idle or missing.
constexpr double kShareWithShield = 0.6;     // Of the new snakes, those that come with a rock.
constexpr int kFarthestGuard = 4;            // From the step or key that a snake is set to watch.
constexpr int kLongestDig = 4;

}  // namespace levelsmith::tuning::maze

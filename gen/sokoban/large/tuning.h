#pragma once

#include <cstdint>

// The numbers that steer the making of large levels. Efforts are in a budget's ticks, of which a core does
// some 400 million a second.
namespace levelsmith::tuning::large {

// A level is large from so many boxes, on so many cells that may be floor. With fewer, all its positions can
// be listed, unless the request asks for much floor or for more than can be proved.
constexpr int kBoxes = 8;
constexpr int kCells = 110;
constexpr int kBoxesIfAsked = 5;
constexpr int kMuchFloor = 60;

// XSokoban's median level has seven cells of floor for each box.
constexpr int kFloorPerBox = 7;
constexpr int kLeastFloorPerBox = 5;
constexpr int kMostSpareFloorPercent = 22;
constexpr int kMostFloorPercent = 60;  // The rest of the board goes to the walls between rooms.
// A sketch costs a thousandth of a search, and in most the boxes cannot get far from the goals.
constexpr int kSketches = 40;
constexpr int kEffortPerSketchedCell = 10;
// Each verdict corrects the target. A layout that still misses its grade after a few is the wrong one for
// it.
constexpr int kStartsPerLayout = 3;

// A zone has so much floor that its group can stand in about so many ways. Larger ones gave no harder levels.
constexpr double kWaysInAZone = 5000;
constexpr int kMostPositions = 10'000;
constexpr int kZonesTried = 12;
// The best knots often shut out the boxes that are still to come. So many are tested for that.
constexpr int kKnotsTested = 40;
constexpr int kRetreats = 4;
// Among snakes a knot has few boxes, so that all their ways to the goals can be listed.
constexpr int kLargestGroupAmongSnakes = 3;
constexpr int kMostPositionsOfAGroup = 40'000;
constexpr double kRatingPerSnakeRow = 0.4;  // Of a layout, which else rates about 2.
// For a first opinion on whether a snake matters to the whole level. With less, too many are wrong.
constexpr std::int64_t kTicksForASnake = 16'000'000;
constexpr std::int64_t kTicksPerExpansion = 1000;
// A start with snakes can be made easier but not harder, so it is aimed this much too high.
constexpr double kScoreToEase = 15;
constexpr int kTriesToEase = 12;

// Places that each box still to come should have to choose from.
constexpr double kPlacesPerBox = 2.5;

// The merit of a knot is in box changes. These are the prices of all else.
constexpr double kPerCorner = 0.12;       // Of the walls. Without it, rooms erode into caves.
constexpr double kPerChangedCell = 0.04;  // Since the sketch.
constexpr double kPerCellOfFloor = 0.05;
constexpr double kPerLooseness = 0.3;  // The logarithm of the zone's positions, which cost time.
constexpr double kPerLackingPlace = 1;
constexpr double kPerBoxByTheGoals = 2;
constexpr double kPerDrawnBox = 20;
constexpr double kPerStepAmiss = 0.2;  // Where a distance from the goals is wanted.
constexpr double kPerStep = 0.03;      // These two are gains, where the more the better.
constexpr double kPerPush = 0.05;
// Each square has a random merit up to this, or a room that is all drawn would always give the same level.
constexpr double kMostJitter = 0.25;
// A change of the walls that loses this much merit is taken one time in e.
constexpr double kTemperature = 0.3;

// For the hardest levels, and for each box. About six layouts are searched, since their hardness varies far
// more than a longer search of one would raise it.
constexpr std::int64_t kTicksForWalls = 30'000'000;
constexpr std::int64_t kTicksForRivals = 200'000'000;
constexpr int kLargestGroup = 6;
// Shortening a start's solution saves at most about one push in so many.
constexpr int kPushesPerSavedOne = 8;
// Of a layout that gives no level. Large levels that can be made at all come far sooner than the rarest small
// ones, so a grade gives up sooner.
constexpr double kLeastShortfall = 10;

// For each box of any level: to shorten its solution, and to raise its bound.
constexpr std::int64_t kTicksForProof = 40'000'000;

}  // namespace levelsmith::tuning::large

#pragma once

// The numbers that steer the making of Sokoban levels of the usual size.
namespace levelsmith::tuning::sokoban {

// The surrogate score, from the logarithms of box changes and pushes, as fitted to generated levels.
constexpr double kScorePerLogOfChanges = 60;
constexpr double kScorePerLogOfPushes = 6;
constexpr double kScoreOfNothing = -102;

// The logarithm of the positions that a layout usually has. What it has beyond that is its looseness.
constexpr double kLogOfPositions = 2.5;
constexpr double kLogOfPositionsPerBox = 1.1;
// Left alone, a climb drifts to loose layouts, which are slow to search and forgiving to play.
constexpr double kScorePerLooseness = 7;
// While a layout is too shallow, it pays in pushes for all looseness above this.
constexpr double kFreeLooseness = -2;
constexpr double kPushesPerLooseness = 2;

// A first room has at least so much floor, or the boxes could not pass each other.
constexpr int kLeastFloor = 8;
constexpr int kLeastFloorPerBox = 3;
// A roomy one takes this share of the board, in percent.
constexpr int kLeastRoomyShare = 35;
constexpr int kMostRoomyShare = 50;
// In a tight one the boxes can stand in about so many ways.
constexpr double kWaysInATightRoom = 2000;
// With more ways than this a room nearly always has too many positions to list.
constexpr double kHopelessWays = 100'000;
// Of the rooms for a hard level, this share is tight. With many boxes a tight room often has no start.
constexpr double kShareOfTightRooms = 0.9;
constexpr int kManyBoxes = 7;
constexpr double kShareOfTightRoomsForMany = 0.5;
// A request for more pushes than this, for each box, is one for a hard level.
constexpr int kUsualPushesPerBox = 8;

// What a start loses for each test that its snakes fail. A little more than the temperature, so that a climb
// can pass through such starts.
constexpr double kShortfallPerSnakeFault = 3;
// The tests cost a search for each snake, so only a start with less other shortfall takes them.
constexpr double kNearEnoughToCheckSnakes = 10;
// A change by the canvas, in searched positions. Few move a snake, since that mostly spoils a good layout.
constexpr int kEffortPerChange = 300;
constexpr double kShareOfSnakeMoves = 0.15;

// Of random places for the goals and two snakes, about one deal in fifty makes both snakes matter. A room is
// dealt until this effort is spent, and after so many rooms in vain the climb takes over.
constexpr int kEffortToDeal = 40'000;
constexpr int kEffortPerDeal = 30;
constexpr int kRoomsToDealIn = 8;
// Of the snakes after the first, this share gets a goal on its line. The others can only be in the way.
constexpr double kShareOfShieldedSnakes = 0.5;
// More snakes than these seldom all matter by chance, so the rest guard short cuts.
constexpr int kMostDealtSnakes = 2;
// Deals with shorter lines or more positions cost more than they yield.
constexpr int kLeastSightPerSnake = 3;
constexpr unsigned kMostPositionsOfADeal = 4000;

// Annealing gets farthest from one box for every five to eight cells, of up to 7 x 6.
constexpr int kLeastCellsPerAnnealedBox = 5;
constexpr int kMostCellsPerAnnealedBox = 8;
constexpr int kMostAnnealedCells = 42;

}  // namespace levelsmith::tuning::sokoban

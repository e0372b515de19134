#pragma once

#include <cstdint>

#include "levels/grade.h"

// The numbers that steer the generator, for every game. Changing one changes which levels a seed gives, but
// never whether they are right. Efforts are in searched positions, of which a core does some ten million a
// second.
namespace levelsmith::tuning {

// Of a budget, in which the teams of searches count.
constexpr std::int64_t kTicksPerPosition = 40;
// A position of a proof or of a grading costs so many of a backward search's, for its bound.
constexpr std::int64_t kEffortPerProofPosition = 4;
constexpr std::int64_t kEffortPerGradedPosition = 2;

// A unit begins no lineage after this much: long enough to repay building its formula, and short enough that
// threads finish together and a kill loses little.
constexpr std::int64_t kUnitEffort = 300'000;
// Where levels are cheap, this keeps a run from making many that it does not need. Nor are they more than
// --count.
constexpr std::int64_t kLevelsPerUnit = 32;

// About two seconds. A lineage that has not arrived by then is a worse bet than a new one.
constexpr std::int64_t kLineageEffort = 20'000'000;
// Each verdict corrects the target, so a lineage that misses this often is going in circles.
constexpr int kVerdictsPerLineage = 12;
// In a room that gives so many dull levels, the request probably allows no better.
constexpr int kDullLevelsPerLineage = 3;

// An easy level is over too soon with fewer pushes. Each lineage wishes for up to a few more.
constexpr int kFewestGoodPushes = 7;
constexpr int kLikedPushesMore = 6;

// A room with more positions that can be won is searched by a beam.
constexpr int kMostListedPositions = 60'000;
constexpr int kMostListedIfEasy = 15'000;
// From so many pushes on, a request is met sooner by annealing than by a climb.
constexpr int kPushesToAnneal = 40;
constexpr std::int64_t kAnnealingEffort = 200'000'000;
// A lineage that stalls beyond this share of the pushes is a better bet than a new one, for a few slices
// in vain.
constexpr double kShareToPressOn = 0.75;
constexpr double kSlicesPerShare = 50;

// A step that adds this much shortfall is taken one time in e, which gets a climb off small peaks.
constexpr double kTemperature = 2;
// A climb ends after this many steps without a gain: a few tries of every change to a small room.
constexpr int kStalledSteps = 300;
// A long solution takes a long climb: so many more steps for each push that is asked beyond the first.
constexpr int kStalledStepsPerPush = 20;
constexpr int kPushesOfAShortClimb = 50;
constexpr int kPushesOfTheLongestClimb = 150;

// The part of a grade's band that lineages aim into. It leaves out the edges, where the surrogate's error
// would put most levels in the next grade.
constexpr double kLowestInBand = 0.25;
constexpr double kShareOfBand = 0.55;
// The share of a missed score by which the target moves. The whole would overshoot.
constexpr double kCorrection = 0.7;
// How far the target falls after a level that was too large to prove or to grade.
constexpr double kRetreat = kBandWidth / 2;
// A stuck climb with less shortfall goes on by the true score, which is slower but sees more.
constexpr double kNearEnoughToGrade = 45;
// The shortfall of a refused candidate, which only has to become another.
constexpr double kNudge = 1;

// Where any start will do, a new room is cheaper than mending one with more shortfall than this.
constexpr double kWorthMending = 2 * kBandWidth;
// Some are mended all the same, since under a tight template every new room may be that poor.
constexpr double kMendedAnyway = 0.1;

// --maximize works in slices of about half a second. A first one is shorter, and while levels are missing
// it is very short, so that a run of a second has them all.
constexpr std::int64_t kSliceEffort = 5'000'000;
constexpr std::int64_t kFirstSliceEffort = 2'000'000;
constexpr std::int64_t kHastySliceEffort = 200'000;
constexpr std::int64_t kEffortPerVerdict = 3'000;
// A slice is planned from all but the last so many before it. No more threads than that can share the work.
constexpr std::size_t kSlicesAtOnce = 16;
// The share of slices that begin a lineage. Of the others, a share goes to the most promising lineage, and
// the rest to as many as there are levels wanted.
constexpr double kShareOfNewLineages = 0.3;
constexpr double kShareForTheRecord = 0.3;
constexpr std::int64_t kSpareLineages = 200;
// A lineage's promise is its height over this power of its slices in vain, so that one on a lone peak
// gives way.
constexpr double kFadingOfPromise = 0.1;
// Mostly a lineage goes on from where it stopped, or it would never get far from its peak.
constexpr double kShareFromThePeak = 0.2;
// A search gives up after so many slices without a first level, or one more that it lacks, times
// --patience.
constexpr double kMostFruitlessSlices = 300;

// Neighbours in a suite differ by this much in shape and in idea, which nine pairs in ten do by chance.
constexpr double kLeastDifference = 0.3;
// A narrow request may offer only dull or alike levels. After so many of those in a row a stream takes them,
// each at the price of turning a few more away, until a better one comes.
constexpr int kSecondRatesInARow = 24;
constexpr int kPriceOfASecondRate = 2;
// A grade that nobody named is out of reach after so many units with only a stand-in, if two of its levels
// are wanted.
constexpr int kMissesInARow = 4;

// A grade gives up after this much wasted effort, times --patience. A fruitless unit wastes from 1 up: more
// for each quarter of a lineage's effort, and up to ten times as much for missing widely.
constexpr double kMostWastedEffort = 600;
// One that nobody named does so after this much, times the root of the levels that are wanted of it.
constexpr double kWasteOfATrial = 60;
constexpr double kTrialsOnceReached = 3;
constexpr double kEffortPerWaste = kLineageEffort / 4.0;
constexpr double kShortfallPerWaste = 4;
constexpr double kWidestMiss = 10;
// Most annealed lineages end far below the few that arrive.
constexpr double kAnnealedPushesPerShortfall = 8;

}  // namespace levelsmith::tuning

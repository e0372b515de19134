#include "verify/sokoban/fess/features.h"

#include <algorithm>

#include "verify/grid/lone_box.h"

namespace levelsmith::sokoban {

FeatureEvaluator::FeatureEvaluator(const Room& room, const std::vector<Phase>& plan, MacroMoveFinder& finder,
                                   Budget& budget)
    : room_(room), finder_(finder), budget_(budget), heat_(room.plan.squares()) {
  map_phases(plan);
  find_doors();
  find_hotspots();
}

std::vector<Cost> FeatureEvaluator::pushes_to(std::vector<Square> targets,
                                              std::span<const Square> walls) const {
  budget_.tick(room_.plan.squares() * 4);
  std::vector<bool> blocked(room_.plan.squares());
  for (const Square wall : walls) blocked[wall] = true;
  const auto is_wall = [&](Square square) -> bool { return blocked[square]; };
  std::erase_if(targets, is_wall);
  return lone_pushes_to(room_.plan, std::move(targets), kFar, is_wall);
}

void FeatureEvaluator::map_phases(const std::vector<Phase>& phases) {
  constexpr Cost kLongestDistance = 100;  // So that one far box does not outweigh all the others.
  const int squares = room_.plan.squares();
  int steps_left = 0;
  std::vector<std::uint8_t> doomed(squares);
  for (auto phase = phases.rbegin(); phase != phases.rend(); ++phase) {
    if (phase != phases.rbegin()) steps_left += std::max(1, static_cast<int>(phase->targets.size()));
    PhaseMap map{steps_left, phase->base, MeteredVector<PhaseMap::Role>(squares, PhaseMap::kNone, budget_),
                 MeteredVector<std::uint8_t>(budget_), MeteredVector<std::uint16_t>(squares, 0, budget_)};
    for (const Square square : phase->base) map.role[square] = PhaseMap::kBase;
    for (const Square square : phase->targets) map.role[square] = PhaseMap::kTarget;
    if (phase->targets.empty()) {
      if (!phases_.empty()) map.distance = phases_.back().distance;
    } else {
      std::ranges::transform(pushes_to(phase->targets, phase->base), map.distance.begin(), [](Cost pushes) {
        return static_cast<std::uint16_t>(std::min(pushes, Cost{kLongestDistance}));
      });
      std::vector<Square> open_goals = room_.goals;
      std::ranges::copy(phase->targets, std::back_inserter(open_goals));
      const std::vector<Cost> onward = pushes_to(open_goals, phase->base);
      for (Square square = 0; square < squares; ++square)
        doomed[square] |= onward[square] == kFar || map.role[square] == PhaseMap::kTarget;
    }
    map.out_of_plan.assign(doomed.begin(), doomed.end());
    for (Square square = 0; square < squares; ++square) {
      if (map.role[square] != PhaseMap::kNone) {
        map.out_of_plan[square] = 0;
        map.distance[square] = 0;
      }
    }
    phases_.push_back(std::move(map));
  }
}

// A room is floor that blocks of 2 x 3 cover. A door is a stretch of other floor, with the squares at its
// mouths.
void FeatureEvaluator::find_doors() {
  const Board& board = room_.board;
  std::vector<bool> in_room(board.area());
  for (const Cell corner : board.cells()) {
    for (const int width : {2, 3}) {
      const auto cell = [&](int i) { return Cell{corner.row + i / width, corner.column + i % width}; };
      bool open = true;
      for (int i = 0; i < 6; ++i) open = open && !board.has_any(cell(i), kFixed);
      for (int i = 0; open && i < 6; ++i) in_room[board.index(cell(i))] = true;
    }
  }
  door_of_.assign(room_.plan.squares(), -1);
  const auto is_passage = [&](Cell cell) {
    return !board.has_any(cell, kFixed) && !in_room[board.index(cell)];
  };
  for (const Square square : room_.plan.floor()) {
    if (door_of_[square] >= 0 || !is_passage(room_.plan.cell(square))) continue;
    budget_.tick(board.area() / 8);
    const auto door = static_cast<int>(boxes_in_door_.size());
    boxes_in_door_.push_back(0);
    for (const Cell cell : board.flood(room_.plan.cell(square), is_passage)) {
      door_of_[room_.plan.square(cell)] = door;
      for (const Direction way : kDirections) {
        if (in_room[board.index(cell.step(way))]) door_of_[room_.plan.square(cell.step(way))] = door;
      }
    }
  }
  for (const Square goal : room_.goals) door_of_[goal] = -1;
}

void FeatureEvaluator::find_hotspots() {
  constexpr int kMostSquares = 1500;
  const int squares = room_.plan.squares();
  if (squares > kMostSquares) return;
  hot_.assign(squares * squares, 0);
  const auto is_goal = [&](Square square) { return std::ranges::binary_search(room_.goals, square); };
  const std::vector<Cost> unhindered = pushes_to(room_.goals, {});
  for (const Square blocker : room_.live) {
    if (is_goal(blocker)) continue;
    const std::vector<Cost> hindered = pushes_to(room_.goals, std::span(&blocker, 1));
    for (const Square box : room_.live) {
      if (box == blocker || hindered[box] != kFar || unhindered[box] == kFar) continue;
      ++hot_[blocker * squares + box];
      ++hot_[box * squares + blocker];
    }
  }
}

void FeatureEvaluator::count_box(const PhaseMap& phase, Square square, int sign, Standing& standing) {
  standing.missing -= sign * (phase.role[square] == PhaseMap::kBase);
  standing.features.unpacked -= sign * (phase.role[square] == PhaseMap::kTarget);
  standing.features.out_of_plan += sign * phase.out_of_plan[square];
  standing.features.distance += sign * phase.distance[square];
}

Features FeatureEvaluator::set(std::span<const Square> boxes) {
  budget_.tick(std::ssize(boxes) * std::ssize(phases_));
  Features common;
  std::ranges::fill(boxes_in_door_, 0);
  std::ranges::fill(heat_, 0);
  for (const Square box : boxes) {
    if (door_of_[box] >= 0) common.shut_doors += boxes_in_door_[door_of_[box]]++ == 0;
    if (hot_.empty()) continue;
    common.hotspots += heat_[box];
    const std::uint8_t* row = &hot_[box * heat_.size()];
    for (std::size_t square = 0; square < heat_.size(); ++square) heat_[square] += row[square];
  }
  common.regions = finder_.regions();
  common.unreached = static_cast<int>(room_.plan.floor().size()) - finder_.reach();
  standings_.clear();
  for (const PhaseMap& phase : phases_) {
    const auto missing =
        std::ranges::count_if(phase.base, [&](Square square) { return !finder_.has_box(square); });
    if (missing > 1) continue;
    Standing standing{&phase, static_cast<int>(phase.base.size()), common};
    standing.features.unpacked = phase.steps_left;
    for (const Square box : boxes) count_box(phase, box, 1, standing);
    standings_.push_back(standing);
  }
  return current_ = std::ranges::find(standings_, 0, &Standing::missing)->features;
}

Features FeatureEvaluator::after(Square box, const MacroMoveFinder::Arrival& arrival) const {
  Standing standing{};
  for (const Standing& before : standings_) {
    const auto& role = before.phase->role;
    if (before.missing + (role[box] == PhaseMap::kBase) != (role[arrival.square] == PhaseMap::kBase))
      continue;
    standing = before;
    count_box(*before.phase, box, -1, standing);
    count_box(*before.phase, arrival.square, 1, standing);
    break;
  }
  Features& features = standing.features;
  features.regions = arrival.regions;
  features.unreached = static_cast<int>(room_.plan.floor().size()) - arrival.reach;
  const int left = door_of_[box];
  const int entered = door_of_[arrival.square];
  if (left != entered)
    features.shut_doors +=
        (entered >= 0 && boxes_in_door_[entered] == 0) - (left >= 0 && boxes_in_door_[left] == 1);
  if (!hot_.empty()) features.hotspots += heat_[arrival.square] - conflicts(box, arrival.square) - heat_[box];
  return features;
}

}  // namespace levelsmith::sokoban

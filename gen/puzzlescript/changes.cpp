#include "gen/puzzlescript/changes.h"

#include "gen/puzzlescript/tuning.h"

namespace levelsmith::puzzlescript {
namespace {

class Changer {
 public:
  Changer(const Brief& brief, const Site& site, const Sketch& sketch, Random& random)
      : brief_(brief), site_(site), sketch_(sketch), random_(random) {
    for (int index = 0; index < site.area(); ++index) {
      if (site.freedoms[index] == Site::Freedom::kNone) continue;
      if (brief.is_piece(sketch[index])) pieces_.push_back(index);
      if (sketch[index] == brief.floor) floor_.push_back(index);
      const auto is_open = [&](Direction way) {
        return sketch_.beside(index, way) != index && sketch[sketch_.beside(index, way)] != brief.wall;
      };
      if (sketch[index] == brief.wall && std::ranges::any_of(kDirections, is_open)) rim_.push_back(index);
    }
  }

  Sketch change() {
    Sketch changed = sketch_;
    const int kind = random_.below(brief_.wall == kNothing ? 65 : 100);
    if (kind < 38) {
      move_piece(changed);
    } else if (kind < 42) {
      move_cluster(changed);
    } else if (kind < 65) {
      change_counts(changed);
    } else {
      if (kind < 85) put_ground(changed, rim_, brief_.floor);
      if (kind >= 72) put_ground(changed, floor_, brief_.wall);
    }
    return changed;
  }

 private:
  void put_ground(Sketch& changed, const std::vector<int>& cells, int symbol) {
    if (cells.empty()) return;
    const int index = random_.pick(cells);
    for (const int cell : {index, site_.twins[index]}) changed.set(cell, symbol);
  }

  void move_piece(Sketch& changed) {
    if (pieces_.empty()) return;
    const int from = random_.pick(pieces_);
    const int where = random_.below(10);
    const std::vector<int>& far = where < 4 ? floor_ : where == 4 ? pieces_ : rim_;
    const int to =
        where < 6 && !far.empty() ? random_.pick(far) : sketch_.beside(from, random_.pick(kDirections));
    if (random_.chance(0.7) && move_object(changed, from, to)) return;
    changed.set(from, sketch_[to] == brief_.wall ? brief_.floor : sketch_[to]);
    changed.set(to, sketch_[from]);
  }

  // One of those in the cell, if the legend has symbols for that.
  bool move_object(Sketch& changed, int from, int to) {
    const Objects& objects = brief_.stacks.objects_of(sketch_[from]);
    if (objects.empty()) return false;
    const int object = random_.pick(objects);
    const int left = brief_.stacks.without(sketch_[from], object);
    const int joined = brief_.stacks.with(sketch_[to], object);
    if (left == kNothing || joined == kNothing) return false;
    changed.set(from, left);
    changed.set(to, joined);
    return true;
  }

  // Pieces that touch may belong together.
  void move_cluster(Sketch& changed) {
    if (pieces_.empty()) return;
    std::vector<int> cluster{random_.pick(pieces_)};
    const bool is_of_one_kind = random_.chance(0.5);
    for (std::size_t head = 0; head < cluster.size(); ++head) {
      for (const Direction way : kDirections) {
        const int next = sketch_.beside(cluster[head], way);
        if (is_among(next, pieces_) && !is_among(next, cluster) &&
            (!is_of_one_kind || sketch_[next] == sketch_[cluster[0]]))
          cluster.push_back(next);
      }
    }
    const Direction way = random_.pick(kDirections);
    for (const int index : cluster) changed.set(index, brief_.floor);
    for (const int index : cluster) changed.set(sketch_.beside(index, way), sketch_[index]);
  }

  void add_or_remove(Sketch& changed, bool adds, int near) {
    const std::vector<int>& cells = adds && random_.chance(0.85) ? floor_ : pieces_;
    if (cells.empty()) return;
    const bool is_near = near != kNothing && random_.chance(0.3);
    last_changed_ = is_near ? sketch_.beside(near, random_.pick(kDirections)) : random_.pick(cells);
    changed.set(last_changed_, adds ? random_.pick(brief_.pieces) : brief_.floor);
  }

  int excess_in(const Sketch& sketch) const {
    std::vector<int> counts(brief_.script->legend.size());
    for (const int symbol : sketch.slots) ++counts[symbol];
    return brief_.excess_of(counts);
  }

  // A crate may need a target too.
  void change_counts(Sketch& changed) {
    constexpr int kTriesToBalance = 8;
    if (brief_.pieces.empty()) return;
    const bool adds = random_.chance(0.6);
    add_or_remove(changed, adds, kNothing);
    if (random_.chance(0.25)) add_or_remove(changed, adds, last_changed_);
    for (int tries = 0, excess = excess_in(changed); excess > 0 && tries < kTriesToBalance; ++tries) {
      Sketch other = changed;
      add_or_remove(other, adds, last_changed_);
      if (const int less = excess_in(other); less < excess)
        std::tie(changed, excess) = std::pair(std::move(other), less);
    }
  }

  const Brief& brief_;
  const Site& site_;
  const Sketch& sketch_;
  Random& random_;
  std::vector<int> pieces_;
  std::vector<int> floor_;
  int last_changed_ = kNothing;
  std::vector<int> rim_;  // Walls that touch the room.
};

// The site as wall, with a room of about so many cells dug into it.
Sketch dig_room(const Brief& brief, const Site& site, int cells, Random& random) {
  constexpr double kGoesStraight = 0.55;
  constexpr double kHeadsForADoor = 0.5;
  Sketch sketch = site.drawn;
  if (brief.wall == kNothing) return sketch;
  const auto is_free = [&](int index) { return site.freedoms[index] == Site::Freedom::kAny; };
  std::vector<int> doors;  // Where what is drawn opens on the room.
  for (int index = 0; index < site.area(); ++index) {
    const auto is_open = [&](Direction way) {
      const int next = sketch.beside(index, way);
      return !is_free(next) && site.drawn[next] != brief.wall;
    };
    if (is_free(index)) sketch.set(index, brief.wall);
    if (is_free(index) && std::ranges::any_of(kDirections, is_open)) doors.push_back(index);
    cells -= site.freedoms[index] == Site::Freedom::kPieces;
  }
  random.shuffle(doors);
  int digger = doors.empty() ? sketch.index({sketch.height / 2, sketch.width / 2}) : doors.back();
  if (brief.pattern) doors.clear();
  Direction way = kLeft;
  for (int steps = 0; (cells > 0 || !doors.empty()) && steps < 20 * site.area(); ++steps) {
    for (const int index : {digger, site.twins[digger]}) {
      if (sketch[index] != brief.wall || !is_free(index)) continue;
      sketch.set(index, brief.floor);
      std::erase(doors, index);
      --cells;
    }
    if (!random.chance(kGoesStraight)) way = random.pick(kDirections);
    if (!doors.empty() && random.chance(kHeadsForADoor)) {
      way = std::ranges::min(kDirections, {}, [&](Direction one) {
        const Cell next = sketch.cell(digger).step(one);
        const Cell door = sketch.cell(doors.back());
        return std::abs(next.row - door.row) + std::abs(next.column - door.column);
      });
    }
    if (const int next = sketch.beside(digger, way); is_free(next) || sketch[next] != brief.wall)
      digger = next;
  }
  return sketch;
}

}  // namespace

void scatter_pieces(const Brief& brief, const Site& site, const Habits::Model& model, int wanted,
                    Sketch& sketch, Random& random) {
  constexpr int kTries = 400;
  constexpr int kPerExcess = 300;
  constexpr int kPerPiece = 3;
  std::vector<int> drawn(brief.script->legend.size());
  std::vector<int> floor;
  for (int index = 0; index < site.area(); ++index) {
    ++drawn[sketch[index]];
    if (sketch[index] == brief.floor && site.freedoms[index] != Site::Freedom::kNone) floor.push_back(index);
  }
  std::vector<int> pieces;
  for (int index = 0; index < model.sketch.area(); ++index) {
    const int symbol = model.sketch[index];
    if (is_among(symbol, brief.pieces) && model.fixtures[index] == kNothing &&
        !(symbol == brief.frame && model.sketch.is_on_border(index)))
      pieces.push_back(symbol);
  }
  const auto fault_of = [&](const std::vector<int>& some) {
    std::vector<int> counts = drawn;
    for (const int symbol : some) ++counts[symbol];
    const auto decoys =
        static_cast<int>(std::ranges::count_if(some, [&](int one) { return brief.is_decoy[one]; }));
    return kPerExcess * brief.excess_of(counts) +
           kPerPiece * std::abs(static_cast<int>(some.size()) - decoys - wanted) + decoys;
  };
  for (int tries = 0, fault = fault_of(pieces); tries < kTries && fault > 0 && !brief.pieces.empty();
       ++tries) {
    std::vector<int> other = pieces;
    const bool adds = random.chance(0.5);
    for (int count = random.between(1, 2); count > 0; --count) {
      if (adds) other.push_back(random.pick(brief.pieces));
      if (!adds && !other.empty()) other.erase(other.begin() + random.below(other.size()));
    }
    if (fault_of(other) >= fault) continue;
    pieces = std::move(other);
    fault = fault_of(pieces);
  }
  random.shuffle(floor);
  for (std::size_t i = 0; i < std::min(pieces.size(), floor.size()); ++i) sketch.set(floor[i], pieces[i]);
}

Sketch random_sketch(const Brief& brief, const Site& site, const Habits::Model& model, int pieces,
                     Random& random) {
  const auto count_active = [&](const Sketch& sketch) {
    return static_cast<int>(std::ranges::count_if(
        sketch.slots, [&](int symbol) { return brief.is_piece(symbol) && !brief.is_decoy[symbol]; }));
  };
  // The quotas may call for more pieces, or for fewer.
  Sketch trial = site.drawn;
  scatter_pieces(brief, site, model, pieces, trial, random);
  const int spare_floor = random.between(tuning::kLeastSpareFloor, tuning::kMostSpareFloor);
  Sketch sketch =
      dig_room(brief, site, 2 * (count_active(trial) - count_active(site.drawn)) + spare_floor, random);
  scatter_pieces(brief, site, model, pieces, sketch, random);
  return sketch;
}

std::optional<Sketch> changed_sketch(const Brief& brief, const Site& site, const Sketch& sketch,
                                     Random& random) {
  constexpr int kTries = 30;
  Changer changer(brief, site, sketch, random);
  for (int tries = 0; tries < kTries; ++tries) {
    if (Sketch changed = changer.change(); changed != sketch && brief.allows(site, changed)) return changed;
  }
  return std::nullopt;
}

}  // namespace levelsmith::puzzlescript

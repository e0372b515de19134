#include "gen/puzzlescript/changes.h"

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
        return beside(index, way) != index && sketch[beside(index, way)] != brief.wall;
      };
      if (sketch[index] == brief.wall && std::ranges::any_of(kDirections, is_open)) rim_.push_back(index);
    }
  }

  Sketch change() {
    Sketch changed = sketch_;
    const int kind = random_.below(brief_.wall == kNothing ? 60 : 100);
    if (kind < 38) {
      move_piece(changed);
    } else if (kind < 44) {
      move_cluster(changed);
    } else if (kind < 60) {
      change_counts(changed);
    } else {
      if (kind < 86) put_ground(changed, rim_, brief_.floor);
      if (kind >= 74) put_ground(changed, floor_, brief_.wall);
    }
    return changed;
  }

 private:
  // The cell itself at the edge.
  int beside(int index, Direction way) const {
    const Cell cell = sketch_.cell(index).step(way);
    return sketch_.contains(cell) ? sketch_.index(cell) : index;
  }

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
    const int to = where < 6 && !far.empty() ? random_.pick(far) : beside(from, random_.pick(kDirections));
    changed.set(from, sketch_[to] == brief_.wall ? brief_.floor : sketch_[to]);
    changed.set(to, sketch_[from]);
  }

  // Pieces that touch may belong together.
  void move_cluster(Sketch& changed) {
    if (pieces_.empty()) return;
    std::vector<int> cluster{random_.pick(pieces_)};
    const bool is_of_one_kind = random_.chance(0.5);
    for (std::size_t head = 0; head < cluster.size(); ++head) {
      for (const Direction way : kDirections) {
        const int next = beside(cluster[head], way);
        if (is_among(next, pieces_) && !is_among(next, cluster) &&
            (!is_of_one_kind || sketch_[next] == sketch_[cluster[0]]))
          cluster.push_back(next);
      }
    }
    const Direction way = random_.pick(kDirections);
    for (const int index : cluster) changed.set(index, brief_.floor);
    for (const int index : cluster) changed.set(beside(index, way), sketch_[index]);
  }

  // Several at once, since counts may have to stay equal.
  void change_counts(Sketch& changed) {
    const bool adds = random_.chance(0.6);
    const std::vector<int>& cells = adds && random_.chance(0.85) ? floor_ : pieces_;
    if (cells.empty() || brief_.pieces.empty()) return;
    int index = random_.pick(cells);
    for (int count = random_.between(1, 2); count > 0; --count) {
      changed.set(index, adds ? random_.pick(brief_.pieces) : brief_.floor);
      index = random_.chance(0.3) ? beside(index, random_.pick(kDirections)) : random_.pick(cells);
    }
  }

  const Brief& brief_;
  const Site& site_;
  const Sketch& sketch_;
  Random& random_;
  std::vector<int> pieces_;
  std::vector<int> floor_;
  std::vector<int> rim_;  // Walls that touch the room.
};

}  // namespace

Sketch dig_room(const Brief& brief, const Site& site, int cells, Random& random) {
  constexpr double kGoesStraight = 0.55;
  Sketch sketch = site.drawn;
  if (brief.wall == kNothing) return sketch;
  std::vector<int> open;
  for (int index = 0; index < site.area(); ++index) {
    if (site.freedoms[index] == Site::Freedom::kAny) sketch.set(index, brief.wall);
    if (sketch[index] != brief.wall) open.push_back(index);
  }
  Cell digger = open.empty() ? Cell{sketch.height / 2, sketch.width / 2} : sketch.cell(random.pick(open));
  Direction way = kLeft;
  cells -= static_cast<int>(open.size());
  for (int steps = 0; cells > 0 && steps < 20 * site.area(); ++steps) {
    for (const int index : {sketch.index(digger), site.twins[sketch.index(digger)]}) {
      if (sketch[index] != brief.wall || site.freedoms[index] != Site::Freedom::kAny) continue;
      sketch.set(index, brief.floor);
      --cells;
    }
    if (!random.chance(kGoesStraight)) way = random.pick(kDirections);
    const Cell next = digger.step(way);
    if (sketch.contains(next) && (site.freedoms[sketch.index(next)] == Site::Freedom::kAny ||
                                  sketch[sketch.index(next)] != brief.wall))
      digger = next;
  }
  return sketch;
}

void scatter_pieces(const Brief& brief, const Site& site, const Sketch& model, int wanted, Sketch& sketch,
                    Random& random) {
  constexpr int kTries = 600;
  constexpr int kPerExcess = 100;
  std::vector<int> drawn(brief.script->legend.size());
  std::vector<int> floor;
  for (int index = 0; index < site.area(); ++index) {
    ++drawn[sketch[index]];
    if (sketch[index] == brief.floor && site.freedoms[index] != Site::Freedom::kNone) floor.push_back(index);
  }
  std::vector<int> pieces;
  for (int index = 0; index < model.area(); ++index) {
    if (brief.is_piece(model[index]) && !(model[index] == brief.frame && model.is_on_border(index)))
      pieces.push_back(model[index]);
  }
  const auto fault_of = [&](const std::vector<int>& some) {
    std::vector<int> counts = drawn;
    for (const int symbol : some) ++counts[symbol];
    return kPerExcess * brief.excess_of(counts) + std::abs(static_cast<int>(some.size()) - wanted);
  };
  for (int tries = 0, fault = fault_of(pieces); tries < kTries && fault > 0 && !brief.pieces.empty();
       ++tries) {
    std::vector<int> other = pieces;
    const bool adds = fault >= kPerExcess && random.chance(0.5);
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

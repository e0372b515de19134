#include "gen/puzzlescript/models.h"

#include "gen/puzzlescript/tuning.h"

namespace levelsmith::puzzlescript {

const Habits::Model& choose_model(const Habits& habits, Grade grade, Random& random) {
  std::vector<const Habits::Model*> models;
  for (const Habits::Model& model : habits.models) {
    if (model.moves > 0 || habits.longest == 0) models.push_back(&model);
  }
  const Habits::Model* const one = random.pick(models);
  const Habits::Model* const other = random.pick(models);
  return grade >= Grade::kHard && other->moves > one->moves ? *other : *one;
}

Sketch cropped(const Brief& brief, const Habits::Model& kind, const Sketch& sketch) {
  if (brief.wall == kNothing || brief.frame != brief.wall) return sketch;
  Cell first{sketch.height, sketch.width};
  Cell last{0, 0};
  for (int index = 0; index < sketch.area(); ++index) {
    if (sketch[index] == brief.wall) continue;
    const auto [row, column] = sketch.cell(index);
    first = {std::min(first.row, row), std::min(first.column, column)};
    last = {std::max(last.row, row), std::max(last.column, column)};
  }
  Sketch smallest = sketch;
  for (const Habits::Model& model : brief.models) {
    Sketch other(model.sketch.size(), brief.wall);
    const int spare_rows = other.height - (last.row - first.row + 1);
    const int spare_columns = other.width - (last.column - first.column + 1);
    if (other.area() > smallest.area() || spare_rows < 2 || spare_columns < 2) continue;
    for (int index = 0; index < sketch.area(); ++index) {
      const auto [row, column] = sketch.cell(index);
      if (sketch[index] != brief.wall)
        other.set(other.index({row - first.row + spare_rows / 2, column - first.column + spare_columns / 2}),
                  sketch[index]);
    }
    if (brief.allows(brief.site_of(kind, other.size()), other)) smallest = std::move(other);
  }
  return smallest;
}

double likeness_to_models(const Brief& brief, const Site& site, const Sketch& sketch) {
  double likeness = 0;
  for (const Habits::Model& model : brief.models) {
    const Sketch& own = model.sketch;
    if (own.width != sketch.width || own.height != sketch.height || brief.pattern) continue;
    double pieces = 0;
    double moved = 0;
    double open = 0;
    double changed = 0;
    for (int index = 0; index < own.area(); ++index) {
      if (site.freedoms[index] == Site::Freedom::kNone) continue;
      const bool has_piece = brief.is_piece(sketch[index]) || brief.is_piece(own[index]);
      open += sketch[index] != brief.wall || own[index] != brief.wall;
      changed += sketch[index] != own[index];
      pieces += has_piece;
      moved += has_piece && sketch[index] != own[index];
    }
    if (pieces == 0) continue;
    const double enough = std::min(1.0, moved / pieces / tuning::kLeastPiecesMoved) +
                          std::min(1.0, changed / open / tuning::kLeastCellsChanged);
    likeness = std::max(likeness, 1 - enough / 2);
  }
  return likeness;
}

}  // namespace levelsmith::puzzlescript

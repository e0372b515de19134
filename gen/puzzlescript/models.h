#pragma once

#include "gen/puzzlescript/brief.h"
#include "support/random.h"

// A new level takes after one of the game's own, and must be a copy of none.
namespace levelsmith::puzzlescript {

// One that a short search solves if there is any, and for a higher grade rather a long one.
const Habits::Model& choose_model(const Habits& habits, Grade grade, Random& random);

// In the middle of the smallest of the game's sizes that holds the room.
Sketch cropped(const Brief& brief, const Habits::Model& kind, const Sketch& sketch);

// From 0, new enough, to 1.
double likeness_to_models(const Brief& brief, const Site& site, const Sketch& sketch);

}  // namespace levelsmith::puzzlescript

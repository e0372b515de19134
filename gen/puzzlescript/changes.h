#pragma once

#include "gen/puzzlescript/brief.h"
#include "support/random.h"

// Random boards, and random changes to them.
namespace levelsmith::puzzlescript {

// A room that is dug into the site, with about so many pieces.
Sketch random_sketch(const Brief& brief, const Site& site, const Habits::Model& model, int pieces,
                     Random& random);

// Adds about `wanted` pieces to the floor, and as few decoys as it may, of the kinds that `model` has, in
// counts that keep the quotas if they can.
void scatter_pieces(const Brief& brief, const Site& site, const Habits::Model& model, int wanted,
                    Sketch& sketch, Random& random);

// One that the brief allows, if a few tries find it.
std::optional<Sketch> changed_sketch(const Brief& brief, const Site& site, const Sketch& sketch,
                                     Random& random);

}  // namespace levelsmith::puzzlescript

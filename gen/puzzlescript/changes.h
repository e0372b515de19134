#pragma once

#include "gen/puzzlescript/brief.h"
#include "support/random.h"

// Random boards, and random changes to them.
namespace levelsmith::puzzlescript {

// The site as wall, with a room of about so many cells dug into it.
Sketch dig_room(const Brief& brief, const Site& site, int cells, Random& random);

// Adds about `wanted` pieces to the floor, of the kinds that `model` has, in counts that keep the quotas if
// they can.
void scatter_pieces(const Brief& brief, const Site& site, const Sketch& model, int wanted, Sketch& sketch,
                    Random& random);

// One that the brief allows, if a few tries find it.
std::optional<Sketch> changed_sketch(const Brief& brief, const Site& site, const Sketch& sketch,
                                     Random& random);

}  // namespace levelsmith::puzzlescript

#pragma once

#include "gen/puzzlescript/habits.h"
#include "gen/puzzlescript/survey.h"

namespace levelsmith::puzzlescript {

// Sets the models, with what does not differ from level to level: the floor, the wall, the frame and the
// fixtures. The other symbols that they use become the pieces.
void infer_ground(const Survey& survey, Habits& habits);

}  // namespace levelsmith::puzzlescript

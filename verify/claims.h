#pragma once

#include <vector>

#include "verify/verdict.h"

namespace levelsmith {

// The notes that record a graded verdict in a suite; check_claims() reads them back.
Notes claims_of(const Engine& engine, const Verdict& verdict);

std::optional<Difficulty> claimed_difficulty(const Notes& notes);
// The verdict that such notes record, taken on trust but for the solution, which is replayed. Nothing if a
// note is missing, or no stored solution wins.
std::optional<Verdict> claimed_verdict(const Engine& engine, const Level& level, const Variant& variant);
bool is_claim(const Note& note);

struct ClaimContext {
  const Engine& engine;
  const Level& level;
  const Notes& header;
  const Question& question;
  const Grading& grading;
  const std::vector<Replay>& stored;  // The level's stored solutions that win.
};

// Adds to the verdict's problems the lengths that the notes below a winning solution give falsely.
void check_notes_on(const MoveRecord& record, const Replay& replay, Verdict& verdict);

// Adds to the verdict's problems the notes that are false, and to its unchecked those that it cannot decide.
void check_claims(const ClaimContext& context, Budget& budget, Verdict& verdict);

// What a level's stored solution claims to minimise: the game's usual measure, unless a note names another.
Metric optimum_claimed(const Engine& engine, const Notes& notes);

}  // namespace levelsmith

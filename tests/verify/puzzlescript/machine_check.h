#pragma once

#include <fmt/format.h>

#include "levels/puzzlescript/interpreter.h"
#include "support/text.h"
#include "verify/puzzlescript/machine.h"

namespace levelsmith::testing {

// Whether the machine's objects stand as on the stage, but for those that it leaves out.
inline bool shows_same(const puzzlescript::Machine& machine, const puzzlescript::Relevance& relevance,
                       const puzzlescript::Script& script, const puzzlescript::Stage& stage) {
  for (int object = 0; object < std::ssize(script.objects); ++object) {
    for (int cell = 0; relevance.objects[object] && cell < stage.area(); ++cell) {
      const bool is_there =
          (machine.word_at(machine.program().address_of[object], cell / 64) >> cell % 64 & 1) != 0;
      if (is_there != (stage.at(cell, script.layer_of(object)) == object)) return false;
    }
  }
  return true;
}

// Plays the moves on the machine and by the plain rules, as far as a win, a restart or a turn without end.
// Returns where they differ, or nothing.
inline std::string machine_fault(const puzzlescript::RuleBook& book, const puzzlescript::Position& start,
                                 std::string_view moves, bool keeps_all, Budget& budget) {
  using namespace puzzlescript;
  Interpreter plain(book.script, start);
  if (plain.endless_line() || plain.position().is_won) return "";
  const Stage first = plain.position().stage;
  const Reach reach(book, first, budget);
  const Relevance relevance(reach, keeps_all);
  Machine machine(reach, keeps_all, budget);
  for (std::size_t i = 0; i < moves.size(); ++i) {
    if (!is_one_of(moves[i], book.script.moves())) continue;
    const auto move = static_cast<Motion>(kMoveLetters.find(moves[i]));
    Machine::Result result{};
    try {
      result = machine.play(move);
    } catch (const NeedsDecoration&) {
      return keeps_all ? "it asks for decoration that it has" : "";
    }
    plain.play(move);
    if (result == Machine::Result::kRestarted || (plain.endless_line() && !keeps_all)) return "";
    const bool is_endless = result == Machine::Result::kEndless;
    if (is_endless != plain.endless_line().has_value())
      return fmt::format("move {} ends for only one of them", i + 1);
    if (is_endless) return "";
    if ((result == Machine::Result::kWon) != plain.position().is_won)
      return fmt::format("move {} wins for only one of them", i + 1);
    if (!shows_same(machine, relevance, book.script, plain.position().stage))
      return fmt::format("the boards differ after move {}", i + 1);
    if (plain.position().is_won) return "";
  }
  return "";
}

}  // namespace levelsmith::testing

// Plays walks that the official engine has played, by the plain rules and on the machine. Each line of the
// input is {"source", "walks": [{"level" or "start", "moves", "end", "won"}]}; each of the output {"refusal"}
// or {"faults"}.

#include <iostream>
#include <nlohmann/json.hpp>

#include "levels/puzzlescript/files.h"
#include "tests/verify/puzzlescript/machine_check.h"

namespace levelsmith::puzzlescript {
namespace {

using nlohmann::json;

std::string fault_in(const RuleBook& book, const json& walk) {
  const Script& script = book.script;
  const Position start = read_position(
      script, walk.contains("level") ? script.levels.at(walk["level"]).rows : walk["start"].get<Rows>());
  const std::string moves = walk["moves"];
  Interpreter game(script, start);
  for (const char letter : moves) game.play(static_cast<Motion>(kMoveLetters.find(letter)));
  if (game.position().is_won != walk["won"]) return "only one engine has won";
  if (game.position().stage != read_position(script, walk["end"]).stage) return "the last boards differ";
  if (read_position(script, rows_of(script, game.position())).stage != game.position().stage)
    return "its rows do not read back";
  Budget budget;
  const std::string fault = testing::machine_fault(book, start, moves, true, budget);
  return fault.empty() ? testing::machine_fault(book, start, moves, false, budget) : fault;
}

json follow(const json& job) {
  try {
    const auto script = read_script(TextSource::from_memory(job["source"], "game"));
    const RuleBook book(*script);
    json faults = json::array();
    for (const json& walk : job["walks"]) {
      if (const std::string fault = fault_in(book, walk); !fault.empty()) faults.push_back(fault);
    }
    return {{"faults", faults}};
  } catch (const InputError& error) {
    return {{"refusal", error.what()}};
  }
}

}  // namespace
}  // namespace levelsmith::puzzlescript

int main() try {
  for (std::string line; std::getline(std::cin, line);)
    std::cout << levelsmith::puzzlescript::follow(nlohmann::json::parse(line)) << "\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << "\n";
  return 2;
}

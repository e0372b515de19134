#include "gen/puzzlescript/survey.h"

#include "gen/puzzlescript/tuning.h"
#include "levels/puzzlescript/interpreter.h"
#include "verify/puzzlescript/graph.h"

namespace levelsmith::puzzlescript {
namespace {

void explore(Graph& graph, bool needs_solution, Budget& budget, Survey::Specimen& specimen) {
  if (!graph.starts_won()) graph.hurry();
  const std::int64_t spent_before = budget.spent();
  for (NodeId node = 0; node < graph.size(); ++node) {
    const bool seeks = needs_solution && !graph.has_win();
    if (budget.spent() - spent_before > (seeks ? tuning::kEffortToSolveASpecimen : tuning::kEffortOfAGlance))
      break;
    graph.expand(node);
    if (seeks) specimen.positions = node + 1;
  }
  if (needs_solution && graph.has_win()) specimen.solution = graph.shortest_solution();
  const Program& program = graph.program();
  for (int i = 0; i < std::ssize(program.player_bits); ++i) {
    Word ever = 0;
    for (NodeId node = 0; node < graph.size(); ++node) ever |= graph.stance(node)[i];
    for_each_bit(ever & program.player_bits[i], i * kWordBits,
                 [&](int bit) { specimen.trodden.add(program.key_bits[bit].cell); });
  }
}

}  // namespace

Survey::Survey(const RuleBook& book, bool solves, Budget& budget)
    : script(book.script), roles(script.objects.size()) {
  std::vector<bool> entries(book.entries.size());
  for (const Level& level : script.levels) {
    if (std::ssize(specimens) == tuning::kMostSpecimens) break;
    const Interpreter start(script, read_position(script, level.rows));
    if (start.endless_line() || start.position().is_won) continue;
    const Reach reach(book, start.position().stage, budget);
    const Relevance relevance(reach, false);
    Specimen& specimen = specimens.emplace_back(Specimen{level.rows, CellSet(reach.start.area())});
    for (std::size_t entry = 0; entry < entries.size(); ++entry)
      entries[entry] = entries[entry] || relevance.entries[entry];
    for (std::size_t object = 0; object < roles.size(); ++object) {
      if (!relevance.objects[object]) continue;
      const Reach::Facts& facts = reach.objects[object];
      const CellSet changing = facts.may_hold & facts.may_lack;
      Role& role = roles[object];
      role = {true, role.changes || changing.any(),
              role.travels ||
                  (changing.any() &&
                   facts.may_hold.count() > std::ranges::count(reach.start.slots, static_cast<int>(object)))};
    }
    const bool needs_solution = solves && std::ssize(specimens) <= tuning::kMostSolvedSpecimens;
    with_graph(book, start.position(), budget,
               [&](Graph& graph) { explore(graph, needs_solution, budget, specimen); });
  }
  mentions.push_back(&script.player.objects);
  for (const WinCondition& condition : script.win_conditions)
    mentions.insert(mentions.end(), {&condition.subject.objects, &condition.place.objects});
  for (std::size_t entry = 0; entry < entries.size(); ++entry) {
    for (std::size_t part = 0; entries[entry] && part < book.entries[entry].parts.size(); ++part) {
      for (const CellRule& cell : *book.entries[entry].parts[part].cells) {
        mentions.push_back(&cell.banned);
        for (const CellRule::Demand& demand : cell.demands) mentions.push_back(&demand.one_of);
      }
    }
  }
}

std::vector<int> Survey::kinship_of(int object) const {
  std::vector<int> kinship{script.layer_of(object)};
  for (int place = 0; place < std::ssize(mentions); ++place) {
    if (is_among(object, *mentions[place])) kinship.push_back(place);
  }
  return kinship;
}

Script Survey::plain_twin() const {
  Script twin = script;
  twin.levels.clear();
  twin.late_groups.clear();
  twin.groups.assign(1, {});
  twin.commands = 0;
  const int layer = script.layer_of(script.player.objects[0]);
  Objects players;
  Objects boxes;
  for (const int object : script.layers[layer]) {
    if (is_among(object, script.player.objects)) {
      players.push_back(object);
    } else if (roles[object].travels) {
      boxes.push_back(object);
    }
  }
  for (const Direction way : kDirections) {
    const auto motion = static_cast<Motion>(way);
    const CellRule pusher{{{layer, players, motion}}, {}, {}};
    const CellRule pushed{{{layer, boxes, Motion::kAny}}, {}, {{layer, false, {}, kNothing, motion}}};
    twin.groups[0].rules.push_back({0, way, {{{pusher, pushed}}}});
  }
  return twin;
}

}  // namespace levelsmith::puzzlescript

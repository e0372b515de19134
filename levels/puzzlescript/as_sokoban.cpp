#include "levels/puzzlescript/as_sokoban.h"

#include <set>

#include "levels/game_makers/pieces.h"
#include "levels/puzzlescript/position.h"
#include "levels/sokoban/outline.h"
#include "levels/sokoban/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

bool are_alike(const Objects& one, const Objects& other) {
  return std::ranges::is_permutation(one, other);
}

// Whether the cell asks only for one of these objects, and does nothing but send it on its way.
bool only_sends(const CellRule& cell, const Objects& objects, Motion way) {
  if (!cell.banned.empty() || cell.demands.size() != 1 || cell.changes.size() != 1) return false;
  const CellRule::Change& change = cell.changes[0];
  return are_alike(cell.demands[0].one_of, objects) && change.motion == way && change.removed.empty() &&
         (change.placed == kNothing || Objects{change.placed} == objects);
}

std::optional<Motion> way_of_push(const Rule& rule, const Objects& players, const Objects& boxes) {
  if (rule.commands != 0 || rule.patterns.size() != 1 || rule.patterns[0].size() != 1 ||
      rule.patterns[0][0].size() != 2)
    return std::nullopt;
  const Segment& cells = rule.patterns[0][0];
  for (const int behind : {0, 1}) {
    const auto way = static_cast<Motion>(behind == 0 ? rule.direction : opposite(rule.direction));
    if (only_sends(cells[behind], players, way) && cells[behind].demands[0].motion == way &&
        only_sends(cells[1 - behind], boxes, way) && cells[1 - behind].demands[0].motion >= Motion::kStill)
      return way;
  }
  return std::nullopt;
}

bool only_pushes(const Script& script, const Objects& boxes) {
  std::set<Motion> ways;
  for (const Group& group : script.groups) {
    for (const Rule& rule : group.rules)
      ways.insert(way_of_push(rule, script.player.objects, boxes).value_or(Motion::kAny));
  }
  return script.late_groups.empty() &&
         ways == std::set{Motion::kLeft, Motion::kUp, Motion::kRight, Motion::kDown};
}

}  // namespace

std::optional<std::vector<PieceSet>> sokoban_roles(const Script& script) {
  if (script.win_conditions.size() != 1 || script.player.needs_all) return std::nullopt;
  auto [quantifier, boxes, goals] = script.win_conditions[0];
  if (!only_pushes(script, boxes.objects)) std::swap(boxes, goals);
  if (quantifier != WinCondition::Quantifier::kAll || boxes.needs_all || goals.needs_all ||
      !only_pushes(script, boxes.objects))
    return std::nullopt;
  std::vector<PieceSet> roles;
  for (int object = 0; object < std::ssize(script.objects); ++object) {
    const bool is_solid = script.layer_of(object) == script.layer_of(script.player.objects[0]);
    const bool is_player = is_among(object, script.player.objects);
    const bool is_box = is_among(object, boxes.objects);
    const bool is_goal = is_among(object, goals.objects);
    if (is_solid ? is_goal || (is_player && is_box) : is_player || is_box) return std::nullopt;
    roles.push_back(is_player  ? set_of(Piece::kPlayer)
                    : is_box   ? set_of(Piece::kBox)
                    : is_solid ? set_of(Piece::kWall)
                    : is_goal  ? set_of(Piece::kGoal)
                               : set_of());
  }
  return roles;
}

std::optional<Level> as_sokoban(const Script& script, const std::vector<PieceSet>& roles, Level level) {
  if (level.damage) return level;
  const Stage stage = read_position(script, level.rows).stage;
  level.rows.assign(stage.height, "");
  for (int index = 0; index < stage.area(); ++index) {
    PieceSet pieces = 0;
    for (const int object : stage.objects_at(index)) pieces |= roles[object];
    const std::optional<char> symbol = game_makers::symbol_for(pieces);
    if (!symbol) return std::nullopt;
    level.rows[stage.cell(index).row] += *symbol;
  }
  try {
    sokoban::close_outline(level);
    sokoban::drop_margins(level);
    if (sokoban::rules().find_defect(level.rows)) return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;  // It is past one of Sokoban's limits.
  }
  return level;
}

CellLegend legend_by_names(const Sections& sections) {
  std::map<std::string, std::optional<PieceSet>> known;
  bool opens_object = true;
  for (const CodeLine& line : sections.lines_of("objects")) {
    const std::vector<std::string> words = words_in(lower_case(line.code));
    if (!std::exchange(opens_object, line.is_blank)) continue;
    for (const std::string& word : words) known[word] = game_makers::pieces_named(words[0]);
  }
  for (const CodeLine& line : sections.lines_of("legend")) {
    const std::size_t sign = line.code.find('=', 1);
    if (sign == std::string::npos) continue;
    std::optional<PieceSet> pieces = 0;
    for (const std::string& word : words_in(lower_case(line.code.substr(sign + 1)))) {
      if (word == "and" || word == "or") continue;
      const std::optional<PieceSet> own =
          known.contains(word) ? known[word] : game_makers::pieces_named(word);
      pieces = pieces && own ? std::optional<PieceSet>(*pieces | *own) : std::nullopt;
    }
    known[lower_case(trim(line.code.substr(0, sign)))] = pieces;
  }
  // A symbol for something else is left out, and is named where a level has it.
  CellLegend legend{"of this file", {}};
  for (const auto& [name, pieces] : known) {
    const std::optional<char> plain = pieces ? game_makers::symbol_for(*pieces) : std::nullopt;
    if (plain && utf8_length(name) == name.size()) legend.spellings.push_back({name, *plain});
  }
  return legend;
}

}  // namespace levelsmith::puzzlescript

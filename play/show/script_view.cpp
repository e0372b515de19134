#include "play/show/script_view.h"

#include <nlohmann/json.hpp>

#include "levels/puzzlescript/colours.h"
#include "levels/puzzlescript/position.h"
#include "levels/puzzlescript/rules.h"

namespace levelsmith::play {

nlohmann::json variant_json(const Variant& variant) {
  using nlohmann::json;
  json object{{"diagonal", variant.diagonal}, {"tileGoal", variant.tile_goal}};
  if (!variant.script) return object;
  const puzzlescript::Script& script = *variant.script;
  json sprites = json::array();
  for (const puzzlescript::Object& one : script.objects) {
    json& strokes = sprites.emplace_back(json::array());
    for (const auto& [outline, colour] : strokes_of(one))
      strokes.push_back({{"d", outline}, {"fill", colour}});
  }
  json legend = json::array();
  for (const puzzlescript::LegendSymbol& symbol : script.legend) {
    std::string name;
    for (const int one : symbol.objects) {
      if (one != script.background || symbol.objects.size() == 1)
        name += (name.empty() ? "" : " + ") + script.objects[one].name;
    }
    legend.push_back({{"symbol", symbol.letter},
                      {"name", name},
                      {"objects", read_position(script, {symbol.letter}).stage.objects_at(0)}});
  }
  object["script"] = {{"sprites", sprites},
                      {"legend", legend},
                      {"backdrop", script.backdrop},
                      {"hasAction", script.has_action_key}};
  return object;
}

nlohmann::json scene_json(const Variant& variant, const Replay& replay) {
  const puzzlescript::Stage stage = read_position(puzzlescript::script_of(variant), replay.position).stage;
  nlohmann::json cells = nlohmann::json::array();
  for (const Cell cell : Board(stage.width, stage.height).cells())
    cells.push_back(stage.objects_at(stage.index(cell)));
  return {{"cells", cells}, {"won", replay.wins()}};
}

}  // namespace levelsmith::play

#include "levels/puzzlescript/rules.h"

#include <fmt/format.h>

#include <limits>

#include "levels/puzzlescript/colours.h"
#include "levels/puzzlescript/interpreter.h"
#include "levels/walk.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

std::string draw_sprite(const Object& object) {
  std::string drawn;
  for (const auto& [outline, colour] : strokes_of(object))
    drawn += fmt::format(R"(<path d="{}" fill="{}"/>)", outline, colour);
  return drawn;
}

class ScriptRules : public Rules {
 public:
  std::string_view name() const override { return "puzzlescript"; }
  std::string_view title() const override { return "PuzzleScript"; }
  // Without its game, no line can be told for a row.
  RowFit fit(std::string_view) const override { return RowFit::kText; }
  Rows decode(std::string_view line) const override { return {std::string(line)}; }
  std::size_t width_of(std::string_view row) const override {
    return row.starts_with('(') ? 0 : characters_of(row).size();
  }
  bool is_moves(std::string_view line) const override { return is_walk(line, kMoveLetters); }
  std::optional<Defect> find_defect(const Rows& rows) const override {
    return board_in(rows).empty() ? std::optional(Defect{"there is no board"}) : std::nullopt;
  }

  Replay replay(const Rows& rows, std::string_view moves, const Variant& variant) const override {
    const Script& script = script_of(variant);
    Interpreter game(script, read_position(script, rows));
    const auto endless = [&] {
      return game.endless_line()
                 ? fmt::format("the rule on line {} never comes to an end", *game.endless_line())
                 : "";
    };
    if (game.endless_line()) return seen_at_the_start(endless(), rows, moves);
    Replay replay = replay_walk(moves, [&](char letter, Replay& so_far) -> std::string {
      if (!is_one_of(letter, kMoveLetters)) return "there is no such move";
      game.play(static_cast<Motion>(kMoveLetters.find(letter)));
      if (!game.endless_line()) so_far.moves_played += letter;
      return endless();
    });
    replay.cost = replay.moves;
    if (!replay.fault.empty()) return replay;
    replay.position = rows_of(script, game.position());
    if (!game.position().is_won) replay.fault = "it ends before the level is won";
    return replay;
  }

  Picture picture(const Rows& rows, const Variant& variant) const override {
    const Script& script = script_of(variant);
    const Stage stage = Interpreter(script, read_position(script, rows)).position().stage;
    Picture picture;
    picture.own_art["backdrop"] = fmt::format(
        R"(<pattern id="backdrop" width="64" height="64" patternUnits="userSpaceOnUse"><path d="M0 0h64v64H0z" fill="{}"/></pattern>)",
        script.backdrop);
    for (const Cell cell : Board(stage.width, stage.height).cells()) {
      picture.ground.push_back({"backdrop", cell});
      for (const int object : stage.objects_at(stage.index(cell))) {
        const std::string art = fmt::format("object{}", object);
        picture.sprites.push_back({art, cell});
        if (picture.own_art.contains(art)) continue;
        picture.own_art[art] =
            fmt::format(R"svg(<g id="{}" transform="scale(12.8)" shape-rendering="crispEdges">{}</g>)svg",
                        art, draw_sprite(script.objects[object]));
      }
    }
    return picture;
  }

  // The rules may know up from down, so a board that is turned is another level.
  Rows canonical(const Rows& rows, const Variant& variant) const override {
    return rows_of(script_of(variant), read_position(script_of(variant), rows));
  }
};

}  // namespace

const Rules& rules() {
  static const ScriptRules instance;
  return instance;
}

const Script& script_of(const Variant& variant) {
  if (!variant.script) throw InputError("the game puzzlescript needs --rules");
  return *variant.script;
}

NumberGrid numbers_of(const Script& script, const Rows& rows) {
  const Stage stage = read_position(script, rows).stage;
  const int background_layer = script.layer_of(script.background);
  const auto number_at = [&](int index) {
    for (const bool fills_background : {false, true}) {
      for (std::size_t place = 0; place < script.legend.size(); ++place) {
        Stage one(1, 1, script);
        if (fills_background) one.put(0, background_layer, stage.at(index, background_layer));
        for (const int object : script.legend[place].objects) one.put(0, script.layer_of(object), object);
        if (one.objects_at(0) == stage.objects_at(index)) return static_cast<int>(place);
      }
    }
    std::int64_t code = 0;
    for (int layer = stage.layers; layer-- > 0;) {
      const Objects& objects = script.layers[layer];
      const std::int64_t digit = (std::ranges::find(objects, stage.at(index, layer)) - objects.begin() + 1) %
                                 (std::ssize(objects) + 1);
      code = code * (std::ssize(objects) + 1) + digit;
      if (code + std::ssize(script.legend) > std::numeric_limits<int>::max())
        throw InputError(fmt::format("the game has too many layers to number the cell at {}",
                                     describe(stage.cell(index))));
    }
    return static_cast<int>(code + std::ssize(script.legend));
  };
  NumberGrid grid(stage.width, stage.height);
  std::map<Objects, int> numbers;
  for (int index = 0; index < stage.area(); ++index) {
    const auto [found, is_new] = numbers.try_emplace(stage.objects_at(index));
    if (is_new) found->second = number_at(index);
    grid.cells[stage.cell(index).row * stage.width + stage.cell(index).column] = found->second;
  }
  return grid;
}

}  // namespace levelsmith::puzzlescript

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "levels/game_makers/pieces.h"
#include "levels/game_makers/puzzlescript.h"
#include "support/text.h"

namespace levelsmith::game_makers {
namespace {

using Words = std::vector<std::string>;
using Objects = std::set<std::string>;

// Brackets and bars are words too. Sounds change nothing.
Words words_of(std::string_view line) {
  std::string spread;
  for (const char c : line)
    spread += is_one_of(c, "[]|") ? std::string{' ', c, ' '} : std::string{is_one_of(c, ",\t") ? ' ' : c};
  Words words;
  for (const std::string_view word : split(spread, ' ')) {
    if (!word.empty() && !word.starts_with("sfx")) words.emplace_back(word);
  }
  return words;
}

bool overlap(const Objects& one, const Objects& other) {
  return std::ranges::any_of(one, [&](const std::string& object) { return other.contains(object); });
}

// The rules, layers and win condition say what an object is. Where the file has none, its name does.
class GameLegend {
 public:
  GameLegend(const Sections& sections, const TextSource& source) : sections_(sections), source_(source) {
    read_objects();
    for (const Line& line : lines_of("legend")) read_definition(line);
    players_ = objects_in("player");
    for (const Line& line : lines_of("rules")) read_rule(line);
    for (const Line& line : lines_of("winconditions")) read_win_condition(line);
    for (const Line& line : lines_of("collisionlayers")) read_layer(line);
    if (sections_.contains("rules") && boxes_.empty()) refuse(std::nullopt, "it has no rule for pushing");
  }

  // A symbol for something else is left out, and is named where a level has it.
  CellLegend legend() const {
    CellLegend legend{"of this file", {}};
    for (const auto& [name, objects] : named_) {
      std::optional<PieceSet> pieces = 0;
      for (const std::string& object : objects) {
        const std::optional<PieceSet> own = pieces_of(object);
        pieces = pieces && own ? std::optional<PieceSet>(*pieces | *own) : std::nullopt;
      }
      const std::optional<char> plain = pieces ? symbol_for(*pieces) : std::nullopt;
      if (plain && utf8_length(name) == name.size()) legend.spellings.push_back({name, *plain});
    }
    return legend;
  }

 private:
  std::span<const Line> lines_of(std::string_view section) const {
    const auto found = sections_.find(section);
    return found == sections_.end() ? std::span<const Line>() : found->second;
  }

  [[noreturn]] void refuse(std::optional<std::int64_t> line, std::string_view cause) const {
    source_.refuse(line, fmt::format("this game may not play as Sokoban does: {}. To read its levels as "
                                     "Sokoban all the same, give --legend",
                                     cause));
  }

  Objects objects_in(const std::string& name) const {
    const auto found = named_.find(name);
    return found == named_.end() ? Objects{name} : found->second;
  }

  // An object opens with its name and perhaps symbols for it, after a blank line.
  void read_objects() {
    bool opens = true;
    for (const Line& line : lines_of("objects")) {
      const Words words = words_of(line.text);
      if (!std::exchange(opens, words.empty())) continue;
      for (const std::string& word : words) named_[word] = {words[0]};
    }
  }

  // "@ = crate and target", or "solid = wall or fence"
  void read_definition(const Line& line) {
    constexpr std::size_t kMostObjects = 1000;
    const std::string_view text = trim(line.text);
    const std::size_t sign = text.find('=', 1);
    if (sign == std::string_view::npos) return;
    Objects objects;
    for (const std::string& word : words_of(text.substr(sign + 1))) {
      if (word != "and" && word != "or") objects.merge(objects_in(word));
    }
    if (objects.size() > kMostObjects || named_.size() > kMostObjects)
      source_.refuse(line.number, "past the limit of 1000 objects and names");
    named_[std::string(trim(text.substr(0, sign)))] = std::move(objects);
  }

  void read_rule(const Line& line) {
    const Words words = words_of(line.text);
    if (words.empty()) return;
    const std::string box = words.size() > 4 ? words[4] : "";
    if (words != Words{"[", ">", "player", "|", box, "]", "->", "[", ">", "player", "|", ">", box, "]"})
      refuse(line.number, "this rule is not the usual push");
    boxes_.merge(objects_in(box));
  }

  void read_win_condition(const Line& line) {
    const Words words = words_of(line.text);
    if (words.empty()) return;
    const auto is_box = [&](const std::string& name) {
      return boxes_.empty() ? pieces_named(name) == set_of(Piece::kBox) : objects_in(name) == boxes_;
    };
    if (words.size() != 4 || words[0] != "all" || words[2] != "on" || is_box(words[1]) == is_box(words[3]) ||
        !goals_.empty())
      refuse(line.number, "this is not the usual way to win");
    goals_ = objects_in(words[is_box(words[1]) ? 3 : 1]);
  }

  void read_layer(const Line& line) {
    Objects layer;
    for (const std::string& word : words_of(line.text)) layer.merge(objects_in(word));
    if (overlap(layer, players_) != overlap(layer, boxes_) && !boxes_.empty())
      refuse(line.number, "the player and the boxes are in different layers");
    (overlap(layer, players_) ? solid_ : flat_).merge(layer);
  }

  std::optional<PieceSet> pieces_of(const std::string& object) const {
    if (players_.contains(object)) return set_of(Piece::kPlayer);
    if (boxes_.contains(object)) return set_of(Piece::kBox);
    if (goals_.contains(object)) return set_of(Piece::kGoal);
    const bool roles_are_known = !boxes_.empty() && !goals_.empty() && !solid_.empty();
    if (roles_are_known && solid_.contains(object)) return set_of(Piece::kWall);
    if (roles_are_known && flat_.contains(object)) return 0;
    return pieces_named(object);
  }

  const Sections& sections_;
  const TextSource& source_;
  std::map<std::string, Objects> named_;
  Objects players_;
  Objects boxes_;
  Objects goals_;
  Objects solid_;  // In the player's layer.
  Objects flat_;
};

}  // namespace

CellLegend legend_of_game(const Sections& sections, const TextSource& source) {
  return GameLegend(sections, source).legend();
}

}  // namespace levelsmith::game_makers

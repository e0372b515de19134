#include "levels/puzzlescript/position.h"

#include <fmt/format.h>

#include <map>

#include "levels/board.h"
#include "levels/limits.h"
#include "levels/puzzlescript/source.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

constexpr std::string_view kInPlay = "(in play)";
constexpr std::string_view kWon = "(won)";
constexpr std::string_view kRestartRow = "(restart ";

class PositionReader {
 public:
  explicit PositionReader(const Script& script) : script_(script) {
    for (const LegendSymbol& symbol : script.legend)
      meanings_.try_emplace(symbol.folded, symbol.objects, true);
  }

  std::optional<Defect> read(const Rows& rows, Position& position) {
    const Rows board = board_in(rows);
    Rows restart;
    for (auto i = static_cast<int>(board.size()); i < std::ssize(rows); ++i) {
      const std::string& row = rows[i];
      position.is_in_play = position.is_in_play || row == kInPlay;
      position.is_won = position.is_won || row == kWon;
      if (row.starts_with(kRestartRow) && row.ends_with(')')) {
        restart.push_back(row.substr(kRestartRow.size(), row.size() - kRestartRow.size() - 1));
      } else if (row != kInPlay && row != kWon && !define(row)) {
        return Defect{fmt::format("row {} is neither part of the board nor a remark on it", i + 1), i};
      }
    }
    if (auto defect = read_stage(board, position.stage)) return defect;
    position.restart = position.stage;
    if (restart.empty()) return std::nullopt;
    if (read_stage(restart, position.restart) || position.restart.width != position.stage.width ||
        restart.size() != board.size())
      return Defect{"the board to restart from does not fit"};
    return std::nullopt;
  }

  std::optional<Defect> read_stage(const Rows& rows, Stage& stage) const {
    if (rows.empty() || rows[0].empty()) return Defect{"there is no board"};
    const std::size_t width = characters_of(rows[0]).size();
    if (std::max(width, rows.size()) > kMaxSide) throw InputError(std::string(kBoardTooLarge));
    stage = Stage(static_cast<int>(width), static_cast<int>(rows.size()), script_);
    std::vector<bool> is_of_legend(stage.area());
    for (int row = 0; row < stage.height; ++row) {
      const std::vector<std::string_view> letters = characters_of(rows[row]);
      if (letters.size() != width)
        return Defect{fmt::format("row {} is not as long as the first", row + 1), row};
      for (Cell cell{row, 0}; cell.column < stage.width; ++cell.column) {
        const auto found = meanings_.find(folded(letters[cell.column]));
        if (found == meanings_.end())
          return defect_at(cell, fmt::format("'{}' at {} is not in the legend",
                                             printable(letters[cell.column]), describe(cell)));
        for (const int object : found->second.first)
          stage.put(stage.index(cell), script_.layer_of(object), object);
        is_of_legend[stage.index(cell)] = found->second.second;
      }
    }
    // A symbol without a background gets the first one that the level has.
    const int layer = script_.layer_of(script_.background);
    int background = script_.background;
    for (int index = stage.area(); index-- > 0;) {
      if (is_of_legend[index] && stage.at(index, layer) != kNothing) background = stage.at(index, layer);
    }
    for (int index = 0; index < stage.area(); ++index) {
      if (is_of_legend[index] && stage.at(index, layer) == kNothing) stage.put(index, layer, background);
    }
    return std::nullopt;
  }

 private:
  bool define(const std::string& row) {
    if (!row.starts_with('(') || !row.ends_with(')')) return false;
    const std::vector<std::string> words = words_in(folded(row), "()");
    if (words.size() < 2 || words[1] != "=") return false;
    Objects objects;
    for (std::size_t i = 2; i < words.size(); i += 2) {
      const auto found =
          std::ranges::find(script_.objects, words[i], [](const Object& one) { return folded(one.name); });
      if (found == script_.objects.end() || (i + 1 < words.size() && words[i + 1] != "and")) return false;
      objects.push_back(static_cast<int>(found - script_.objects.begin()));
    }
    return meanings_.try_emplace(words[0], objects, false).second;
  }

  const Script& script_;
  std::map<std::string, std::pair<Objects, bool>> meanings_;  // With whether the legend has it.
};

class PositionWriter {
 public:
  explicit PositionWriter(const Script& script) : script_(script) {}

  Rows board_of(const Stage& stage) {
    const int layer = script_.layer_of(script_.background);
    std::map<Objects, std::string> letters;
    for (const int background : {kNothing, stage.at(0, layer), script_.background}) {
      for (const LegendSymbol& symbol : script_.legend) {
        Stage one(1, 1, script_);
        one.put(0, layer, background);
        for (const int object : symbol.objects) one.put(0, script_.layer_of(object), object);
        if (one.at(0, layer) != kNothing) letters.try_emplace(one.objects_at(0), symbol.letter);
      }
    }
    // Which background a symbol gets shows only in reading it back.
    std::vector<bool> needs_own(stage.area());
    while (true) {
      Rows rows(stage.height);
      for (int index = 0; index < stage.area(); ++index) {
        const Objects objects = stage.objects_at(index);
        const auto found = letters.find(objects);
        rows[stage.cell(index).row] +=
            found == letters.end() || needs_own[index] ? own_letter(objects) : found->second;
      }
      Rows whole = rows;
      whole.insert(whole.end(), definitions_.begin(), definitions_.end());
      const Stage read = read_position(script_, whole).stage;
      if (read == stage) return rows;
      for (int index = 0; index < stage.area(); ++index)
        needs_own[index] = needs_own[index] || read.at(index, layer) != stage.at(index, layer);
    }
  }

  const Rows& definitions() const { return definitions_; }

 private:
  std::string own_letter(const Objects& objects) {
    constexpr std::string_view kSpare = "123456789abcdefghijklmnopqrstuvwxyz";
    constexpr unsigned kFirstIdeograph =
        0x20000;  // From here on are more letters than two boards have cells.
    std::string& letter = own_letters_[objects];
    if (!letter.empty()) return letter;
    do {
      const unsigned code = kFirstIdeograph + spares_tried_;
      const auto six_bits = [code](int shift) { return static_cast<char>(0x80 | (code >> shift & 0x3f)); };
      letter = spares_tried_ < kSpare.size() ? std::string{kSpare[spares_tried_]}
                                             : std::string{static_cast<char>(0xf0 | code >> 18), six_bits(12),
                                                           six_bits(6), six_bits(0)};
      ++spares_tried_;
    } while (std::ranges::count(script_.legend, letter, &LegendSymbol::folded) > 0);
    std::vector<std::string_view> names;
    for (const int object : objects) names.emplace_back(script_.objects[object].name);
    definitions_.push_back(fmt::format("({} = {})", letter, join(names, " and ")));
    return letter;
  }

  const Script& script_;
  std::map<Objects, std::string> own_letters_;
  unsigned spares_tried_ = 0;
  Rows definitions_;
};

}  // namespace

Objects Stage::objects_at(int index) const {
  Objects objects;
  for (int layer = 0; layer < layers; ++layer) {
    if (at(index, layer) != kNothing) objects.push_back(at(index, layer));
  }
  return objects;
}

bool Stage::holds(int index, const Kind& kind, const Script& script) const {
  const auto is_here = [&](int object) { return at(index, script.layer_of(object)) == object; };
  return kind.needs_all ? std::ranges::all_of(kind.objects, is_here)
                        : std::ranges::any_of(kind.objects, is_here);
}

Rows board_in(const Rows& rows) {
  return {rows.begin(),
          std::ranges::find_if(rows, [](const std::string& row) { return row.starts_with('('); })};
}

Rows with_open_cells_filled(const Script& script, Rows rows) {
  for (const char open : {'?', ' '}) {
    if (script.legend.empty() ||
        std::ranges::count(script.legend, std::string{open}, &LegendSymbol::letter) > 0)
      continue;
    for (std::string& row : rows) row = join(split(row, open), script.legend[0].letter);
  }
  return rows;
}

std::optional<Defect> find_position_defect(const Script& script, const Rows& rows) {
  Position position;
  return PositionReader(script).read(rows, position);
}

Position read_position(const Script& script, const Rows& rows) {
  Position position;
  if (const std::optional<Defect> defect = PositionReader(script).read(rows, position))
    throw InputError("the level is invalid: " + defect->cause);
  return position;
}

Rows rows_of(const Script& script, const Position& position) {
  PositionWriter writer(script);
  Rows rows = writer.board_of(position.stage);
  if ((script.commands & kRestart) != 0 && position.restart != position.stage) {
    for (const std::string& row : writer.board_of(position.restart))
      rows.push_back(fmt::format("{}{})", kRestartRow, row));
  }
  rows.insert(rows.end(), writer.definitions().begin(), writer.definitions().end());
  if (position.is_in_play && script.runs_rules_on_start) rows.emplace_back(kInPlay);
  if (position.is_won) rows.emplace_back(kWon);
  return rows;
}

}  // namespace levelsmith::puzzlescript

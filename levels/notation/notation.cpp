#include "levels/notation/notation.h"

#include <algorithm>

#include "levels/deeptrip/rules.h"
#include "levels/notation/number_notation.h"
#include "levels/notation/sokoban_notation.h"
#include "levels/puzzlescript/files.h"
#include "levels/puzzlescript/rules.h"
#include "levels/sokoban/rules.h"
#include "levels/tiles/rules.h"

namespace levelsmith {
namespace {

class NativeNotation : public Notation {
 public:
  explicit NativeNotation(const Rules& rules) : rules_(rules) {}

  const Rules& rules() const override { return rules_; }
  const RowSyntax& syntax() const override { return rules_; }
  bool is_native() const override { return true; }
  std::string describe() const override { return std::string(rules_.title()); }

 private:
  const Rules& rules_;
};

// What the native notation reads beside the legend's seven symbols.
std::vector<CellLegend::Spelling> sokoban_aliases() {
  return {{"S", 'S'}, {"p", '@'}, {"P", '+'}, {"b", '$'}, {"B", '*'}};
}

void add_legend(CellLegend legend, const Expectation& expected, std::vector<NotationPtr>& all) {
  legend.is_detected = legend.is_detected || legend.name == expected.likely_legend;
  const bool is_usual = legend.name == named_legends().front().name;
  if (is_usual && !expected.amends_legend() && expected.legend)
    all.push_back(native_notation(sokoban::rules()));
  if (is_usual && expected.amends_legend()) legend = with_spellings(std::move(legend), sokoban_aliases());
  legend = with_spellings(std::move(legend), expected.also);
  for (const Layout layout : kLayouts) {
    // That one is the native notation.
    if (is_usual && layout == Layout::kPacked && !expected.amends_legend()) continue;
    all.push_back(std::make_shared<SokobanNotation>(
        legend, layout, SokobanNotation::Reading{expected.is_map, expected.edge_is_wall}));
  }
}

}  // namespace

NotationPtr native_notation(const Rules& rules) {
  return std::make_shared<NativeNotation>(rules);
}

std::vector<NotationPtr> notations_for(std::span<const Rules* const> games, const Expectation& expected) {
  if (expected.script) return {puzzlescript::notation_of(expected.script)};
  std::vector<NotationPtr> all;
  if (expected.legend) {
    add_legend(*expected.legend, expected, all);
    return all;
  }
  for (const Rules* game : games) {
    const bool is_unreadable = game == &puzzlescript::rules() && games.size() > 1;
    if (!expected.amends_legend() && !is_unreadable) all.push_back(native_notation(*game));
  }
  for (const Rules* game : games) {
    if ((game == &tiles::rules() || game == &deeptrip::rules()) && !expected.amends_legend())
      add_number_notations(*game, games.size() == 1, all);
    if (game != &sokoban::rules()) continue;
    for (const CellLegend& legend : named_legends()) {
      if (!expected.is_map || !legend.read("?")) add_legend(legend, expected, all);
    }
  }
  return all;
}

bool ForeignNotation::is_whole(const Rows& lines) const {
  if (lines.empty()) return false;
  Level level;
  level.rows = lines;
  level.row_lines.resize(lines.size());
  translate(level);
  return !level.damage && rules().is_whole(level.rows);
}

}  // namespace levelsmith

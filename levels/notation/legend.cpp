#include "levels/notation/legend.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// Between commas, or else a character each.
std::vector<std::string_view> symbols_in(std::string_view text) {
  std::vector<std::string_view> symbols = split(text, ',');
  if (symbols.size() <= 2) return characters_of(text);  // A lone comma is a symbol itself.
  for (std::string_view& symbol : symbols) symbol = trim(symbol).empty() ? " " : trim(symbol);
  return symbols;
}

// `other_floors` are read as floor too.
CellLegend legend_of(std::string_view name, std::string_view symbols, Layout layout,
                     std::string_view other_floors = "") {
  CellLegend legend{std::string(name), {}, layout};
  for (const std::string_view symbol : symbols_in(symbols))
    legend.spellings.push_back({std::string(symbol), CellLegend::kPlain[legend.spellings.size()]});
  for (const char floor : other_floors) legend.spellings.push_back({{floor}, ' '});
  return legend;
}

// Many programs number their cells from 0 to 4, each in its own order.
CellLegend only_if_named(CellLegend legend) {
  legend.is_detected = false;
  return legend;
}

// For a symbol that an earlier release wrote under the legend's name.
CellLegend also_reading(CellLegend::Spelling spelling, CellLegend legend) {
  legend.spellings.push_back(std::move(spelling));
  return legend;
}

CellLegend without_outer_wall(CellLegend legend) {
  legend.lacks_outer_wall = true;
  return legend;
}

}  // namespace

// Where each comes from is in docs/notations.md.
std::span<const CellLegend> named_legends() {
  static const std::array all{
      legend_of("xsb", "# @$.*+", Layout::kPacked, "-_"),
      legend_of("gym", "0154236", Layout::kSpaced),
      legend_of("ragen", "#_PXO\u221aS", Layout::kPacked),
      also_reading({"+", '+'}, legend_of("textarena", "#_PXO\u221aS", Layout::kSpaced)),
      legend_of("reasoning-gym", "+-*@X$%", Layout::kSpaced),
      legend_of("lmgame", "# @$?*+", Layout::kPacked),
      only_if_named(legend_of("letslogic", "1023456", Layout::kPacked, "7")),
      only_if_named(without_outer_wall(legend_of("pcg-benchmark", "01234", Layout::kBracketed))),
  };
  return all;
}

std::optional<char> CellLegend::read(std::string_view symbol) const {
  const auto found = std::ranges::find(spellings, symbol, &Spelling::symbol);
  return found == spellings.end() ? std::nullopt : std::optional(found->plain);
}

const std::string* CellLegend::write(char plain) const {
  const auto found = std::ranges::find(spellings, plain, &Spelling::plain);
  return found == spellings.end() ? nullptr : &found->symbol;
}

bool CellLegend::is_numeric() const {
  return std::ranges::all_of(spellings, [](const Spelling& one) { return is_whole_number(one.symbol); });
}

CellLegend parse_legend(std::string_view text) {
  std::vector<std::string_view> names;
  for (const CellLegend& legend : named_legends()) {
    if (lower_case(text) == legend.name) return legend;
    names.emplace_back(legend.name);
  }
  const std::vector<std::string_view> symbols = symbols_in(text);
  const auto refuse = [&](std::string_view cause) {
    throw InputError(fmt::format(
        "'{}' is not one of {}, and {}. Give symbols in the order wall, floor, player, box, goal, "
        "and if there are such, box on goal and player on goal",
        printable(text), join(names, ", "), cause));
  };
  if (printable(text) != text) refuse("it has a control character");
  if (symbols.size() < CellLegend::kPlain.size() - 2 || symbols.size() > CellLegend::kPlain.size())
    refuse(fmt::format("it has {}", counted(std::ssize(symbols), "symbol")));
  for (const std::string_view symbol : symbols) {
    if (std::ranges::count(symbols, symbol) > 1)
      refuse(fmt::format("'{}' stands for two things in it", symbol));
  }
  // Symbols of several characters need separators in a board, as they do in the legend.
  const auto is_long = [](std::string_view symbol) { return symbol.size() > 1 && (symbol[0] & 0x80) == 0; };
  if (!std::ranges::any_of(symbols, is_long)) return legend_of(text, text, Layout::kPacked);
  return legend_of(text, text, std::ranges::count(symbols, " ") > 0 ? Layout::kSeparated : Layout::kSpaced);
}

CellLegend::Spelling parse_spelling(std::string_view text) {
  constexpr std::array<std::string_view, CellLegend::kPlain.size()> kRoles{
      "wall", "floor", "player", "box", "goal", "box-on-goal", "player-on-goal"};
  const std::size_t sign = text.rfind('=');
  if (sign == std::string_view::npos || sign == 0 || printable(text) != text)
    throw InputError(fmt::format("'{}' is not SYMBOL=ROLE, such as 0=wall", printable(text)));
  const auto* role = std::ranges::find(kRoles, lower_case(trim(text.substr(sign + 1))));
  if (role == kRoles.end())
    throw InputError(fmt::format("'{}' is not one of {}", text.substr(sign + 1), join(kRoles, ", ")));
  const std::string_view symbol = trim(text.substr(0, sign));
  return {std::string(symbol.empty() ? " " : symbol), CellLegend::kPlain[role - kRoles.begin()]};
}

CellLegend with_spellings(CellLegend legend, std::span<const CellLegend::Spelling> further) {
  for (const CellLegend::Spelling& spelling : further) {
    std::erase_if(legend.spellings,
                  [&](const CellLegend::Spelling& old) { return old.symbol == spelling.symbol; });
    legend.spellings.push_back(spelling);
  }
  return legend;
}

}  // namespace levelsmith

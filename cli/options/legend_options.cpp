#include "cli/options/legend_options.h"

#include "cli/options/options.h"
#include "cli/options/values.h"
#include "support/text.h"

namespace levelsmith::cli {

void WriteLegendOptions::add_options(CLI::App& command) {
  add_legend(command, "--write-legend", "How to spell Sokoban in the output (default: xsb)", legend_);
  add_value(command, "--write-layout", join(kLayoutNames, "|"),
            "How the cells of a row stand (default: as the legend's own programs have them)",
            [this](const std::string& text) {
              layout_ = kLayouts[parse_choice("--write-layout", text, kLayoutNames)];
            });
}

std::optional<SokobanNotation> WriteLegendOptions::notation() const {
  const CellLegend& plain = named_legends().front();
  const CellLegend legend = legend_.value_or(plain);
  const Layout layout = layout_.value_or(legend.layout);
  if (legend.name == plain.name && layout == plain.layout) return std::nullopt;
  return SokobanNotation(legend, layout);
}

}  // namespace levelsmith::cli

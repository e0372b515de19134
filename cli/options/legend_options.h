#pragma once

#include <CLI/CLI.hpp>
#include <optional>

#include "levels/notation/sokoban_notation.h"

namespace levelsmith::cli {

// --write-legend and --write-layout.
class WriteLegendOptions {
 public:
  void add_options(CLI::App& command);

  // Nothing for the plain symbols, packed.
  std::optional<SokobanNotation> notation() const;

 private:
  std::optional<CellLegend> legend_;
  std::optional<Layout> layout_;
};

}  // namespace levelsmith::cli

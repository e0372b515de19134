#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace levelsmith {

// How the cells of a row stand in a line.
enum class Layout : std::uint8_t {
  kSeparated,  // 0,1,0 or with semicolons, tabs or bars.
  kBracketed,  // [0, 1, 0] or ['#' '@'], with any brackets.
  kSpaced,     // 0 1 0
  kPacked,     // 010
};

// In the order in which they are tried, since a packed row can look like any.
constexpr std::array<Layout, 4> kLayouts{Layout::kSeparated, Layout::kBracketed, Layout::kSpaced,
                                         Layout::kPacked};
constexpr std::array<std::string_view, 4> kLayoutNames{"separated", "bracketed", "spaced", "packed"};

using Cells = std::vector<std::string>;

// The cells of a line, with " " for an empty one, or none if the line is not laid out so. Past the widest
// board it stops. The `symbols` that are expected tell where a long one ends, and whether a space can be one.
Cells split_cells(std::string_view line, Layout layout, std::span<const std::string> symbols);

std::string join_cells(const Cells& cells, Layout layout);

}  // namespace levelsmith

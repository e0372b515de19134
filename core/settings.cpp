#include "core/settings.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <random>

#include "levels/suite.h"
#include "support/error.h"
#include "support/system/file.h"

namespace levelsmith::core {

const Game& Settings::game_or_default() const {
  return game.empty() ? *games().front() : game_named(game);
}

ReadOptions Settings::read_options(Host& host) const {
  return {encoding, [&host](const std::string& message) { host.warn(message); },
          [&host](const std::string& message) { host.inform(message); }};
}

std::string_view Settings::sokoban_option() const {
  if (expected.legend) return "--legend";
  return expected.edge_is_wall ? "--edge" : "--also";
}

Variant Settings::variant_for(const Notes& header) const {
  return variant ? *variant : variant_of(header);
}

Notes Settings::header_with_variant(Notes header) const {
  const Variant wanted = variant_for(header);
  return with_variant(std::move(header), wanted);
}

std::size_t Settings::search_bytes() const {
  constexpr std::int64_t kMegabyte = 1 << 20;
  constexpr std::int64_t kUsualMost = 4096 * kMegabyte;
  constexpr std::int64_t kBesides = 16 * kMegabyte;
  const std::int64_t limit =
      megabytes ? *megabytes * kMegabyte : std::min(physical_memory_bytes() / 2, kUsualMost);
  // WebAssembly has addresses of 32 bits.
  return std::clamp<std::int64_t>(limit - kBesides, kMegabyte / 2,
                                  std::numeric_limits<std::ptrdiff_t>::max());
}

void Settings::refuse_foreign_options(const Game& wanted) const {
  const std::vector<std::string_view> own = wanted.options();
  for (const Game* other : games()) {
    for (const std::string_view name : other->options()) {
      if (named.contains(name) && std::ranges::count(own, name) == 0)
        throw InputError(fmt::format("--{} does not apply to {}", name, wanted.rules().name()));
    }
  }
}

void refuse_foreign_metric(std::string_view option, std::optional<Metric> metric, const Game& game) {
  const std::vector<Metric> metrics = game.engine().metrics();
  if (!metric || std::ranges::count(metrics, *metric) > 0) return;
  throw InputError(fmt::format("{} {} does not apply to {}; its optimum is {}", option, name_of(*metric),
                               game.rules().name(), name_of(metrics.front())));
}

void refuse_overwrite(const std::string& output, const std::string& input) {
  if (would_overwrite(output, input))
    throw InputError(fmt::format("{}: this output would overwrite {}", output, input));
}

std::uint64_t fresh_seed() {
  return std::random_device()();
}

}  // namespace levelsmith::core

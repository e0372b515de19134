#include "gen/run/prepare.h"

#include <array>
#include <atomic>

#include "support/hash.h"
#include "support/text.h"

namespace levelsmith {
namespace {

std::optional<std::string> narrow_ranges(const Game& game, Request& request, Budget& budget) {
  Counts fewest;
  for (const auto& [name, range] : request.pieces) fewest[name] = range.low;
  if (auto conflict = game.find_conflict(request, fewest, budget)) return conflict;
  for (auto& [name, range] : request.pieces) {
    // Fewer pieces fit wherever more do, so bisect.
    Counts trial = fewest;
    for (int fits = range.low, tried = range.high; fits < range.high; tried = (fits + range.high + 1) / 2) {
      trial[name] = tried;
      if (game.find_conflict(request, trial, budget)) {
        range.high = tried - 1;
      } else {
        fits = tried;
      }
    }
  }
  return std::nullopt;
}

std::uint64_t checksum_of(const Game& game, const Request& request) {
  std::string text = std::string(game.rules().name()) + join(options_of(request), " ");
  for (const Cell cell : request.bare) text += describe(cell);
  return hash_text(text);
}

}  // namespace

std::optional<std::string> prepare(const Game& game, Request& request, Budget& budget) {
  // Requests that were found to fit as they are. An environment asks for one level at a time, with only the
  // seed changed, and finding that out again would take as long as the level.
  static std::array<std::atomic<std::uint64_t>, 256> fitting;
  game.complete(request, budget);
  const std::uint64_t checksum = checksum_of(game, request);
  std::atomic<std::uint64_t>& slot = fitting[checksum % fitting.size()];
  if (slot == checksum) return std::nullopt;
  const auto asked = request.pieces;
  std::optional<std::string> conflict = narrow_ranges(game, request, budget);
  if (!conflict && request.pieces == asked) slot = checksum;
  return conflict;
}

}  // namespace levelsmith

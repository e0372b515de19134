#include "gen/run/variety.h"

#include "levels/orientation.h"
#include "support/hash.h"

namespace levelsmith {
namespace {

// The least hash over the orientations, of the board without the `dropped` pieces.
std::uint64_t fingerprint_without(const std::vector<Board>& images, PieceSet dropped) {
  std::uint64_t least = ~std::uint64_t{0};
  for (const Board& image : images) {
    std::uint64_t hash = dropped;
    std::optional<Cell> origin;
    for (int i = 0; i < image.area(); ++i) {
      const Cell cell = image.cell(i);
      const unsigned kept = image.at(cell) & ~dropped;
      if (kept == 0) continue;
      origin = origin.value_or(cell);
      hash = mix(hash + (kept << 20) + (cell.row - origin->row) * 1024 + (cell.column - origin->column));
    }
    least = std::min(least, hash);
  }
  return least;
}

}  // namespace

std::uint64_t fingerprint(const Rows& canonical) {
  std::uint64_t hash = 0;
  for (const std::string& row : canonical) hash = combine(hash, hash_text(row));
  return hash;
}

Fingerprints board_fingerprints(const Rows& canonical, Legend legend) {
  constexpr int kEnoughToTell = 6;  // Fewer pieces fall into the same pattern by chance.
  const Board board(canonical, legend);
  const std::vector<Board> images = orientations(board, board.count(Piece::kSnake) > 0);
  Fingerprints prints{fingerprint(canonical),
                      fingerprint_without(images, set_of(Piece::kPlayer, Piece::kBox)),
                      fingerprint_without(images, set_of(Piece::kPlayer, Piece::kGoal, Piece::kKey))};
  if (board.count(Piece::kBox) + board.count(Piece::kGoal) + board.count(Piece::kKey) >= kEnoughToTell) {
    prints.push_back(fingerprint_without(images, set_of(Piece::kPlayer, Piece::kWall)));
  }
  return prints;
}

void Variety::add(std::span<const std::uint64_t> prints) {
  for (std::size_t i = 0; i < prints.size(); ++i) seen_.insert(prints.subspan(i, 1));
}

std::optional<std::string_view> Variety::find_repetition(std::span<const std::uint64_t> prints) const {
  for (std::size_t i = 0; i < prints.size(); ++i) {
    if (seen_.find(prints.subspan(i, 1)) != search::kNoNode) return i == 0 ? "duplicate" : "near-twin";
  }
  return std::nullopt;
}

}  // namespace levelsmith

#include "levels/rules.h"

#include <fmt/format.h>

#include "support/text.h"

namespace levelsmith {

void Replay::stop_at(std::int64_t place, std::string_view move, std::string cause) {
  fault = fmt::format("move {} ('{}'): {}", place, printable(move), cause);
  obstacle = std::move(cause);
}

std::vector<std::string_view> Rules::split_moves(std::string_view moves) const {
  std::vector<std::string_view> single;
  for (std::size_t i = 0; i < moves.size(); ++i) single.push_back(moves.substr(i, 1));
  return single;
}

}  // namespace levelsmith

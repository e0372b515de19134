#pragma once

#include <string>

#include "gen/run/generator.h"

namespace levelsmith::core {

// The folder in which the shards of one run leave their suites: 0.sok, 1.sok and so on.
class ShardParts {
 public:
  explicit ShardParts(std::string folder) : folder_(std::move(folder)) {}

  // Makes the folder, and returns where this shard writes.
  std::string prepare_for(Shard shard) const;

  // The seed of the first part, if there is one.
  std::optional<std::uint64_t> seed() const;

  // Hands the parts' levels to the generator, and returns how many there were. Throws InputError for a part
  // of another run; without `same_seed`, each part may have its own.
  std::int64_t gather(const Game& game, const Request& request, bool same_seed, Generator& generator,
                      Budget& budget) const;

 private:
  std::vector<std::string> paths() const;

  std::string folder_;
};

}  // namespace levelsmith::core

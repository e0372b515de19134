#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "levels/rules.h"

namespace levelsmith::play {

// The shortest known way to win from each position that a solution has passed through, and positions proved
// lost. For any thread.
class SolutionCache {
 public:
  struct Known {
    std::optional<std::string> solution;  // Empty if the position is lost.
    bool from_solver = true;              // False until the solver has searched this position.
  };

  SolutionCache(const Rules& rules, Variant variant) : rules_(rules), variant_(std::move(variant)) {}

  std::optional<Known> find(const Rows& position);
  // The solution is as Replay::moves_played has it.
  void add(const Rows& position, const Known& known);

 private:
  struct Entry {
    std::shared_ptr<const std::string> solution;
    std::size_t skipped_bytes = 0;
    std::size_t moves_left = 0;
    bool from_solver = true;
  };

  // Returns whether the entry was news.
  bool keep(const Rows& position, const Entry& entry);

  const Rules& rules_;
  Variant variant_;
  std::mutex mutex_;
  std::unordered_map<std::string, Entry> entries_;
};

}  // namespace levelsmith::play

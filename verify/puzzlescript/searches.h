#pragma once

#include <memory>

#include "verify/puzzlescript/graph.h"

namespace levelsmith::puzzlescript {

// A way to choose which positions of a graph to expand. The graph knows when one has won.
class Explorer {
 public:
  virtual ~Explorer() = default;
  // Looks at one more position. Returns false if it has none left.
  virtual bool step() = 0;
};

// Breadth first, which proves the fewest moves.
class Sweep : public Explorer {
 public:
  Sweep(Graph& graph, Budget& budget);

  bool step() override;
  // No solution has fewer moves.
  search::Cost bound() const { return std::min(depth_ + 1, doubt_); }
  bool has_met_win() const { return has_met_win_; }

 private:
  Graph& graph_;
  MeteredVector<NodeId> layer_;
  MeteredVector<NodeId> next_layer_;
  std::size_t head_ = 0;
  Marks listed_;
  search::Cost depth_ = 0;
  search::Cost doubt_ = search::kHopeless;  // The moves up to the first that never ends.
  bool has_met_win_ = false;
};

// Those that look for any solution.
std::vector<std::unique_ptr<Explorer>> scouts_for(Graph& graph, Budget& budget);

}  // namespace levelsmith::puzzlescript

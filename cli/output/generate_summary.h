#pragma once

#include <optional>

#include "cli/output/terminal.h"
#include "gen/run/generator.h"
#include "gen/run/maximizer.h"

namespace levelsmith::cli {

// On standard error: candidates, rejections by cause and levels per grade, and what to relax if levels are
// missing.
void summarize(const Generator& generator, const Request& request, std::optional<Limit> limit, double seconds,
               Terminal& terminal);

void summarize(const Maximizer& maximizer, const Request& request, std::optional<Limit> limit, double seconds,
               Terminal& terminal);

// On standard error: each new best of a search, and now and then its board.
class BestSoFar {
 public:
  BestSoFar(const Maximizer& maximizer, const Request& request) : maximizer_(maximizer), request_(request) {}
  void show(double seconds, Terminal& terminal);

 private:
  const Maximizer& maximizer_;
  const Request& request_;
  std::optional<double> shown_;
  double drawn_at_ = 0;
};

}  // namespace levelsmith::cli

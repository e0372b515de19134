#include <fmt/format.h>

#include "cli/commands/command.h"
#include "core/options/request_options.h"
#include "core/report/json.h"
#include "core/report/summary.h"

namespace levelsmith::cli {
namespace {

class PlaceCommand : public Command {
 public:
  std::string_view summary() const override {
    return "Decide whether the missing pieces fit on a map, and place them";
  }
  std::vector<std::string_view> examples() const override {
    return {"place room.xsb --boxes 3",
            "place room.xsb --boxes 3 --solvable --count 5 --seed 1 -o levels.sok",
            "place room.lab --snakes 5 --dimacs room.cnf --proof room.drat"};
  }
  core::Options options() override { return with_json(core::options_for(request_), json_); }

  Outcome run(Host& host) override {
    settle_output(request_.output.path, json_);
    const std::unique_ptr<OutputFile> results = host.standard_output();
    const core::PlacingResult result = core::place(request_, host, [&](const core::Placement& placement) {
      if (json_) results->write(core::json_line(core::json_of(placement)));
    });
    const std::int64_t found = result.search.found;
    if (found == 0)
      results->write(json_ ? core::json_line(core::json_of(result))
                           : fmt::format("{}: {}\n", core::status_of(result), result.search.reason));
    results->flush();
    if (found > 0 && !request_.seed) host.tell(fmt::format("Seed: {}", result.map.seed));
    if (found > 0 && found < request_.pieces.count)
      host.tell(core::describe_shortfall(result, request_.pieces.count));
    if (!request_.proof_path.empty() && !result.search.proof_written)
      host.tell(fmt::format("No refutation, so {} is not written.", request_.proof_path));
    return result.outcome();
  }

 private:
  core::PlacingRequest request_;
  bool json_ = false;
};

}  // namespace

CommandPtr place_command() {
  return std::make_unique<PlaceCommand>();
}

}  // namespace levelsmith::cli

#include <fmt/format.h>

#include "cli/commands/command.h"
#include "core/options/request_options.h"
#include "core/report/json.h"

namespace levelsmith::cli {
namespace {

class FitCommand : public Command {
 public:
  std::string_view summary() const override { return "Fit a difficulty model to players' solve rates"; }
  std::vector<std::string_view> examples() const override {
    return {"fit solve-rates.tsv -o ours.model", "verify levels.sok --model ours.model --explain",
            "fit solve-rates.tsv --features box_changes,box_lines,decomposition"};
  }
  core::Options options() override { return with_json(core::options_for(request_), json_); }

  Outcome run(Host& host) override {
    const core::FitResult result = core::fit(request_, host);
    core::Json alone = core::Json::object();
    std::string table = fmt::format("{:<20}{:>7}{:>10}\n", "Feature alone", "Levels", "Spearman");
    for (const auto& [feature, levels, spearman] : result.alone) {
      alone[feature] = spearman;
      table += fmt::format("{:<20}{:>7}{:>10.3f}\n", feature, levels, spearman);
    }
    const std::string model = result.model.text();
    print(host, json_
                    ? core::json_line({{"levels", result.levels},
                                       {"alone", alone},
                                       {"cross_validated", result.cross_validated},
                                       {"model", model}})
                    : fmt::format(
                          "{}\n{}\nCross-validated Spearman correlation on {} levels, in {} folds: {:.3f}\n",
                          table, model, result.levels, request_.folds, result.cross_validated));
    return Outcome::kYes;
  }

 private:
  core::FitRequest request_;
  bool json_ = false;
};

}  // namespace

CommandPtr fit_command() {
  return std::make_unique<FitCommand>();
}

}  // namespace levelsmith::cli

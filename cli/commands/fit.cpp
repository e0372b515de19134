#include "verify/grading/fit.h"

#include <fmt/format.h>

#include "cli/commands/command.h"
#include "cli/input/solve_rates.h"
#include "cli/options/options.h"
#include "cli/options/values.h"
#include "cli/output/report.h"
#include "cli/output/terminal.h"
#include "gen/design/prove.h"
#include "support/file.h"
#include "support/in_order.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

constexpr const char* kFitExamples = R"(Examples:
  levelsmith fit solve-rates.tsv -o ours.model
  levelsmith verify levels.sok --model ours.model --explain
  levelsmith fit solve-rates.tsv --features box_changes,box_lines,decomposition)";

class FitCommand {
 public:
  explicit FitCommand(CLI::App& command) : parser_(command) {
    command
        .add_option("FILE", file_,
                    "A table with the columns level (rows joined by |), n_attempts and n_solved")
        ->required()
        ->type_name("");
    common_.add_game(command);
    command.add_option("--features", features_, "Those to weigh (default: those of the built-in model)")
        ->type_name("LIST");
    add_value(command, "--folds", "N", "For the cross-validation (default: 10)",
              [this](const std::string& text) {
                folds_ = static_cast<int>(parse_whole("--folds", text, 2, 1000));
              });
    command.add_option("-o,--output", output_, "Write the model, for --model")->type_name("FILE");
    common_.add_json(command);
    common_.add_jobs(command);
  }

  ExitCode run() {
    const Game& game = common_.game.empty() ? *games().front() : game_named(common_.game);
    refuse_foreign_options(parser_, game);
    const Engine& engine = game.engine();
    refuse_overwrite(output_, file_);
    std::optional<OutputFile> model_file;
    if (!output_.empty()) model_file.emplace(output_);
    const std::vector<Sample> samples = measure_all(engine);
    if (samples.empty()) throw InputError(fmt::format("{}: no usable level", file_));
    const Model shape = shape_for(engine, samples);
    const Model model = fit_model(samples, shape);
    const double validated = cross_validate(samples, shape, folds_);
    if (model_file) {
      model_file->write(model.text());
      model_file->commit();
    }
    OutputFile results("-");
    results.write(report(samples, model, validated));
    results.commit();
    return ExitCode::kYes;
  }

 private:
  std::vector<Sample> measure_all(const Engine& engine) const {
    struct Measured {
      std::optional<Sample> sample;
      std::string complaint;
    };
    const std::vector<SolveRate> rates =
        read_solve_rates(TextSource(file_, common_.read_options()), engine.rules(), common_.expected);
    std::vector<Sample> samples;
    Progress progress("levels", std::ssize(rates));
    std::size_t issued = 0;
    const auto next = [&] { return issued < rates.size() ? std::optional(&rates[issued++]) : std::nullopt; };
    const auto measure = [&](const SolveRate* rate) -> Measured {
      Budget budget;
      const Verdict verdict = solve_level(
          engine, rate->level, {Question::Aim::kOptimum, {}, common_.variant, kUsualExpansions}, budget);
      // People have won it, so only proof to the contrary leaves a level out.
      if (verdict.status == Status::kInvalid || verdict.status == Status::kUnsolvable ||
          (!verdict.solution && rate->successes == 0)) {
        return {
            {},
            fmt::format("{}:{}: left out as {}", file_, rate->level.row_lines[0], describe_verdict(verdict))};
      }
      return {Sample{engine.grade(rate->level.rows, common_.variant, Detail::kAll, budget).features,
                     rate->attempts, rate->successes},
              ""};
    };
    run_in_order(common_.jobs, rates.size() + 1, next, measure, [&](Measured measured) {
      const auto hidden = progress.hide();
      if (measured.sample) samples.push_back(std::move(*measured.sample));
      if (!measured.sample) complain(measured.complaint);
      progress.set(std::ssize(samples));
    });
    return samples;
  }

  static std::vector<std::string_view> feature_names(const std::vector<Sample>& samples) {
    std::vector<std::string_view> names;
    for (const Feature& feature : std::ranges::max(samples, {}, [](const Sample& sample) {
                                    return sample.features.size();
                                  }).features) {
      names.push_back(feature.name);
    }
    return names;
  }

  Model shape_for(const Engine& engine, const std::vector<Sample>& samples) const {
    const std::vector<std::string_view> known = feature_names(samples);
    Formula chosen;
    for (const std::string_view name : features_.empty() ? known : split(features_, ',')) {
      if (std::ranges::count(known, name) == 0) {
        throw InputError(
            fmt::format("--features: there is no '{}'; choose from {}", printable(name), join(known, ", ")));
      }
      chosen.terms.push_back({std::string(name), 0});
    }
    if (engine.model() == nullptr) return {chosen, chosen};
    return {features_.empty() ? engine.model()->exact : chosen, engine.model()->estimate};
  }

  std::string report(const std::vector<Sample>& samples, const Model& model, double validated) const {
    Json alone = Json::object();
    std::string table = fmt::format("{:<20}{:>7}{:>10}\n", "Feature alone", "Levels", "Spearman");
    for (const std::string_view name : feature_names(samples)) {
      std::vector<double> values;
      std::vector<double> failures;
      for (const Sample& sample : samples) {
        const Feature* feature = find_feature(sample.features, name);
        if (feature == nullptr) continue;
        values.push_back(feature->value);
        failures.push_back(sample.failure_rate());
      }
      alone[std::string(name)] = spearman(values, failures);
      table += fmt::format("{:<20}{:>7}{:>10.3f}\n", name, values.size(), spearman(values, failures));
    }
    if (common_.json)
      return json_line({{"levels", samples.size()},
                        {"alone", alone},
                        {"cross_validated", validated},
                        {"model", model.text()}});
    return fmt::format("{}\n{}\nCross-validated Spearman correlation on {} levels, in {} folds: {:.3f}\n",
                       table, model.text(), samples.size(), folds_, validated);
  }

  const CLI::App& parser_;
  CommonOptions common_;
  std::string file_;
  std::string features_;
  std::string output_;
  int folds_ = 10;
};

}  // namespace

Command add_fit(CLI::App& program) {
  CLI::App* command = program.add_subcommand("fit", "Fit a difficulty model to players' solve rates");
  command->footer(kFitExamples);
  return {command, [state = std::make_shared<FitCommand>(*command)] { return state->run(); }};
}

}  // namespace levelsmith::cli

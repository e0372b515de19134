#include "core/fit.h"

#include <fmt/format.h>

#include "core/files/solve_rates.h"
#include "core/report/summary.h"
#include "gen/design/prove.h"
#include "support/in_order.h"
#include "support/text.h"
#include "verify/grading/fit.h"

namespace levelsmith::core {
namespace {

std::vector<Sample> measure_all(const Engine& engine, const FitRequest& request, Host& host) {
  struct Measured {
    std::optional<Sample> sample;
    std::string complaint;
  };
  const Settings& settings = request.settings;
  const Variant variant = settings.variant.value_or(Variant{});
  const std::vector<SolveRate> rates = read_solve_rates(host.open(request.file, settings.read_options(host)),
                                                        engine.rules(), settings.expected);
  std::vector<Sample> samples;
  const std::unique_ptr<Progress> progress = host.start_progress("levels", std::ssize(rates));
  std::size_t issued = 0;
  const auto next = [&] { return issued < rates.size() ? std::optional(&rates[issued++]) : std::nullopt; };
  const auto measure = [&](const SolveRate* rate) -> Measured {
    Budget budget;
    const Verdict verdict =
        solve_level(engine, rate->level, {Question::Aim::kOptimum, {}, variant, kUsualExpansions}, budget);
    // People have won it, so only proof to the contrary leaves a level out.
    if (verdict.status == Status::kInvalid || verdict.status == Status::kUnsolvable ||
        (!verdict.solution && rate->successes == 0)) {
      return {{},
              fmt::format("{}:{}: left out as {}", request.file, rate->level.row_lines[0],
                          describe_verdict(verdict))};
    }
    return {Sample{engine.grade(rate->level.rows, variant, Detail::kAll, budget).features, rate->attempts,
                   rate->successes},
            ""};
  };
  run_in_order(settings.jobs, rates.size() + 1, next, measure, [&](Measured measured) {
    const auto hidden = progress->hide();
    if (measured.sample) samples.push_back(std::move(*measured.sample));
    if (!measured.sample) host.complain(measured.complaint);
    progress->set(std::ssize(samples));
  });
  return samples;
}

std::vector<std::string_view> feature_names(const std::vector<Sample>& samples) {
  std::vector<std::string_view> names;
  for (const Feature& feature :
       std::ranges::max(samples, {}, [](const Sample& sample) { return sample.features.size(); }).features) {
    names.push_back(feature.name);
  }
  return names;
}

Model shape_for(const Engine& engine, const std::vector<Sample>& samples, const std::string& features) {
  const std::vector<std::string_view> known = feature_names(samples);
  Formula chosen;
  for (const std::string_view name : features.empty() ? known : split(features, ',')) {
    if (std::ranges::count(known, name) == 0) {
      throw InputError(
          fmt::format("--features: there is no '{}'; choose from {}", printable(name), join(known, ", ")));
    }
    chosen.terms.push_back({std::string(name), 0});
  }
  if (engine.model() == nullptr) return {chosen, chosen};
  return {features.empty() ? engine.model()->exact : chosen, engine.model()->estimate};
}

FitResult::Alone correlation_of(std::string_view name, const std::vector<Sample>& samples) {
  std::vector<double> values;
  std::vector<double> failures;
  for (const Sample& sample : samples) {
    const Feature* feature = find_feature(sample.features, name);
    if (feature == nullptr) continue;
    values.push_back(feature->value);
    failures.push_back(sample.failure_rate());
  }
  return {std::string(name), values.size(), spearman(values, failures)};
}

}  // namespace

FitResult fit(const FitRequest& request, Host& host) {
  const Game& game = request.settings.game_or_default();
  request.settings.refuse_foreign_options(game);
  refuse_overwrite(request.model_path, request.file);
  std::optional<OutputFile> model_file;
  if (!request.model_path.empty()) model_file.emplace(request.model_path);
  const std::vector<Sample> samples = measure_all(game.engine(), request, host);
  if (samples.empty()) throw InputError(fmt::format("{}: no usable level", request.file));
  const Model shape = shape_for(game.engine(), samples, request.features);
  FitResult result{
      fit_model(samples, shape), samples.size(), cross_validate(samples, shape, request.folds), {}};
  for (const std::string_view name : feature_names(samples))
    result.alone.push_back(correlation_of(name, samples));
  if (model_file) {
    model_file->write(result.model.text());
    model_file->commit();
  }
  return result;
}

}  // namespace levelsmith::core

#include "verify/grading/model.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/error.h"
#include "support/portable_math.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::string_view kModelFormat = "levelsmith-model 1";

// The grades' bands are fixed in log-odds: easy starts at a failure rate of 22%, and expert at 43%.
constexpr double kLogOddsOfEasy = -1.25;
constexpr double kLogOddsOfExpert = -0.3;
constexpr double kPointsPerLogOdds =
    (floor_of(Grade::kExpert) - floor_of(Grade::kEasy)) / (kLogOddsOfExpert - kLogOddsOfEasy);

}  // namespace

bool Formula::applies_to(const std::vector<Feature>& features) const {
  return std::ranges::all_of(terms, [&](const Term& term) { return find_feature(features, term.feature); });
}

double Formula::log_odds(const std::vector<Feature>& features) const {
  double sum = intercept;
  for (const Term& term : terms)
    sum += term.weight * portable::log1p(find_feature(features, term.feature)->value);
  return sum;
}

void Model::apply(Difficulty& difficulty) const {
  difficulty.estimated = difficulty.estimated || !exact.applies_to(difficulty.features);
  const Formula& formula = difficulty.estimated ? estimate : exact;
  if (!formula.applies_to(difficulty.features))
    throw InputError("--model: it weighs features that this level does not have");
  for (Feature& feature : difficulty.features) {
    const auto term = std::ranges::find(formula.terms, feature.name, &Formula::Term::feature);
    feature.points =
        term == formula.terms.end() ? 0 : kPointsPerLogOdds * term->weight * portable::log1p(feature.value);
  }
  difficulty.base = floor_of(Grade::kEasy) + kPointsPerLogOdds * (formula.intercept - kLogOddsOfEasy);
  difficulty.add_up();
}

std::string Model::text() const {
  std::string text = fmt::format("{}\n", kModelFormat);
  for (const auto& [name, formula] : {std::pair{"exact", &exact}, {"estimate", &estimate}}) {
    text += fmt::format("{} intercept {:.4f}\n", name, formula->intercept);
    for (const Formula::Term& term : formula->terms)
      text += fmt::format("{} {} {:.4f}\n", name, term.feature, term.weight);
  }
  return text;
}

Model Model::parse(std::string_view text) {
  const std::vector<std::string_view> lines = split(text, '\n');
  if (trim(lines[0]) != kModelFormat) throw InputError(fmt::format("line 1: expected '{}'", kModelFormat));
  Model model;
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (trim(lines[i]).empty()) continue;
    const std::vector<std::string_view> words = split(trim(lines[i]), ' ');
    const std::optional<double> weight = parse_number<double>(words.back());
    if (words.size() != 3 || (words[0] != "exact" && words[0] != "estimate") || !weight ||
        !std::isfinite(*weight)) {
      throw InputError(fmt::format("line {}: expected 'exact' or 'estimate', a feature and a weight", i + 1));
    }
    Formula& formula = words[0] == "exact" ? model.exact : model.estimate;
    if (words[1] == "intercept") {
      formula.intercept = *weight;
    } else {
      formula.terms.push_back({std::string(words[1]), *weight});
    }
  }
  if (model.exact.terms.empty() || model.estimate.terms.empty())
    throw InputError("it needs both exact and estimate weights");
  return model;
}

}  // namespace levelsmith

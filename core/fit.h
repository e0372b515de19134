#pragma once

#include "core/settings.h"
#include "verify/grading/model.h"

namespace levelsmith::core {

struct FitRequest {
  Settings settings;
  std::string file;      // A table of levels and their solve rates.
  std::string features;  // Those to weigh, with commas between them. Empty for those of the built-in model.
  int folds = 10;
  std::string model_path;
};

struct FitResult {
  // How well one feature predicts the failure rates by itself.
  struct Alone {
    std::string feature;
    std::size_t levels;
    double spearman;
  };

  Model model;
  std::size_t levels;
  double cross_validated;
  std::vector<Alone> alone;
};

// Fits a difficulty model, and writes it if the request has a path for it. Throws InputError.
FitResult fit(const FitRequest& request, Host& host);

}  // namespace levelsmith::core

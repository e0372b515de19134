#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/report/json.h"

namespace levelsmith::cli {

using core::Json;

// One method on one level.
struct Trial {
  Json level;  // Its file, index, title, game and board.
  std::pair<int, std::string> size;
  std::string label;
  Json method;
  Verdict verdict;
  std::optional<std::int64_t> optimum;
  double megabytes = 0;
};

// Rows of named values, all with the same names. Every report is made from these.
using Table = std::vector<Json>;

class Comparison {
 public:
  void add(Trial trial) { trials_.push_back(std::move(trial)); }
  bool empty() const { return trials_.empty(); }

  Table by_level() const;
  Table by_size() const;
  Table in_total() const;

 private:
  Table summary(bool by_size) const;

  std::vector<Trial> trials_;
};

// Columns that only programs want are left out.
std::vector<std::string> readable_columns(const Table& table);
std::string cell_text(const Json& value);

std::string as_text(const Table& table);
std::string as_csv(const Table& table);
std::string as_html(const Comparison& comparison);

}  // namespace levelsmith::cli

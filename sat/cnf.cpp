#include "sat/cnf.h"

#include <fmt/format.h>

#include <algorithm>

namespace levelsmith::sat {

Literal Cnf::constraint(std::string description) {
  constraints_.push_back({variable(), std::move(description)});
  return variables_;
}

void Cnf::add(std::span<const Literal> clause) {
  if (std::ranges::find(clause, kTrue) != clause.end()) return;
  const std::size_t start = stream_.size();
  std::ranges::remove_copy(clause, std::back_inserter(stream_), kFalse);
  if (stream_.size() == start) stream_.push_back(kFalse);  // Not every DIMACS reader takes an empty clause.
  stream_.push_back(0);
}

Literal Cnf::any_of(Literals literals) {
  if (std::ranges::find(literals, kTrue) != literals.end()) return kTrue;
  std::erase(literals, kFalse);
  if (literals.size() <= 1) return literals.empty() ? kFalse : literals[0];
  const Literal any = variable();
  for (const Literal literal : literals) add({-literal, any});
  literals.push_back(-any);
  add(literals);
  return any;
}

Literal Cnf::all_of(Literals literals) {
  for (Literal& literal : literals) literal = -literal;
  return -any_of(std::move(literals));
}

std::string Cnf::dimacs(const std::vector<std::string>& comments) const {
  std::string text;
  for (const std::string& comment : comments) text += fmt::format("c {}\n", comment);
  for (const Constraint& rule : constraints_)
    text += fmt::format("c {} selects: {}\n", rule.selector, rule.description);
  text += fmt::format("p cnf {} {}\n", variables_, std::ranges::count(stream_, 0) + std::ssize(constraints_));
  for (const Constraint& rule : constraints_) text += fmt::format("{} 0\n", rule.selector);
  for (const Literal literal : stream_)
    text.append(std::to_string(literal)).append(literal == 0 ? "\n" : " ");
  return text;
}

}  // namespace levelsmith::sat

#include "sat/solver.h"

#include <algorithm>
#include <cadical.hpp>
#include <mutex>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/system/fork_safe_mutex.h"

namespace levelsmith::sat {
namespace {

std::unique_ptr<CaDiCaL::Solver> make_cadical() {
  const std::lock_guard lock(fork_safe_mutex<CaDiCaL::Solver>());  // The constructor rewrites a static table.

  return std::make_unique<CaDiCaL::Solver>();
}

}  // namespace

class Solver::Backend : public CaDiCaL::Terminator {
 public:
  explicit Backend(const Budget& budget) : budget_(budget) {}

  bool terminate() override { return budget_.exceeded().has_value(); }

  void set(const char* option, int value) const {
    if (!cadical->set(option, value)) throw std::logic_error(std::string("CaDiCaL has no option ") + option);
  }

  std::unique_ptr<CaDiCaL::Solver> cadical = make_cadical();

 private:
  const Budget& budget_;
};

Solver::Solver(const Cnf& cnf, Budget& budget, Constraints constraints, std::FILE* proof)
    : cnf_(cnf), budget_(budget), backend_(std::make_unique<Backend>(budget)) {
  CaDiCaL::Solver& cadical = *backend_->cadical;
  cadical.set("quiet", 1);      // Absent from builds that never print.
  cadical.set("profile", 0);    // The same; it reads the clock on every call.
  backend_->set("lucky", 0);    // Else the first model is always the same trivial one.
  backend_->set("phase", 0);    // Most cells hold no piece.
  backend_->set("reverse", 1);  // Decide cells, which come first, before the counters that follow from them.
  if (proof != nullptr) {
    backend_->set("binary", 0);
    cadical.trace_proof(proof, "proof");
  }
  cadical.connect_terminator(backend_.get());
  if (constraints == Constraints::kAssumed) return;
  cadical.reserve(cnf.variables());
  for (const Constraint& rule : cnf.constraints()) {
    cadical.add(rule.selector);
    cadical.add(0);
  }
}

Solver::~Solver() = default;

void Solver::load_new_clauses() {
  if (loaded_ == cnf_.stream().size()) return;
  backend_->cadical->reserve(cnf_.variables());
  while (loaded_ < cnf_.stream().size()) {
    const Literal literal = cnf_.stream()[loaded_++];
    backend_->cadical->add(literal);
    if (literal == 0) budget_.tick(20);
  }
}

Answer Solver::solve(std::span<const Literal> assumptions, std::optional<int> most_conflicts) {
  constexpr int kSatisfiable = 10;
  constexpr int kUnsatisfiable = 20;
  load_new_clauses();
  budget_.tick(cnf_.variables());
  CaDiCaL::Solver& cadical = *backend_->cadical;
  for (const Literal assumption : assumptions) cadical.assume(assumption);
  if (most_conflicts) cadical.limit("conflicts", *most_conflicts);
  const int answer = cadical.solve();
  if (answer == kSatisfiable) return Answer::kSatisfiable;
  if (answer == kUnsatisfiable) return Answer::kUnsatisfiable;
  budget_.check();
  return Answer::kUnknown;
}

// The last wish in a failed set cannot hold with the earlier ones. That stays true only while those are all
// kept, so a refusal takes back the refusals after it.
Answer Solver::solve_near(const Literals& demands, Literals& wishes, int most_refusals,
                          std::optional<int> most_conflicts) {
  std::vector<std::size_t> refused;  // Places among the wishes, rising.
  const auto is_kept = [&](std::size_t place) { return !std::ranges::binary_search(refused, place); };
  for (;;) {
    // One refusal too many is certain once the wishes that are kept before it can hold.
    const bool too_many = std::ssize(refused) > most_refusals;
    std::size_t end = too_many ? refused.back() : wishes.size();
    Literals assumptions = demands;
    for (std::size_t place = 0; place < end; ++place) {
      if (is_kept(place)) assumptions.push_back(wishes[place]);
    }
    const Answer answer = solve(assumptions, most_conflicts);
    if (answer == Answer::kSatisfiable && !too_many) {
      wishes.assign(assumptions.begin() + std::ssize(demands), assumptions.end());
      return answer;
    }
    if (answer != Answer::kUnsatisfiable) return Answer::kUnknown;
    while (end > 0 && !(is_kept(end - 1) && failed(wishes[end - 1]))) --end;
    if (end == 0) return answer;
    std::erase_if(refused, [&](std::size_t place) { return place >= end; });
    refused.push_back(end - 1);
  }
}

Answer Solver::solve_nearest(const Literals& demands, Literals& wishes, int most_refusals,
                             const std::function<Literals(const Literals&)>& tie_breaks, int most_ties,
                             std::optional<int> most_conflicts) {
  const Answer answer = solve_near(demands, wishes, most_refusals, most_conflicts);
  if (answer != Answer::kSatisfiable) return answer;
  Literals held = demands;
  held.insert(held.end(), wishes.begin(), wishes.end());
  Literals further = tie_breaks(held);
  return further.empty() ? answer : solve_near(held, further, most_ties, most_conflicts);
}

bool Solver::holds(Literal literal) const {
  if (is_constant(literal)) return literal == kTrue;
  // Releases differ in what val() says of a negative literal.
  return (backend_->cadical->val(std::abs(literal)) > 0) == (literal > 0);
}

bool Solver::failed(Literal assumption) const {
  return backend_->cadical->failed(assumption);
}

}  // namespace levelsmith::sat

#pragma once

#include <string>
#include <vector>

#include "levels/level.h"
#include "sat/solver.h"
#include "support/error.h"
#include "support/random.h"
#include "verify/verdict.h"

namespace levelsmith {

// A map or template that cannot be filled in. The message lacks the file's name.
class MapError : public InputError {
 public:
  using InputError::InputError;
  explicit MapError(const Defect& defect) : InputError(defect.cause), cells_(defect.cells) {}
  // With the line of the map's file.
  MapError(const Level& map, const Defect& defect) : InputError(map.locate(defect)), cells_(defect.cells) {}

  // Those that the message names.
  const std::vector<Cell>& cells() const { return cells_; }

 private:
  std::vector<Cell> cells_;
};

// A map with pieces still to place, as a formula.
class Instance {
 public:
  virtual ~Instance() = default;

  // What it has inferred beyond the request, in lines for the user.
  virtual std::vector<std::string> describe() const { return {}; }
  virtual const sat::Cnf& cnf() const = 0;
  virtual std::vector<std::string> variable_names() const = 0;
  virtual std::string explain(const std::vector<sat::Constraint>& conflict) const = 0;

  // A random placement to steer the solver by. It need not be legal.
  virtual sat::Literals wishes(Random& random) const = 0;
  // Further wishes, which settle all that the `held` literals leave open.
  virtual sat::Literals tie_breaks(const sat::Literals& held, Random& random) const = 0;
  virtual Rows read(const sat::Solver& solver) const = 0;

  // Adds a clause against this placement, and one against all that share the verdict's deadlock, if it has
  // one.
  virtual void exclude(const Rows& placed, const Verdict& verdict) = 0;
};

}  // namespace levelsmith

#pragma once

#include "gen/place/instance.h"
#include "gen/puzzlescript/brief.h"

namespace levelsmith::puzzlescript {

// A brief on a site, with a variable for each symbol that each cell may have. The legend's symbols keep to
// the layers, so one symbol a cell does too.
class SymbolFormula : public Instance {
 public:
  SymbolFormula(std::shared_ptr<const Brief> brief, Site site);

  const Site& site() const { return site_; }
  sat::Literals literals_of(const Sketch& sketch) const;
  Sketch sketch_in(const sat::Solver& solver) const;

  std::vector<std::string> describe() const override { return brief_->describe(site_.drawn.size()); }
  const sat::Cnf& cnf() const override { return cnf_; }
  std::vector<std::string> variable_names() const override;
  std::string explain(const std::vector<sat::Constraint>& conflict) const override;
  sat::Literals wishes(Random& random) const override;
  sat::Literals tie_breaks(const sat::Literals& held, Random& random) const override;
  Rows read(const sat::Solver& solver) const override { return sketch_in(solver).rows(*brief_->script); }
  void exclude(const Rows& placed, const Verdict& verdict) override;

 private:
  sat::Literal at(int index, int symbol) const { return literals_[index][symbol]; }
  sat::Literal holds(int index, const Objects& objects);
  void add_counts();
  void add_contact(const Contact& contact);

  std::shared_ptr<const Brief> brief_;
  Site site_;
  sat::Cnf cnf_;
  std::vector<sat::Literals> literals_;
};

}  // namespace levelsmith::puzzlescript

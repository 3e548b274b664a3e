// Sums of products as constraints and objectives. A product is a hidden variable that is equivalent to it.
#pragma once

#include "formats/opb/parser.h"

namespace circlet {

// `constant` plus the factors of the true literals.
struct LinearSum {
  struct Term {
    WeightSum factor;
    Lit lit;
  };

  std::vector<Term> terms;
  WeightSum constant = 0;

  // Of the factors, without their signs.
  WeightSum magnitude() const;
};

class OpbSums {
 public:
  OpbSums(const Symbols& names, Problem& problem) : names_(names), problem_(problem) {}

  LinearSum linearised(const OpbStatement& statement);

  // That `sign` times the sum is at least `bound`, unless `escape` is true. The sum's magnitude must fit a
  // Weight.
  void addAtLeast(const LinearSum& sum, int sign, WeightSum bound, int statement, Lit escape = {});

  // Makes members of the terms of `sign` times the sum. Returns what that exceeds a result's weight by.
  WeightSum minimize(const LinearSum& sum, int sign);

  void nameAtoms();

 private:
  Lit literalOf(Lit named) const { return Lit::of(variables_[named.var()], named.positive()); }
  Lit productOf(LitSpan named);
  void addUnnamedMember(Lit member, WeightSum weight, const Lits& named);

  const Symbols& names_;
  Problem& problem_;
  std::vector<Var> variables_;    // by name
  std::map<Lits, Var> products_;  // by their literals over names
};

}  // namespace circlet

#include "formats/opb/sums.h"

#include <algorithm>

#include "reading/natural_order.h"
#include "work/stable_sort.h"

namespace circlet {

WeightSum LinearSum::magnitude() const {
  WeightSum total = 0;
  for (const Term& term : terms) total += term.factor < 0 ? -term.factor : term.factor;
  return total;
}

LinearSum OpbSums::linearised(const OpbStatement& statement) {
  while (sizeOf(variables_) < names_.size()) variables_.push_back(problem_.addVariable(Role::Vary));
  LinearSum sum;
  sum.terms.reserve(statement.terms.size());
  for (const OpbStatement::Term& term : statement.terms) {
    const LitSpan lits = statement.litsOf(term);
    if (lits.empty()) {
      sum.constant += term.factor;
    } else {
      sum.terms.push_back({term.factor, lits.size() == 1 ? literalOf(lits[0]) : productOf(lits)});
    }
  }
  return sum;
}

Lit OpbSums::productOf(LitSpan named) {
  const auto [entry, isNew] = products_.try_emplace(Lits(named.begin(), named.end()));
  if (!isNew) return Lit::of(entry->second);
  entry->second = problem_.addVariable(Role::Hidden);
  const Lit product = Lit::of(entry->second);
  Lits unlessOneIsFalse{product};
  for (const Lit lit : named) {
    problem_.constraints.addClause({~product, literalOf(lit)});
    unlessOneIsFalse.push_back(~literalOf(lit));
  }
  problem_.constraints.add({.lits = unlessOneIsFalse});
  return product;
}

void OpbSums::addAtLeast(const LinearSum& sum, int sign, WeightSum bound, int statement, Lit escape) {
  Lits lits;
  std::vector<Weight> weights;
  bound -= sign * sum.constant;
  for (const LinearSum::Term& term : sum.terms) {
    // -w * x is w * ~x - w.
    const auto factor = static_cast<Weight>(sign * term.factor);
    lits.push_back(factor < 0 ? ~term.lit : term.lit);
    weights.push_back(std::abs(factor));
    bound -= std::min<Weight>(factor, 0);
  }
  if (bound > INT64_MAX) return problem_.constraints.add({.escape = escape, .statement = statement});
  problem_.constraints.add({.lits = lits,
                            .bound = static_cast<Weight>(std::max<WeightSum>(bound, 0)),
                            .escape = escape,
                            .statement = statement,
                            .weights = weights});
}

WeightSum OpbSums::minimize(const LinearSum& sum, int sign) {
  std::map<Var, LinearSum::Term> totals;  // each over the literal that came first
  WeightSum offset = sign * sum.constant;
  for (const LinearSum::Term& term : sum.terms) {
    LinearSum::Term& total = totals.try_emplace(term.lit.var(), LinearSum::Term{0, term.lit}).first->second;
    total.factor += total.lit == term.lit ? sign * term.factor : -sign * term.factor;
    if (total.lit != term.lit) offset += sign * term.factor;
  }
  std::map<Var, const Lits*> factorsOf;
  for (const auto& [named, var] : products_) factorsOf[var] = &named;
  for (const auto& [var, total] : totals) {
    const bool negative = total.factor < 0;
    const Lit member = negative ? ~total.lit : total.lit;
    const WeightSum weight = negative ? -total.factor : total.factor;
    if (negative) offset += total.factor;
    if (const auto product = factorsOf.find(var); product != factorsOf.end()) {
      addUnnamedMember(member, weight, *product->second);
    } else {
      problem_.roles[var] = member.positive() ? Role::Minimize : Role::Maximize;
      problem_.ofAtoms.setWeight(var, weight);
    }
  }
  return offset;
}

// Such a member is listed where its variable is true, so a negated product needs one of its own.
void OpbSums::addUnnamedMember(Lit member, WeightSum weight, const Lits& named) {
  std::string label;
  for (const Lit lit : named)
    label.append(label.empty() ? "" : "*").append(lit.positive() ? "" : "~").append(names_[lit.var()]);
  Var var = member.var();
  if (!member.positive()) {
    var = problem_.addVariable(Role::Hidden);
    problem_.constraints.addClause({Lit::of(var), ~member});
    problem_.constraints.addClause({~Lit::of(var), member});
    label = "~(" + label + ')';
  }
  problem_.roles[var] = Role::Minimize;
  problem_.ofAtoms.setWeight(var, weight);
  problem_.unnamedMembers.push_back(var);
  problem_.labels[sizeOf(problem_.unnamedMembers)] = std::move(label);
}

void OpbSums::nameAtoms() {
  for (int name = 0; name < sizeOf(variables_); ++name)
    problem_.atoms.push_back({std::string(names_[name]), Lit::of(variables_[name])});
  stableSort(problem_.atoms.begin(), problem_.atoms.end(),
             [](const Atom& a, const Atom& b) { return naturallyBefore(a.name, b.name); });
}

}  // namespace circlet

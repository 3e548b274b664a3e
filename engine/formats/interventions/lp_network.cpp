#include "formats/interventions/lp_network.h"

#include "formats/interventions/rules.h"

namespace circlet {
namespace {

class LpNetworkReader {
 public:
  explicit LpNetworkReader(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  Network read(std::string_view text) {
    forEachRule(text, diagnostics_, [&](const Rule& rule) { collect(rule); });
    // Facts may come in any order, so names are resolved only now.
    if (!diagnostics_.failed()) assemble();
    return std::move(network_);
  }

 private:
  struct SignedName {
    Term node;
    bool sign;
  };

  void collect(const Rule& rule) {
    const auto term = [&](int index) -> const Term& { return rule.head->terms[index]; };
    if (rule.isFact("variable", 1) || rule.isFact("input", 1)) {
      network_.findOrAdd(term(0).text);
    } else if (rule.isFact("formula", 2)) {
      formulas_.emplace_back(term(0), term(1).text);
    } else if (rule.isFact("dnf", 2)) {
      disjunctions_[term(0).text].push_back(term(1).text);
    } else if (rule.isFact("clause", 3)) {
      const std::optional<bool> sign = signOf(term(2), diagnostics_);
      if (sign) conjunctions_[term(0).text].push_back({term(1), *sign});
    } else {
      diagnostics_.error(
          rule.span,
          "a network may have only the facts variable(V), input(V), formula(V,D), dnf(D,C) and "
          "clause(C,V,S); a name with a capital letter needs quotes");
    }
  }

  void assemble() {
    FormulaPool& pool = network_.formulas;
    std::map<std::string, Formula> terms;
    for (const auto& [name, members] : conjunctions_) {
      std::vector<Formula> literals;
      for (const SignedName& member : members) {
        const Formula node = pool.variable(nodeNamed(member.node));
        literals.push_back(member.sign ? node : ~node);
      }
      terms.emplace(name, pool.allOf(literals));
    }
    std::map<std::string, Formula> dnfs;
    for (const auto& [name, members] : disjunctions_) {
      std::vector<Formula> alternatives;
      for (const std::string& member : members)
        alternatives.push_back(terms.contains(member) ? terms[member] : pool.constant(true));
      dnfs.emplace(name, pool.anyOf(alternatives));
    }
    std::map<Var, std::string> given;
    for (const auto& [node, dnf] : formulas_) {
      const Var var = nodeNamed(node);
      if (given.try_emplace(var, dnf).first->second != dnf)
        diagnostics_.error(node.span, quote(node.text) + " has two formulas");
      network_.setFormula(var, dnfs.contains(dnf) ? dnfs[dnf] : pool.constant(false));
    }
  }

  Var nodeNamed(const Term& term) {
    if (!network_.find(term.text)) {
      diagnostics_.error(term.span, "unknown node " + quote(term.text) + ": no variable(…) fact declares it");
    }
    return network_.findOrAdd(term.text);
  }

  Diagnostics& diagnostics_;
  Network network_;
  std::vector<std::pair<Term, std::string>> formulas_;
  std::map<std::string, std::vector<std::string>> disjunctions_;
  std::map<std::string, std::vector<SignedName>> conjunctions_;
};

}  // namespace

Network readLpNetwork(std::string_view text, Diagnostics& diagnostics) {
  return LpNetworkReader(diagnostics).read(text);
}

}  // namespace circlet

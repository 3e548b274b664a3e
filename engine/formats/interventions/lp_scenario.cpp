#include "formats/interventions/lp_scenario.h"

#include <algorithm>
#include <set>

#include "formats/interventions/rules.h"
#include "reading/natural_order.h"

namespace circlet {
namespace {

constexpr int64_t kLongestRange = 10'000;

// candidate(V) :- variable(V), with or without "not goal(V)" and "not constrained(V)".
struct CandidateRule {
  bool exceptGoals = false;
  bool exceptConstrained = false;
};

std::optional<CandidateRule> asCandidateRule(const Rule& rule) {
  if (!rule.head || rule.head->negated || !rule.head->is("candidate", 1)) return std::nullopt;
  const Term& variable = rule.head->terms[0];
  CandidateRule result;
  bool ranges = false;
  for (const RuleAtom& atom : rule.body) {
    if (atom.terms.size() != 1 || atom.terms[0].kind != Term::Kind::Variable ||
        atom.terms[0].text != variable.text)
      return std::nullopt;
    if (atom.predicate == "variable" && !atom.negated) {
      ranges = true;
    } else if (atom.predicate == "goal" && atom.negated) {
      result.exceptGoals = true;
    } else if (atom.predicate == "constrained" && atom.negated) {
      result.exceptConstrained = true;
    } else {
      return std::nullopt;
    }
  }
  return ranges ? std::optional(result) : std::nullopt;
}

bool forbidsNode(const Rule& rule) {
  return !rule.head && rule.body.size() == 1 && !rule.body[0].negated && rule.body[0].is("intervention", 1) &&
         rule.body[0].terms[0].kind == Term::Kind::Constant;
}

class LpScenarioReader {
 public:
  LpScenarioReader(const Network& network, Diagnostics& diagnostics)
      : network_(network), diagnostics_(diagnostics), uses_(network.nodes.size()) {}

  Experiment read(std::string_view text) {
    forEachRule(text, diagnostics_, [&](const Rule& rule) { collect(rule); });
    Experiment experiment;
    for (auto& [name, entry] : scenarios_) {
      if (!entry.declared)
        diagnostics_.error(entry.firstUse,
                           "unknown scenario " + quote(name) + ": no scenario(…) fact declares it");
      entry.scenario.name = name;
      experiment.scenarios.push_back(std::move(entry.scenario));
    }
    for (const NodeUse& use : uses_) {
      const auto admits = [&](CandidateRule rule) {
        return !(rule.exceptGoals && use.goal) && !(rule.exceptConstrained && use.constrained);
      };
      experiment.candidates.push_back(!use.forbidden &&
                                      (use.listed || std::any_of(rules_.begin(), rules_.end(), admits)));
    }
    if (rules_.empty() &&
        std::none_of(uses_.begin(), uses_.end(), [](const NodeUse& use) { return use.listed; }) &&
        !diagnostics_.failed()) {
      diagnostics_.warning({}, "there is no candidate rule, so no node may be clamped");
    }
    return experiment;
  }

 private:
  struct NodeUse {
    bool goal = false;
    bool constrained = false;
    bool listed = false;
    bool forbidden = false;
  };

  struct Entry {
    Span firstUse;
    bool declared = false;
    Scenario scenario = {};
  };

  void collect(const Rule& rule) {
    if (rule.isFact("scenario", 1, true)) {
      for (Entry* const entry : scenariosOf(rule.head->terms[0])) entry->declared = true;
    } else if (rule.isFact("goal", 3, true) || rule.isFact("constrained", 3, true)) {
      collectSigned(*rule.head);
    } else if (rule.isFact("candidate", 1)) {
      if (const std::optional<Var> node = nodeNamed(rule.head->terms[0])) uses_[*node].listed = true;
    } else if (forbidsNode(rule)) {
      if (const std::optional<Var> node = nodeNamed(rule.body[0].terms[0])) uses_[*node].forbidden = true;
    } else if (const std::optional<CandidateRule> candidates = asCandidateRule(rule)) {
      rules_.push_back(*candidates);
    } else {
      diagnostics_.error(
          rule.span,
          "a scenario file may have only scenario(Z), constrained(Z,V,S), goal(Z,V,S), the "
          "candidate rule and \":- intervention(v)\"; a name with a capital letter needs quotes");
    }
  }

  void collectSigned(const RuleAtom& fact) {
    const bool goal = fact.predicate == "goal";
    // Published scenario files, the paper's among them, constrain nodes that their networks lack.
    if (!goal && !network_.find(fact.terms[1].text)) {
      if (!strangers_.insert(fact.terms[1].text).second) return;
      diagnostics_.warning(fact.terms[1].span,
                           "unknown node " + quote(fact.terms[1].text) + ": constraining it has no effect");
      return;
    }
    const std::optional<Var> node = nodeNamed(fact.terms[1]);
    const std::optional<bool> sign = signOf(fact.terms[2], diagnostics_);
    if (!node || !sign) return;
    (goal ? uses_[*node].goal : uses_[*node].constrained) = true;
    for (Entry* const entry : scenariosOf(fact.terms[0])) {
      if (goal) {
        entry->scenario.goals.push_back(Lit::of(*node, *sign));
      } else if (entry->scenario.constraints.try_emplace(*node, *sign).first->second != *sign) {
        diagnostics_.error(fact.span,
                           quote(fact.terms[1].text) + " is constrained to both signs in one scenario");
        return;
      }
    }
  }

  std::vector<Entry*> scenariosOf(const Term& term) {
    std::vector<Entry*> entries;
    const auto add = [&](const std::string& name) {
      entries.push_back(&scenarios_.try_emplace(name, Entry{term.span}).first->second);
    };
    if (term.kind != Term::Kind::Range) {
      add(term.text);
    } else if (term.to < term.from || term.to - term.from >= kLongestRange) {
      diagnostics_.error(term.span, "a range must ascend, and may have at most 10,000 scenarios");
    } else {
      for (int64_t number = term.from; number <= term.to; ++number) add(std::to_string(number));
    }
    return entries;
  }

  std::optional<Var> nodeNamed(const Term& term) {
    const std::optional<Var> node = network_.find(term.text);
    if (!node)
      diagnostics_.error(term.span, "unknown node " + quote(term.text) + ": the network does not have it");
    return node;
  }

  const Network& network_;
  Diagnostics& diagnostics_;
  std::vector<NodeUse> uses_;
  std::map<std::string, Entry, decltype(&naturallyBefore)> scenarios_{naturallyBefore};
  std::vector<CandidateRule> rules_;
  std::set<std::string> strangers_;
};

}  // namespace

bool isLpScenario(std::string_view text) {
  Diagnostics ignored;
  bool found = false;
  forEachRule(text, ignored, [&](const Rule& rule) {
    found |= rule.head && (rule.head->is("scenario", 1) || rule.head->is("goal", 3));
  });
  return found;
}

Experiment readLpScenario(std::string_view text, const Network& network, Diagnostics& diagnostics) {
  return LpScenarioReader(network, diagnostics).read(text);
}

}  // namespace circlet

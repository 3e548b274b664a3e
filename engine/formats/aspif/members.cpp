#include "formats/aspif/members.h"

#include <algorithm>
#include <set>

#include "logic/atom_names.h"
#include "reading/natural_order.h"
#include "reading/symbols.h"
#include "work/stable_sort.h"

namespace circlet {
namespace {

class MemberChooser {
 public:
  MemberChooser(const Program& program, Definitions& definitions, Problem& problem, Diagnostics& diagnostics)
      : program_(program), definitions_(definitions), problem_(problem), diagnostics_(diagnostics) {}

  void byPatterns(const std::vector<Program::Pattern>& patterns) {
    std::map<std::string_view, Var> terms;
    for (const Atom& atom : problem_.atoms) terms.emplace(atom.name, atom.lit.var());
    for (const Program::Pattern& pattern : patterns) {
      const bool isTerm = terms.contains(pattern.text);
      // As in a role line, the parenthesis after a last "*" only closes it.
      std::string_view entry = pattern.text;
      if (!isTerm && entry.ends_with("*)")) entry.remove_suffix(1);
      const std::string_view start = isTerm ? entry : stemOf(entry);
      bool matched = false;
      for (auto term = terms.lower_bound(start); term != terms.end() && term->first.starts_with(start);
           ++term) {
        if (isTerm ? term->first != entry : !matches(entry, term->first)) continue;
        Role& role = problem_.roles[term->second];
        if (role != Role::Vary && role != pattern.role)
          return diagnostics_.error(pattern.span,
                                    quote(term->first) + " cannot be both minimised and maximised");
        role = pattern.role;
        matched = true;
      }
      if (!matched) warnOfNoMatch(pattern, terms);
    }
  }

  void byCosts() {
    // The highest priority comes first.
    std::map<std::pair<int64_t, int32_t>, WeightSum> weights;
    for (const auto& [priority, lit, weight, span] : program_.costs)
      weights[{-int64_t{priority}, (weight < 0 ? ~lit : lit).index()}] += std::abs(weight);
    std::set<int64_t> levels;
    for (const auto& [key, weight] : weights) {
      levels.insert(key.first);
      add(Lit::fromIndex(key.second), weight, sizeOf(levels) - 1);
    }
    if (levels.size() > 1) problem_.levelCount = sizeOf(levels);
  }

  // Of two for one atom, that with the higher priority counts, and else the later.
  void byHeuristics() {
    std::map<Var, Program::Heuristic> chosen;
    for (const Program::Heuristic& heuristic : program_.heuristics) {
      Program::Heuristic& entry = chosen.try_emplace(heuristic.preferred.var(), heuristic).first->second;
      if (heuristic.priority >= entry.priority) entry = heuristic;
    }
    for (const auto& entry : chosen) add(~entry.second.preferred, 1, 0);
  }

 private:
  void warnOfNoMatch(const Program::Pattern& pattern, const std::map<std::string_view, Var>& terms) {
    const std::string start = pattern.text.substr(0, pattern.text.find_first_of("/(*")) + "(";
    const auto next = terms.lower_bound(start);
    const bool isPredicate =
        pattern.text.find('(') == std::string::npos && next != terms.end() && next->first.starts_with(start);
    diagnostics_.warning(
        pattern.span, quote(pattern.text) + " matches no shown term" +
                          (isPredicate ? "; for all of that predicate, write " + quote(start + "*)") : ""));
  }

  // A variable can be one member only, and an unnamed one is listed where it is true.
  void add(Lit member, WeightSum weight, int level) {
    Var var = member.var();
    const Role role = problem_.roles[var];
    if (role != Role::Vary) {
      if (role != Role::Hidden || !member.positive()) var = definitions_.disjunction({member});
      problem_.unnamedMembers.push_back(var);
      problem_.labels[sizeOf(problem_.unnamedMembers)] =
          (member.positive() ? "#" : "not #") + std::to_string(program_.atoms[member.var()].number);
    }
    problem_.roles[var] = role == Role::Vary && !member.positive() ? Role::Maximize : Role::Minimize;
    problem_.ofAtoms.setWeight(var, weight);
    problem_.ofAtoms.setLevel(var, level);
  }

  const Program& program_;
  Definitions& definitions_;
  Problem& problem_;
  Diagnostics& diagnostics_;
};

}  // namespace

void showTerms(const Program& program, Definitions& definitions, Problem& problem) {
  Symbols terms;
  std::vector<Lits> conditions;
  for (const Program::Output& output : program.outputs) {
    const int term = terms.intern(output.term);
    conditions.resize(terms.size());
    conditions[term].push_back(definitions.conjunction(output.condition));
  }
  for (int term = 0; term < terms.size(); ++term) {
    const Lit first = conditions[term][0];
    const bool isAtom = conditions[term].size() == 1 && first.exists() && first.positive() &&
                        problem.roles[first.var()] == Role::Hidden;
    const Var var = isAtom ? first.var() : definitions.disjunction(conditions[term]);
    problem.roles[var] = Role::Vary;
    problem.atoms.push_back({std::string(terms[term]), Lit::of(var)});
  }
  stableSort(problem.atoms.begin(), problem.atoms.end(),
             [](const Atom& a, const Atom& b) { return naturallyBefore(a.name, b.name); });
}

void chooseMembers(const Program& program, Definitions& definitions, Problem& problem, Span header,
                   Diagnostics& diagnostics) {
  MemberChooser chooser(program, definitions, problem, diagnostics);
  if (program.patterns) {
    chooser.byPatterns(*program.patterns);
  } else if (!program.costs.empty()) {
    chooser.byCosts();
  } else {
    chooser.byHeuristics();
  }
  if (std::none_of(problem.roles.begin(), problem.roles.end(), isMember))
    diagnostics.note(header, "nothing is minimised, so every answer set is a result");
}

void addPatterns(std::string_view text, Role role, Span span, Program& program) {
  std::vector<std::string> patterns(1);
  int depth = 0;
  bool quoted = false;
  bool escaped = false;
  for (const char c : text) {
    const bool isBlankSign = !quoted && (c == ' ' || c == '\t');
    if (depth == 0 && (isBlankSign || (!quoted && c == ','))) {
      patterns.emplace_back();
    } else if (!isBlankSign) {
      patterns.back() += c;
    }
    if (!quoted) depth = std::max(0, depth + (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0));
    if (c == '"' && !escaped) quoted = !quoted;
    escaped = quoted && c == '\\' && !escaped;
  }
  if (!program.patterns) program.patterns.emplace();
  for (std::string& pattern : patterns) {
    if (!pattern.empty()) program.patterns->push_back({std::move(pattern), role, span});
  }
}

}  // namespace circlet

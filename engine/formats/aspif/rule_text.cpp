#include "formats/aspif/rule_text.h"

#include <algorithm>

namespace circlet {
namespace {

constexpr int kMostListed = 20;

template <typename TextAt>
std::string joinedUpTo(int count, const char* separator, TextAt textAt) {
  std::string text;
  for (int index = 0; index < std::min(count, kMostListed); ++index)
    text += (index > 0 ? separator : "") + textAt(index);
  return count > kMostListed ? text + separator + "…" : text;
}

}  // namespace

RuleWriter::RuleWriter(const Program& program) : program_(program), terms_(program.atoms.size()) {
  for (const Program::Output& output : program.outputs) {
    if (output.condition.size() == 1 && output.condition[0].positive())
      terms_[output.condition[0].var()] = &output.term;
  }
}

std::string RuleWriter::nameOf(Var atom) const {
  return terms_[atom] != nullptr ? *terms_[atom] : "#" + std::to_string(program_.atoms[atom].number);
}

std::string RuleWriter::atoms(std::span<const Var> list, const char* separator) const {
  return joinedUpTo(sizeOf(list), separator, [&](int index) { return nameOf(list[index]); });
}

std::string RuleWriter::body(const Program::Body& given) const {
  const std::string lits = joinedUpTo(sizeOf(given.lits), given.bound ? "; " : ", ", [&](int index) {
    const Lit lit = given.lits[index];
    const bool weighs = given.bound && given.weights[index] != 1;
    return (weighs ? std::to_string(given.weights[index]) + " × " : "") + (lit.positive() ? "" : "not ") +
           nameOf(lit.var());
  });
  return given.bound ? std::to_string(*given.bound) + " { " + lits + " }" : lits;
}

std::string RuleWriter::rule(const Program::Rule& given) const {
  const std::string head = given.isChoice ? "{ " + atoms(given.head, "; ") + " }" : atoms(given.head, " ; ");
  const std::string condition = body(given.body);
  if (head.empty()) return ":- " + condition + ".";
  return head + (condition.empty() ? "" : " :- " + condition) + ".";
}

std::string RuleWriter::need(Var atom, const std::vector<const Program::Rule*>& rules) const {
  constexpr int kMostRules = 3;
  if (rules.empty()) return "no rule derives " + nameOf(atom);
  std::string text =
      nameOf(atom) + (rules.size() == 1 ? " needs its rule:"
                                        : " needs one of its " + std::to_string(rules.size()) + " rules:");
  for (int index = 0; index < std::min(sizeOf(rules), kMostRules); ++index) text += " " + rule(*rules[index]);
  return sizeOf(rules) > kMostRules ? text + " …" : text;
}

std::string RuleWriter::statements(const Completion& completion) const {
  std::string text;
  for (const Program::Rule& given : program_.rules) text += rule(given) + '\n';
  std::vector<std::vector<const Program::Rule*>> rulesOf(program_.atoms.size());
  for (const Program::Rule& given : program_.rules) {
    for (const Var atom : given.head) rulesOf[atom].push_back(&given);
  }
  for (const Var atom : completion.needingRules) text += need(atom, rulesOf[atom]) + '\n';
  for (const std::vector<Var>& loop : completion.loops)
    text += "the loop through " + atoms(loop, ", ") + " cannot derive itself\n";
  return text;
}

}  // namespace circlet

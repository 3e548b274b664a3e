// What the tests of edits share: random theories to edit, and the check that edits give their text.
#pragma once

#include "formats/editing/draft.h"
#include "formats/editing/refusal.h"
#include "support.h"

namespace circlet::test {

// Columns must count bytes.
inline std::string checkedText(const std::string& before, const EditedText& edited) {
  const auto offsetOf = [&](Position at) {
    size_t start = 0;
    for (int line = 1; line < at.line; ++line) start = before.find('\n', start) + 1;
    return start + at.column - 1;
  };
  std::string text;
  size_t done = 0;
  for (const Edit& edit : edited.edits) {
    EXPECT_LE(done, offsetOf(edit.span.begin));
    text += before.substr(done, offsetOf(edit.span.begin) - done) + edit.text;
    done = offsetOf(edit.span.end);
  }
  EXPECT_EQ(text + before.substr(done), edited.text);
  return edited.text;
}

// The text that `edit` makes of a draft, or "refused: " and the reason.
template <typename Edit>
std::string editedOrRefused(const std::string& text, Edit edit, const ReadOptions& options = {}) {
  const Reading reading = readProblem(text, {}, options);
  try {
    return checkedText(text, edit(Draft(reading, {}, options)));
  } catch (const Refusal& refusal) {
    return "refused: " + refusal.message;
  }
}

// It has patterns, repeated lines, weights, comments and priorities. Some seeds give one with an error.
inline std::string theoryToEdit(Random& random) {
  const auto anyOf = [&](const std::vector<std::string>& texts) {
    return texts[random.below(sizeOf(texts))];
  };
  std::vector<std::string> lines{"forall x in S, i in 1..n: p(x,i) | q(x) | pq(i)  % a rule",
                                 "a | ab1 | ab2 | b",
                                 anyOf({"soft b: ~a", "forall x in S: soft [2] s(x): ~q(x)", "p(u,1) | p"})};
  for (int count = random.below(5); count > 0; --count) {
    const bool repeated = random.oneIn(3);
    std::string line = repeated ? anyOf({"forall x in S: ", "forall x in {u}: % one\n  "}) : "";
    line += anyOf({"minimize", "minimise", "minimize [n]", "maximize [3]", "vary", "fix", "hide"});
    for (int entries = random.between(1, 2); entries > 0; --entries) {
      line += ' ' + (repeated ? anyOf({"p(x,*)", "q(x)", "p(x,n)"})
                              : anyOf({"a", "b", "ab*", "ab1", "*", "p(*)", "p(u,2)", "q*", "pq(n)", "pq*"}));
      if (entries > 1 && random.oneIn(3)) line += ", % within\n";
    }
    lines.insert(lines.begin() + random.below(sizeOf(lines) + 1), line + anyOf({"", "", ".", " # after"}));
  }
  if (random.oneIn(2))
    lines.push_back("priority " + anyOf({"ab*", "ab1", "q(u), % first\n b"}) + " > " +
                    anyOf({"p(*)", "*", "a"}));
  std::string text = "let S = {u, v}\nlet n = " + anyOf({"2", "12"});
  for (const std::string& line : lines) text += '\n' + line;
  return text + anyOf({"", "\n"});
}

// Each statement's kind and number, with its constraints over the names of the atoms.
template <typename NameAfter>
std::multiset<std::string> clausesOf(const Problem& problem, NameAfter nameAfter) {
  std::vector<std::string> names(problem.variableCount());
  for (const Atom& atom : problem.atoms) names[atom.lit.var()] = nameAfter(atom.name);
  std::multiset<std::string> clauses;
  for (const Constraint constraint : problem.constraints) {
    std::set<std::string> literals;
    for (const Lit lit : constraint.lits) literals.insert((lit.positive() ? " " : " ~") + names[lit.var()]);
    std::string clause = std::to_string(problem.statements.at(constraint.statement).number);
    for (const std::string& literal : literals) clause += literal;
    clauses.insert(clause);
  }
  return clauses;
}

inline std::multiset<std::string> clausesOf(const Problem& problem) {
  return clausesOf(problem, [](const std::string& name) { return name; });
}

inline int commentCount(const std::string& text) {
  return static_cast<int>(
      std::count_if(text.begin(), text.end(), [](char c) { return c == '%' || c == '#'; }));
}

}  // namespace circlet::test

// The small part of answer set programming that networks and scenarios are written in.
#pragma once

#include <functional>
#include <optional>

#include "reading/diagnostics.h"

namespace circlet {

struct Term {
  enum class Kind : uint8_t { Constant, Variable, Range };

  Kind kind = Kind::Constant;
  std::string text;  // a name, a string without its quotes, or an integer
  int64_t from = 0;  // of a range
  int64_t to = 0;
  Span span;
};

struct RuleAtom {
  bool negated = false;
  std::string predicate;
  std::vector<Term> terms;
  Span span;

  bool is(std::string_view name, size_t arity) const { return predicate == name && terms.size() == arity; }
};

struct Rule {
  std::optional<RuleAtom> head;
  std::vector<RuleAtom> body;
  Span span;

  // A fact whose terms are constants, except that the first may be a range if `ranged`.
  bool isFact(std::string_view name, size_t arity, bool ranged = false) const;
};

// Whether the text begins like a logic program, and not like a .bnet or CSV file.
bool isLogicProgram(std::string_view text);

void forEachRule(std::string_view text, Diagnostics& diagnostics,
                 const std::function<void(const Rule&)>& visit);

// Reports an error unless the term is 1 or -1.
std::optional<bool> signOf(const Term& term, Diagnostics& diagnostics);

}  // namespace circlet

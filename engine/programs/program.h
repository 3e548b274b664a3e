// A ground answer set program. Its atoms are variables, numbered in order of first mention.
#pragma once

#include <optional>

#include "logic/problem.h"

namespace circlet {

struct Program {
  // A normal body has no weights, and needs all its literals.
  struct Body {
    Lits lits;
    std::vector<Weight> weights = {};  // each above 0
    std::optional<Weight> bound = {};
  };

  struct Rule {
    bool isChoice;
    std::vector<Var> head;  // each once
    Body body;
    Span span;
  };

  struct AtomFacts {
    int number;  // in the file
    Span firstMention;
    bool isFree = false;  // an external that may have either value
  };

  struct Output {
    std::string term;
    Lits condition;
  };

  struct Cost {
    int priority;
    Lit lit;
    Weight weight;
    Span span;
  };

  // Of atoms that are to be decided first: the value that they are given.
  struct Heuristic {
    Lit preferred;
    int priority;
    Span span;
  };

  // A term, or the start of some with a "*" after it.
  struct Pattern {
    std::string text;
    Role role;
    Span span;
  };

  std::vector<AtomFacts> atoms;
  std::vector<Rule> rules;
  std::vector<Output> outputs;
  std::vector<Cost> costs;
  std::vector<Heuristic> heuristics;
  // If there is such a list, even an empty one, it alone says what P is.
  std::optional<std::vector<Pattern>> patterns;
};

}  // namespace circlet

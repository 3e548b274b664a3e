// A theory as it was written, with its names resolved. Nodes are known by their index, and each comes after
// its operands, so that no walk over the tree needs recursion.
#pragma once

#include <optional>

#include "logic/problem.h"
#include "reading/symbols.h"

namespace circlet::syntax {

constexpr int kNoNode = -1;

// With what Node::value holds.
enum class Kind : uint8_t {
  // Values.
  Integer,      // the number
  LongInteger,  // a symbol: its digits, too many for arithmetic
  Name,         // a symbol
  Variable,     // a definition, by a binder or by "let"
  Negate,
  Abs,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Term,  // a symbol: the function. Node::count is its arity.
  // Formulas.
  Constant,  // 0 or 1
  Atom,      // a symbol: the predicate if the arguments are operands, and otherwise the whole name
  Not,
  And,
  Xor,
  Or,
  Implies,
  ImpliedBy,
  Iff,
  Forall,  // binders
  Exists,  // binders
  CompareValues,
  Member,         // the operands are a tuple's values, and then a set
  CompareCounts,  // how many of the operands stand on the left
  // The terms of a count, beside values and formulas.
  Plus,
  Scale,  // a value and a formula
  Count,  // binders
  Sum,    // binders; the operand is a Scale
  // Sets.
  Tuple,
  Range,
  Listed,    // the arity; the operands are the members' values, one after the other
  NamedSet,  // a definition
  Individuals,
  Union,
  Inter,
  Minus
};

constexpr bool isValue(Kind kind) { return kind <= Kind::Term; }
constexpr bool isFormula(Kind kind) { return kind >= Kind::Constant && kind <= Kind::CompareCounts; }

enum class Relation : uint8_t { AtLeast, AtMost, Equal, Unequal, Greater, Less };

template <typename Number>
constexpr bool related(Relation relation, Number a, Number b) {
  switch (relation) {
    case Relation::AtLeast:
      return a >= b;
    case Relation::AtMost:
      return a <= b;
    case Relation::Equal:
      return a == b;
    case Relation::Unequal:
      return a != b;
    case Relation::Greater:
      return a > b;
    default:
      return a < b;
  }
}

struct Node {
  Kind kind;
  Relation relation = Relation::Equal;
  // A value is the nodes from `first` up to itself, in postfix order. Any other node's operands are listed in
  // Tree::operands from there.
  int first = 0;
  int count = 0;
  int64_t value = 0;
  Span span = {};
};

struct Definition {
  enum class Sort : uint8_t { Variable, Value, Set };

  Sort sort;
  int name;  // a symbol
  Span span;
  std::vector<Span> uses = {};
  // Of a variable. Its scope ends where the first token after its quantifier begins, also in a statement with
  // an error.
  Span binder = {};
  Position scopeEnd = {};
};

// "x, y in S, (u,v) in E where x != u" has three steps.
struct Binders {
  struct Step {
    std::vector<int> variables;  // definitions; several for a tuple
    int set;
  };

  std::vector<Step> steps;
  int condition = kNoNode;
  Position conditionBegin;  // before its parentheses
  bool isImplicit = false;  // of the capital arguments after "?-"
  Span span;
};

// A label, or an entry of a role line or of the priority line.
struct Template {
  std::string name;
  std::vector<int> arguments;
  Span span;
  // For a pattern, what follows the name and its whole arguments: "*", "(*", ",*", ")*", ")" or "/2". A "*"
  // among those arguments is a Name.
  std::optional<std::string> patternEnd = {};
};

struct RoleEntry {
  int atom = kNoNode;  // unless it is a pattern, or stands in the priority line
  Template pattern = {};
  int level = 0;
  int binders = kNoNode;  // in the priority line, those that repeat its level
};

struct Statement {
  enum class Sort : uint8_t { Hard, Soft, Query, RoleLine, Priority, Let, Observation };

  Sort sort = Sort::Hard;
  Span span;
  std::vector<int> repeats = {};  // the binders of each "forall" in front
  bool hasBinders = false;        // there or anywhere else
  int body = kNoNode;             // a formula, or what a "let" names
  Position bodyBegin = {};        // of a formula, before its parentheses
  int definition = kNoNode;       // of a "let"
  std::optional<Template> label = {};
  int weight = kNoNode;          // a value
  std::string probability = {};  // as it is written, in place of a weight
  Span weightSpan = {};          // with its brackets

  bool hasBrackets() const { return weight != kNoNode || !probability.empty(); }
  Role role = Role::Fix;
  bool isAbducible = false;  // a role line with that keyword, which minimises
  Span keyword = {};
  std::vector<RoleEntry> entries = {};

  bool isOfAbduction() const { return isAbducible || sort == Sort::Observation; }
  bool listsEntries() const { return sort == Sort::RoleLine || sort == Sort::Priority; }
};

// A name that stands as a whole argument, and is neither bound nor named by "let".
struct PlainArgument {
  int name;  // a symbol
  Span span;
  int statement;
};

struct Tree {
  Symbols symbols;
  std::vector<Node> nodes;
  std::vector<int> operands;
  std::vector<Definition> definitions;
  std::vector<Binders> binders;
  std::vector<Statement> statements;
  bool sharesLines = false;       // some line has several statements
  std::vector<Node> individuals;  // in order of first appearance
  // Only those that are short or have a capital, as a variable might.
  std::vector<PlainArgument> plainArguments;

  const Node& operator[](int node) const { return nodes[node]; }
  std::span<const int> operandsOf(int node) const {
    return std::span<const int>(operands).subspan(nodes[node].first, nodes[node].count);
  }
  // The operands of arithmetic.
  static int rightOf(int node) { return node - 1; }
  int leftOf(int node) const { return nodes[node - 1].first - 1; }
  std::vector<int> argumentsOfTerm(int node) const {
    std::vector<int> arguments(nodes[node].count);
    for (int index = sizeOf(arguments) - 1, last = node - 1; index >= 0; last = nodes[last].first - 1)
      arguments[index--] = last;
    return arguments;
  }
  std::string_view nameOf(int definition) const { return symbols[definitions[definition].name]; }

  int add(Kind kind, Span span, std::span<const int> parts = {}, int64_t value = 0) {
    Node node{.kind = kind, .value = value, .span = span};
    if (isValue(kind)) {
      node.first = parts.empty() ? sizeOf(nodes) : nodes[parts[0]].first;
      node.count = kind == Kind::Term ? sizeOf(parts) : 0;
    } else {
      node.first = sizeOf(operands);
      node.count = sizeOf(parts);
      operands.insert(operands.end(), parts.begin(), parts.end());
    }
    nodes.push_back(node);
    return sizeOf(nodes) - 1;
  }

  // Visits each mention of a bound variable in a value, a set or a condition.
  template <typename Visit>
  void forEachVariable(int root, Visit visit) const {
    for (std::vector<int> pending{root}; !pending.empty();) {
      const int node = pending.back();
      pending.pop_back();
      if (!isValue(nodes[node].kind)) {
        pending.insert(pending.end(), operandsOf(node).begin(), operandsOf(node).end());
        continue;
      }
      for (int part = nodes[node].first; part <= node; ++part) {
        if (nodes[part].kind == Kind::Variable &&
            definitions[nodes[part].value].sort == Definition::Sort::Variable)
          visit(static_cast<int>(nodes[part].value), part);
      }
    }
  }
};

}  // namespace circlet::syntax

// Values, sets and comparisons, under the present binding of the variables.
//
// An error here is not thrown, because a comparison further right may yet remove the part that has it. The
// first one is kept, and what depends on it has no value.
#pragma once

#include <unordered_map>
#include <utility>

#include "language/expansion/budget.h"
#include "language/expansion/value_set.h"
#include "language/syntax/tree.h"
#include "reading/syntax_error.h"

namespace circlet::expansion {

enum class Truth : uint8_t { False, True, Open, Failed };

constexpr Truth truthOf(bool value) { return value ? Truth::True : Truth::False; }

class Evaluator {
 public:
  explicit Evaluator(const syntax::Tree& tree)
      : tree_(tree), values_(tree.definitions.size()), sets_(tree.definitions.size()) {}

  const syntax::Tree& tree() const { return tree_; }
  Budget& budget() { return budget_; }

  // False after an error.
  bool evaluate(int node, Value& value) {
    const syntax::Node& variable = tree_[node];
    if (variable.kind != syntax::Kind::Variable || !values_[variable.value]) return calculate(node, value);
    value = *values_[variable.value];
    return true;
  }
  // Null after an error. Valid until the same node is evaluated again.
  const ValueSet* set(int node);
  // Of a CompareValues or Member node.
  Truth compare(int node);

  void assign(int definition, Value value) { values_[definition] = value; }
  void assign(int definition, const ValueSet* set) { sets_[definition] = set; }
  const std::optional<Value>& valueOf(int definition) const { return values_[definition]; }
  const ValueSet* setOf(int definition) const { return sets_[definition]; }

  // The variables that have a value now, from the outermost in.
  std::vector<int>& bound() { return bound_; }
  // "x = opus, y = 3"
  std::string binding() const;
  void appendText(std::string& text, Value value) const;
  // Whether it is a name or a term.
  bool isNamed(Value value) const;

  // The binding is added to the message.
  void fail(SyntaxError error);
  bool hasFault() const { return fault_.has_value(); }
  void forgetFault() { fault_.reset(); }
  // Its message is empty if it only follows from an error in a "let" line.
  SyntaxError takeFault() { return *std::exchange(fault_, std::nullopt); }

  bool requireInteger(int node, Value value);
  bool requireArity(const ValueSet& set, int arity, Span span);

 private:
  struct CachedSet {
    bool constant = false;
    ValueSet set;
  };

  bool calculate(int root, Value& value);
  bool apply(int node, int64_t& left, int64_t right);
  bool makeTerm(int node, Value* arguments);
  std::optional<ValueSet> build(int node);
  std::optional<ValueSet> combine(int node);
  std::string_view textOf(Value symbol) const;
  bool failSilently();

  const syntax::Tree& tree_;
  Symbols terms_;  // those that the tree lacks, numbered after its symbols
  Budget budget_;
  std::vector<std::optional<Value>> values_;  // by definition
  std::vector<const ValueSet*> sets_;         // by definition
  std::unordered_map<int, CachedSet> cachedSets_;
  std::vector<int> bound_;
  std::vector<Value> stack_;
  std::vector<Value> tuple_;
  std::optional<SyntaxError> fault_;
};

}  // namespace circlet::expansion

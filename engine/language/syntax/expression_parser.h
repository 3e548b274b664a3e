// Reads formulas, values, sets and binders.
//
// Operators and parentheses go by precedence on a stack of its own: a worker's stack has no room for a
// thousand parentheses. Only arguments, sets and quantifiers recurse. A chain of one connective becomes one
// node.
#pragma once

#include <unordered_set>

#include "language/syntax/combine.h"
#include "language/syntax/scope.h"
#include "language/syntax/token_stream.h"

namespace circlet::syntax {

// Its methods throw SyntaxError.
class ExpressionParser {
 public:
  ExpressionParser(std::string_view text, TokenStream& tokens, Scope& scope, Tree& tree)
      : text_(text), tokens_(tokens), scope_(scope), tree_(tree), combine_(tree) {}

  // expression_parser.cpp
  int formula() { return combine_.formula(parse({Mode::Formula})); }
  int value() { return combine_.value(parse({Mode::Value})); }
  // An argument in a role line, where a "*" may end a pattern.
  int valueBeforePattern() { return combine_.value(parse({.mode = Mode::Value, .starMayEndPattern = true})); }
  // Forgets an expression that an error broke off.
  void reset();

  // primaries.cpp
  int atom(const Token& name, std::span<const int> arguments);
  // The arguments that follow the name just taken, if any do.
  std::vector<int> arguments();

  // binders.cpp
  int set();
  int setOrValue();
  // Reads up to the colon, and leaves the variables bound.
  int binders();

 private:
  enum class Mode : uint8_t { Formula, Condition, Value };
  // The tightest first.
  enum Level : uint8_t {
    kPrefix,
    kProduct,
    kSum,
    kComparison,
    kNegation,
    kAnd,
    kXor,
    kOr,
    kArrow,
    kIff,
    kParenthesis
  };

  struct Context {
    Mode mode;
    const char* stopAt = nullptr;  // a "*" that is not part of this value
    bool starMayEndPattern = false;
    int base = 0;  // what is pending below this belongs to the callers
    int parentheses = 0;
  };

  // An operator, a run of negations or an opening parenthesis, which waits for its operands.
  struct Pending {
    Level level;
    Token token;
    int firstOperand;
    bool oddMinuses = false;
    bool oddNots = false;
  };

  // expression_parser.cpp
  Operand parse(Context context);
  void readOperand(Context& context);
  bool readOperator(Context& context);
  std::optional<Level> levelAhead(const Context& context) const;
  void pushOperator(Level level, const Context& context);
  void readMembership(const Context& context);
  bool readClosing(Context& context);
  void applyPrefix(const Context& context);
  void reduceBelow(Level level, const Context& context);
  int chain(const Pending& pending, std::span<const Operand> operands);

  // primaries.cpp
  Operand primary(const Context& context);
  int integer(bool negative, Position begin);
  int named(Mode mode);
  int absolute();
  int quantified(Kind kind);
  int aggregate(Kind kind);
  void noteIndividual(int node);

  // binders.cpp
  int listedSet();
  void readBinder(Binders& binders, int firstDefinition);
  std::vector<Token> binderNames();

  std::string_view text_;
  TokenStream& tokens_;
  Scope& scope_;
  Tree& tree_;
  Combiner combine_;
  std::vector<Pending> pending_;
  std::vector<Operand> operands_;
  int recursion_ = 0;
  std::unordered_set<int64_t> integerIndividuals_;
  std::vector<bool> symbolIndividuals_;
};

}  // namespace circlet::syntax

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

struct OpenQuantifier {
  Kind kind;
  Position begin;
  int boundOutside;
  int binders;
  bool isMarked;  // by a colon or a stop, so it covers all that follows
};

// Its methods throw SyntaxError.
class ExpressionParser {
 public:
  ExpressionParser(std::string_view text, TokenStream& tokens, Scope& scope, Tree& tree)
      : text_(text), tokens_(tokens), scope_(scope), tree_(tree), combine_(tree) {}

  // expression_parser.cpp
  int formula() { return combine_.formula(parse({Mode::Formula})); }
  int value() { return combine_.value(parse({Mode::Value})); }
  // An argument in a role line, where a "*" may stand for a value or end a pattern.
  int valueInPattern();
  // A formula whose first quantifiers have been read up to the end of their binders.
  int formulaUnder(std::vector<OpenQuantifier> quantifiers);
  // After "?-". Gives the formula, and appends binders for its capital arguments, if it has any.
  int question(std::vector<int>& repeats);
  // Forgets an expression that an error broke off.
  void reset();

  // primaries.cpp
  int atom(const Token& name, std::span<const int> arguments);
  // The arguments that follow the name just taken, if any do.
  std::vector<int> arguments();

  // sets.cpp
  int set();
  int setOrValue();

  // binders.cpp. Both leave the variables bound.
  // Reads up to the colon.
  int binders();
  // Reads a quantifier's sign and binders, and its mark if it has one.
  OpenQuantifier openQuantifier(Kind kind);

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
  void descend();
  Operand parse(Context context);
  void readOperand(Context& context);
  bool readOperator(Context& context);
  std::optional<Level> levelAhead(const Context& context) const;
  void pushOperator(Level level, const Context& context);
  void readMembership(const Context& context);
  bool opensGroup(const Context& context) const;
  bool readClosing(Context& context);
  void applyPrefix(const Context& context);
  void reduceBelow(Level level, const Context& context);
  int chain(const Pending& pending, std::span<const Operand> operands);

  // primaries.cpp
  Operand primary(const Context& context);
  int integer(bool negative, Position begin);
  int named(Mode mode);
  int absolute();
  int quantified(const OpenQuantifier& quantifier, std::span<const OpenQuantifier> inner);
  int inBrackets();
  int implicitVariable(const Token& name);
  bool appendWritten(std::string& text, std::span<const int> arguments);
  int aggregate(Kind kind);
  void noteIndividual(int node);

  // sets.cpp
  int simpleSetOrValue();
  int asSet(int node) const;
  int listedSet();

  // binders.cpp
  int unmarkedBinders();
  SyntaxError missingMark(const Binders& binders, bool ofQuantifier) const;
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
  int argumentDepth_ = 0;
  bool inPattern_ = false;
  std::vector<OpenQuantifier> begun_;
  std::optional<std::vector<int>> implicit_;  // the variables of a "?-" so far
  std::unordered_set<int64_t> integerIndividuals_;
  std::vector<bool> symbolIndividuals_;
};

}  // namespace circlet::syntax

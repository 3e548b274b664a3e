// No word is reserved for variables: "forall(x)", "count(a)" and "abs(1)" are atoms. These tell from the
// tokens ahead what the next one begins.
#pragma once

#include "language/syntax/scope.h"
#include "language/syntax/token_stream.h"

namespace circlet::syntax {

// Forall, Exists, Count or Sum, if binders follow.
std::optional<Kind> binderAhead(const TokenStream& tokens);

// After an opening parenthesis.
bool bindersFollow(TokenStream::Ahead& ahead);
// "(x,y) in"
bool tupleBinderAhead(const TokenStream& tokens);

// "(∀x)"
bool enclosedQuantifierAhead(const TokenStream& tokens);

// Whether the next name is a variable or a set with the quantifier's stop and the body's first word, as in
// "∀x.p(x)".
bool stopAfterVariableAhead(const TokenStream& tokens);
bool stopAfterSetAhead(const TokenStream& tokens, const Scope& scope);

// "(A union B)", and not "(n + 1)..m".
bool enclosedSetAhead(const TokenStream& tokens, const Scope& scope);

// The place of "~p(x)" in "~p(x) -> q".
std::optional<Span> literalBeforeConnective(const TokenStream& tokens);

// In the priority line: "t in 0..2:", maybe after a parenthesis. `first` is the token before those ahead.
bool levelBindersAhead(Token first, TokenStream::Ahead ahead);

// Whether the line has a ")" that closes what is open now, as after the "*" in "on(*,2)".
bool closingAhead(const TokenStream& tokens);

// "tweety ≠ chilly", and then the statement's end.
bool unequalNamesAhead(const TokenStream& tokens, const Scope& scope);

// Whether the parentheses after the next word hold a formula, and not its arguments.
bool formulaInParenthesesAhead(const TokenStream& tokens);

// With `certain`, no formula can start here. Otherwise "abs" is arithmetic only if a variable, a name from
// "let" or a binary operator is in its parentheses.
bool absAhead(const TokenStream& tokens, const Scope& scope, bool certain);

// "budget:" or "off(p):"
bool labelAhead(const TokenStream& tokens);

// In the body of a sum, the "*" between the factor and the formula: the last one among the leading values.
const char* starAfterFactor(const TokenStream& tokens, const Scope& scope);

// Whether the "*" that comes next is followed by a number, and so ends no pattern.
bool productAhead(const TokenStream& tokens, const Scope& scope);

}  // namespace circlet::syntax

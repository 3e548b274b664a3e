// No word is reserved for variables: "forall(x)", "count(a)" and "abs(1)" are atoms. These tell from the
// tokens ahead what the next one begins.
#pragma once

#include "language/syntax/scope.h"
#include "language/syntax/token_stream.h"

namespace circlet::syntax {

// Forall, Exists, Count or Sum, if binders follow.
std::optional<Kind> binderAhead(const TokenStream& tokens);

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

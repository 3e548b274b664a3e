#pragma once

#include "language/syntax/expression_parser.h"

namespace circlet::syntax {

// "[5]" or "[p=0.01]", if one comes next.
void readWeight(TokenStream& tokens, ExpressionParser& expressions, Statement& statement);

// Either every member has a probability or none has. True if some has.
bool checkProbabilities(const Tree& tree, Diagnostics& diagnostics);

}  // namespace circlet::syntax

// A theory's text apart from its layout, so that two texts can be compared, or one shown without its
// comments.
#pragma once

#include "language/syntax/tree.h"
#include "reading/reading.h"

namespace circlet {

// Fills Outline::written, Outline::words and Outline::comments.
void listWordsAndComments(std::string_view text, const syntax::Tree& tree, Outline& outline);

}  // namespace circlet

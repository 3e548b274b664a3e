// A theory's text apart from its layout, so that two texts can be compared, or one shown without its
// comments.
#pragma once

#include "formats/reading.h"
#include "formats/theory/syntax/tree.h"

namespace circlet {

// Fills Outline::written, Outline::words and Outline::comments.
void listWordsAndComments(std::string_view text, const syntax::Tree& tree, Outline& outline);

}  // namespace circlet

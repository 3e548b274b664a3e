// Takes statements out of a theory's text. A line that a "forall" repeats, and that loses only some of its
// instances, gets a condition that leaves those out.
#pragma once

#include "formats/editing/text_edits.h"
#include "language/syntax/tree.h"
#include "reading/read_options.h"

namespace circlet {

// `removed` goes by the statements of the Problem.
void removeInstances(const syntax::Tree& tree, const std::vector<bool>& removed, const ReadOptions& options,
                     TextEdits& edits);

}  // namespace circlet

// A DIMACS file written anew, in a format that can say which of its clauses are hard.
#pragma once

#include "formats/editing/loss.h"
#include "formats/editing/text_edits.h"
#include "reading/reading.h"

namespace circlet {

// `hardened` has soft numbers, ascending. `format` is GCNF, in which no number changes, or WCNF. It throws a
// Refusal unless all statements are plain clauses. The one edit replaces the whole text.
EditedText withHardClauses(const Reading& reading, std::span<const int> hardened, Format format);

std::vector<Loss> lossesInFormat(const Reading& reading, Format format);

}  // namespace circlet

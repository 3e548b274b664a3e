// A file without some of its statements: in its own format, with its comments and names, and a true header.
#pragma once

#include "formats/editing/text_edits.h"
#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

// `removed` goes by statement. The reading must have its text and outline, and no error.
EditedText withoutStatements(const Reading& reading, const std::vector<bool>& removed,
                             std::string_view fileName, const ReadOptions& options = {});

// For the table of formats.
EditedText dimacsWithout(const Reading& reading, const std::vector<bool>& removed, std::string_view fileName,
                         const ReadOptions& options);

}  // namespace circlet

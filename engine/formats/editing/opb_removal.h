// An OPB or WBO file without some of its statements.
#pragma once

#include "formats/editing/text_edits.h"
#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

EditedText opbWithout(const Reading& reading, const std::vector<bool>& removed, std::string_view fileName,
                      const ReadOptions& options);
// A top cost that limits the results goes down by the weights of what is removed, which are then paid for.
EditedText wboWithout(const Reading& reading, const std::vector<bool>& removed, std::string_view fileName,
                      const ReadOptions& options);

}  // namespace circlet

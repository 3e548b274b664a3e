// Carries out the requests "edit" and "renamable" of ../api/host/protocol.ts.
#pragma once

#include <emscripten/val.h>

#include "formats/editing/draft.h"
#include "json.h"

namespace circlet {

// What cannot be done gives an object with just a `refusal`.
Json editAsJson(const Draft& draft, const emscripten::val& change);
Json renamableAsJson(const Reading& reading, const emscripten::val& place);

}  // namespace circlet

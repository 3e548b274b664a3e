#pragma once

#include <optional>
#include <string>

namespace circlet {

// Call it in a catch block. Nothing if memory ran out, as the library or MiniSat says that; otherwise what
// went wrong, which is then a fault of the engine.
std::optional<std::string> faultBehindException();

}  // namespace circlet

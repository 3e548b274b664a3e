#pragma once

#include <string>

namespace circlet {

// Thrown for an edit that cannot be made.
struct Refusal {
  std::string message;  // whole sentences, for the user
};

}  // namespace circlet

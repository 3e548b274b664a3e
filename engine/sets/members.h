#pragma once

#include <vector>

namespace circlet {

// A set of numbered things, ascending.
using Members = std::vector<int>;

}  // namespace circlet

#pragma once

#include <cstdint>

namespace circlet {

// What an edit can take away besides what it was asked to. OwnCosts are a program's #minimize statements.
enum class Loss : uint8_t { Weights, Priorities, OwnCosts };

}  // namespace circlet

// Every constant that decides how work is shared. A share is a divisor: 4 means a quarter. All else is in
// units of work, of which a hundred million take about a second.
#pragma once

#include <cstdint>

namespace circlet::shares {

// The linear relaxation within a SAT call, beside the work on conflicts. Its share follows how much it helps.
constexpr int kRelaxationThatHelps = 2;
constexpr int kRelaxationUntried = 4;
constexpr int kRelaxationThatDoesNot = 64;
constexpr int64_t kLongestRelaxation = 20'000'000;

}  // namespace circlet::shares

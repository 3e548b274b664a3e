#pragma once

#include <string_view>

#include "reading/unicode.h"

namespace circlet {

// The order in which people list names: x2 before x10.
inline bool naturallyBefore(std::string_view a, std::string_view b) {
  size_t at = 0;
  while (at < a.size() && at < b.size() && a[at] == b[at]) ++at;
  const auto digitsFrom = [&](std::string_view name) {
    size_t end = at;
    while (end < name.size() && isDigit(name[end])) ++end;
    return end - at;
  };
  const size_t inA = digitsFrom(a);
  const size_t inB = digitsFrom(b);
  const bool inNumber = (at > 0 && isDigit(a[at - 1])) || (inA > 0 && inB > 0);
  return inNumber && inA != inB ? inA < inB : a.substr(at) < b.substr(at);
}

}  // namespace circlet

// The counts of an OPB or WBO file, which stand in a comment: "* #variable= 5 #constraint= 4".
#pragma once

#include <optional>

#include "reading/diagnostics.h"

namespace circlet {

struct OpbCount {
  WeightSum value;
  Span span;  // of its digits
};

// `key` is such as "#constraint". Only the comments before the first statement are searched.
std::optional<OpbCount> opbCountIn(std::string_view text, std::string_view key);

}  // namespace circlet

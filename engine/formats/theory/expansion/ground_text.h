// Instances in the theory language. They read back as what they are.
#pragma once

#include "formats/theory/expansion/expansion.h"

namespace circlet::expansion {

std::string formulaText(const Instance& instance);
std::string statementText(const Instance& instance);

}  // namespace circlet::expansion

// Instances in the theory language. They read back as what they are.
#pragma once

#include "language/expansion/expansion.h"

namespace circlet::expansion {

std::string formulaText(const Instance& instance);
// What comes before the formula or the entries, such as "soft [2] off(ann): ".
std::string headText(const Instance& instance);
std::string statementText(const Instance& instance);

}  // namespace circlet::expansion

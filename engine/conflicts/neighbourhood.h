#pragma once

#include "conflicts/part.h"

namespace circlet {

// The same part with its members in another order: those of `centre` first, and then the others by how many
// constraints lie between.
Part nearestFirst(const Part& part, const Members& centre, Work& work);

}  // namespace circlet

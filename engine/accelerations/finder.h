// Minimal models in any order. No bound on size is ever proved.
//
// It branches on the members first and makes each false, as OPTSAT does. Every true member of such a model
// was forced by false ones, so the model is minimal. But each call then sets out to keep all members false,
// and must refute that. Where this is hard, it takes any model and shrinks it, as LBX and its kin do. Either
// way, rotation then finds the model's neighbours.
#pragma once

#include "search/search_context.h"

namespace circlet {

Task<> findInAnyOrder(const SearchContext& context);

}  // namespace circlet

#pragma once

#include "networks/network.h"
#include "reading/diagnostics.h"

namespace circlet {

bool isNetworkCsv(std::string_view text);

// caspo's family of networks: a column for each term, headed "node<-a+!b" or "a+!b=node", and a row for each
// network, with 1 for the terms that it has. A node without a term is an input there.
Network readNetworkCsv(std::string_view text, Diagnostics& diagnostics);

}  // namespace circlet

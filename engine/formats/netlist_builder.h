// Collects named nodes that may be used before they are defined, and says what is missing, doubled or in a
// loop.
#pragma once

#include "gates/netlist.h"
#include "reading/diagnostics.h"
#include "reading/symbols.h"

namespace circlet {

class NetlistBuilder {
 public:
  NetlistBuilder(Netlist& netlist, Diagnostics& diagnostics) : netlist_(netlist), diagnostics_(diagnostics) {}

  int mention(std::string_view name, Span span);
  // Nothing if it has a definition already.
  std::optional<int> define(std::string_view name, Span span);
  // A gate within the definition of another.
  int addUnnamed(Netlist::Node node);
  bool isDefined(int node) const { return defined_[node]; }

  // The messages are `undefined` after a name, and `loop` before the names in a loop.
  void finish(std::string_view undefined, std::string_view loop);

 private:
  Netlist& netlist_;
  Diagnostics& diagnostics_;
  Symbols names_;
  std::vector<int> nodeOf_;  // by symbol
  std::vector<bool> defined_;
};

}  // namespace circlet

// What the readers of fault trees share.
#pragma once

#include "formats/netlist_builder.h"
#include "gates/fault_tree.h"
#include "reading/read_options.h"

namespace circlet {

class TreeDraft {
 public:
  // A comment may hold "circlet: top=GATE" or "circlet: mission-time=HOURS". The options go before those.
  TreeDraft(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics);

  NetlistBuilder& names() { return names_; }
  Netlist::Node& node(int index) { return tree_.netlist.nodes[index]; }
  FaultTree::Details& details(int index);
  double missionTime() const { return missionTime_; }
  void setProbability(int event, double probability, Span span);

  // `written` is the top gate that the file names. `comment` has a "%" where the text of a comment goes.
  FaultTree finish(std::optional<int> written, std::string_view comment, std::string_view probabilityForm);

 private:
  std::optional<int> topGate(std::optional<int> written, std::string_view comment);

  std::string_view text_;
  Diagnostics& diagnostics_;
  FaultTree tree_;
  NetlistBuilder names_;
  std::string top_;
  double missionTime_;
};

// Nothing unless all of it is a finite number.
std::optional<double> realNumber(std::string_view text);

// That something with this failure rate has failed by then.
inline double failureBy(double rate, double hours) { return -std::expm1(-rate * hours); }

}  // namespace circlet

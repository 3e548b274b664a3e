#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace circlet {

struct ReadOptions {
  // Integers that replace those of "let" lines.
  std::map<std::string, int64_t> lets = {};
  // For a ground program: patterns of the shown terms that are P.
  std::vector<std::string> minimize = {};
  // For a program in clingo's language: the aspif that a grounder has made of it.
  std::string grounded = {};
  // For a fault tree: its top gate, if that is not the file's own, and the hours that failure rates count
  // for.
  std::string top = {};
  std::optional<double> missionTime = {};
  // With more atom occurrences than this, the lines with quantifiers are checked, and then left out.
  int64_t largestExpansion = INT64_MAX;
  // For a thread that cannot be interrupted: after so many bindings, even that check is given up. The theory
  // is then unexpanded, with an expansion size of 0, and must be read again without this limit.
  int64_t mostBindings = INT64_MAX;
  // Whether to write Reading::instances or Reading::statementTexts with the finer parts of the outline, and
  // Reading::groundText.
  bool describeInstances = false;
  bool ground = false;
};

}  // namespace circlet

#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace circlet {

struct ReadOptions {
  // Integers that replace those of "let" lines.
  std::map<std::string, int64_t> lets = {};
  // With more atom occurrences than this, the lines with quantifiers are checked, and then left out.
  int64_t largestExpansion = INT64_MAX;
  // Whether to write Reading::instances and Reading::groundText.
  bool describeInstances = false;
  bool ground = false;
};

}  // namespace circlet

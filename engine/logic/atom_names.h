// The parts of a name such as "on(a,2)".
#pragma once

#include <string_view>
#include <vector>

namespace circlet {

inline std::string_view predicateOf(std::string_view atom) { return atom.substr(0, atom.find('(')); }

inline std::vector<std::string_view> argumentsOf(std::string_view atom) {
  std::vector<std::string_view> arguments;
  for (size_t at = predicateOf(atom).size() + 1; at < atom.size(); at += arguments.back().size() + 1)
    arguments.push_back(atom.substr(at, atom.find_first_of(",)", at) - at));
  return arguments;
}

}  // namespace circlet

// The parts of a name such as "on(a,2)", and the patterns that select names.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace circlet {

inline std::string_view predicateOf(std::string_view atom) { return atom.substr(0, atom.find('(')); }

// Each may be a term with arguments of its own.
std::vector<std::string_view> argumentsOf(std::string_view atom);

// A "*" at a pattern's end stands for any rest, and elsewhere for one argument: "ab*", "on(a,*", "ab(*,0)".
// And "ab/2" stands for all atoms of that predicate with two arguments.
inline bool isPattern(std::string_view entry) { return entry.find_first_of("*/") != std::string_view::npos; }

// What all names start with that the entry stands for.
inline std::string_view stemOf(std::string_view entry) { return entry.substr(0, entry.find_first_of("*/")); }

// An entry that is no pattern matches only itself.
bool matches(std::string_view entry, std::string_view name);

// As it is written: "on(a,*)" for "on(a,*".
std::string closedPattern(std::string_view entry);

}  // namespace circlet

#include "logic/atom_names.h"

#include <algorithm>

namespace circlet {
namespace {

// A program's terms may hold strings.
size_t endOfArgument(std::string_view name, size_t at) {
  bool quoted = false;
  for (int depth = 0; at < name.size(); ++at) {
    quoted ^= name[at] == '"';
    if (quoted) {
      at += name[at] == '\\' ? 1 : 0;
    } else if (depth == 0 && (name[at] == ',' || name[at] == ')')) {
      return at;
    } else {
      depth += (name[at] == '(' ? 1 : 0) - (name[at] == ')' ? 1 : 0);
    }
  }
  return name.size();
}

}  // namespace

std::vector<std::string_view> argumentsOf(std::string_view atom) {
  std::vector<std::string_view> arguments;
  for (size_t at = predicateOf(atom).size() + 1; at < atom.size(); at += arguments.back().size() + 1)
    arguments.push_back(atom.substr(at, endOfArgument(atom, at) - at));
  return arguments;
}

bool matches(std::string_view entry, std::string_view name) {
  const std::string_view stem = stemOf(entry);
  if (!name.starts_with(stem)) return false;
  if (entry.substr(stem.size()).starts_with('/'))
    return predicateOf(name) == stem &&
           entry.substr(stem.size() + 1) == std::to_string(argumentsOf(name).size());
  size_t at = stem.size();
  for (size_t next = stem.size(); next < entry.size(); ++next) {
    if (entry[next] == '*' && next + 1 == entry.size()) return true;
    if (entry[next] == '*') {
      at = endOfArgument(name, at);
    } else if (at == name.size() || name[at++] != entry[next]) {
      return false;
    }
  }
  return at == name.size();
}

std::string closedPattern(std::string_view entry) {
  const bool open = std::count(entry.begin(), entry.end(), '(') > std::count(entry.begin(), entry.end(), ')');
  return std::string(entry) + (open ? ")" : "");
}

}  // namespace circlet

#include "formats/editing/role_spelling.h"

#include <algorithm>
#include <charconv>

#include "logic/atom_names.h"
#include "logic/literal.h"
#include "reading/symbols.h"

namespace circlet {
namespace {

// Fewer read better as a list.
constexpr size_t kShortestRange = 10;

// "on(" and "on(a," for "on(a,2)".
std::vector<std::string_view> stemsOf(std::string_view atom) {
  std::vector<std::string_view> stems;
  for (const std::string_view argument : argumentsOf(atom))
    stems.push_back(atom.substr(0, argument.data() - atom.data()));
  return stems;
}

// By stem. "p*" serves for "p(*)" unless it would take in "pq" or "p" too.
std::vector<bool> stemsSharedWithOthers(const Symbols& stems, std::span<const std::string_view> all) {
  std::vector<bool> shared(stems.size());
  for (const std::string_view name : all) {
    const std::string_view predicate = predicateOf(name);
    for (size_t length = 1; length < predicate.size() + (name == predicate ? 1 : 0); ++length) {
      const int stem = stems.find(std::string(predicate.substr(0, length)) + '(');
      if (stem != Symbols::kNone) shared[stem] = true;
    }
  }
  return shared;
}

// "p(a,", 7 and ",*)" for "p(a,7,*)". The head is empty if the last value is no natural number.
struct NumberedEntry {
  std::string_view head;
  int64_t number = 0;
  std::string_view tail;

  explicit NumberedEntry(std::string_view entry) {
    if (!entry.ends_with(')')) return;
    tail = entry.ends_with(",*)") ? ",*)" : ")";
    entry.remove_suffix(tail.size());
    const size_t first = entry.find_last_of("(,") + 1;
    const auto read = std::from_chars(entry.data() + first, entry.data() + entry.size(), number);
    if (read.ec == std::errc() && read.ptr == entry.data() + entry.size() && number >= 0)
      head = entry.substr(0, first);
  }

  bool follows(const NumberedEntry& other) const {
    return !head.empty() && head == other.head && tail == other.tail && number - 1 == other.number;
  }
};

std::string variableFor(std::string_view entry) {
  const std::vector<std::string_view> taken = argumentsOf(entry);
  std::string name = "i";
  while (std::find(taken.begin(), taken.end(), name) != taken.end()) name += '\'';
  return name;
}

}  // namespace

std::vector<std::string> withPatterns(std::span<const std::string_view> wanted,
                                      std::span<const std::string_view> all) {
  Symbols names;
  Symbols stems;
  std::vector<int> counts;  // by stem: how many of `wanted` have it, or 0 if another name has it too
  for (const std::string_view name : wanted) {
    if (const int known = names.size(); names.intern(name) < known) continue;
    for (const std::string_view stem : stemsOf(name)) {
      const int symbol = stems.intern(stem);
      counts.resize(stems.size());
      ++counts[symbol];
    }
  }
  for (const std::string_view name : all) {
    if (names.find(name) != Symbols::kNone) continue;
    for (const std::string_view stem : stemsOf(name)) {
      if (const int symbol = stems.find(stem); symbol != Symbols::kNone) counts[symbol] = 0;
    }
  }
  const std::vector<bool> needsParenthesis = stemsSharedWithOthers(stems, all);
  const auto entryOf = [&](std::string_view name) {
    for (const std::string_view stem : stemsOf(name)) {
      if (counts[stems.find(stem)] < 2) continue;
      const bool bare = stem.ends_with('(') && !needsParenthesis[stems.find(stem)];
      return bare ? std::string(predicateOf(stem)) + '*' : std::string(stem) + "*)";
    }
    return std::string(name);
  };
  Symbols listed;
  std::vector<std::string> entries;
  for (const std::string_view name : wanted) {
    std::string entry = entryOf(name);
    if (listed.intern(entry) == sizeOf(entries)) entries.push_back(std::move(entry));
  }
  return entries;
}

RoleSpelling withRanges(const std::vector<std::string>& entries) {
  RoleSpelling spelling;
  for (size_t begin = 0, end = 0; begin < entries.size(); begin = end) {
    for (++end; end < entries.size() && NumberedEntry(entries[end]).follows(NumberedEntry(entries[end - 1]));)
      ++end;
    if (end - begin < kShortestRange) {
      for (size_t index = begin; index < end; ++index) spelling.entries.push_back(entries[index]);
      continue;
    }
    const NumberedEntry first(entries[begin]);
    const std::string variable = variableFor(entries[begin]);
    spelling.repeated.push_back({"forall " + variable + " in " + std::to_string(first.number) + ".." +
                                     std::to_string(NumberedEntry(entries[end - 1]).number) + ": ",
                                 std::string(first.head).append(variable).append(first.tail)});
  }
  return spelling;
}

}  // namespace circlet

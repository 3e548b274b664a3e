// How a role line names just some atoms, in few words.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace circlet {

// "forall i in 1..99: " before the keyword, and "p(i)" after it. It needs a line of its own.
struct RepeatedEntry {
  std::string prefix;
  std::string entry;
};

struct RoleSpelling {
  std::vector<std::string> entries;
  std::vector<RepeatedEntry> repeated = {};
};

// By the widest patterns that take in several of `wanted`, and no other of `all`.
std::vector<std::string> withPatterns(std::span<const std::string_view> wanted,
                                      std::span<const std::string_view> all);

// A long run of entries that differ only in a rising last number becomes one repeated entry.
RoleSpelling withRanges(const std::vector<std::string>& entries);

}  // namespace circlet

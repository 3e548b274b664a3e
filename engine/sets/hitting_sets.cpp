#include "sets/hitting_sets.h"

#include <algorithm>
#include <cassert>

namespace circlet {

HittingSets::HittingSets(int memberCount, const std::vector<Members>& family,
                         const std::vector<Members>& demands, Work& work)
    : work_(work), chosen_(memberCount), levels_(1) {
  for (const Members& set : family) {
    if (set.size() == 1) chosen_[set[0]] = 1;
  }
  const auto isHit = [&](const Members& set) {
    return std::any_of(set.begin(), set.end(), [&](int member) { return chosen_[member] != 0; });
  };
  std::vector<int> bitOf(memberCount, kNone);
  for (const Members& set : family) {
    if (isHit(set)) continue;
    for (const int member : set) {
      if (bitOf[member] != kNone) continue;
      bitOf[member] = sizeOf(members_);
      members_.push_back(member);
    }
  }
  words_ = sizeOf(members_) / 64 + 1;
  Level& top = levels_[0];
  top.free.assign(words_, ~uint64_t{0});
  for (const Members& set : family) {
    if (!isHit(set)) top.unhit.push_back(addRow(set, bitOf));
  }
  for (const Members& set : demands) {
    if (!isHit(set)) top.unmet.push_back(addRow(set, bitOf));
  }
}

int HittingSets::addRow(const Members& set, const std::vector<int>& bitOf) {
  const int row = sizeOf(rows_);
  rows_.resize(row + words_);
  for (const int member : set) {
    const int bit = bitOf[member];
    if (bit != kNone) rows_[row + bit / 64] |= uint64_t{1} << (bit % 64);
  }
  work_.charge(5 + sizeOf(set));
  return row;
}

HittingSets::Step HittingSets::step() {
  if (depth_ == kNone) {
    depth_ = 0;
    return chooseBranch(levels_[0]);
  }
  if (depth_ == 0) return Step::Ended;
  if (depth_ == sizeOf(levels_)) levels_.emplace_back();
  Level& level = levels_[depth_ - 1];
  if (level.tried != kNone) chosen_[members_[level.tried]] = 0;
  level.tried = takeFree(level.branch, level.free);
  if (level.tried == kNone) {
    --depth_;
    return Step::Searching;
  }
  chosen_[members_[level.tried]] = 1;
  return descend(level, levels_[depth_]);
}

HittingSets::Step HittingSets::descend(const Level& from, Level& to) {
  to.unmet.clear();
  for (const int row : from.unmet) {
    if (!has(row, from.tried)) to.unmet.push_back(row);
  }
  to.unhit.clear();
  newlyOwned_.clear();
  for (const int row : from.unhit) (has(row, from.tried) ? newlyOwned_ : to.unhit).push_back(row);
  work_.charge(4 + (sizeOf(from.unhit) + sizeOf(from.unmet)) / 3);
  if (to.unhit.empty()) return chooseBranch(to);

  // A member of no unhit set would have none of its own.
  to.free.assign(words_, 0);
  for (const int row : to.unhit) {
    for (int word = 0; word < words_; ++word) to.free[word] |= rows_[row + word] & from.free[word];
  }
  to.owned.clear();
  to.ends.clear();
  int begin = 0;
  for (const int end : from.ends) {
    protectOwner(std::span(from.owned).subspan(begin, end - begin), from.tried, to);
    begin = end;
  }
  protectOwner(newlyOwned_, kNone, to);
  return chooseBranch(to);
}

// Rules out the members that are in all the own sets that a chosen member has left.
void HittingSets::protectOwner(std::span<const int> ownSets, int lostTo, Level& level) {
  const size_t begin = level.owned.size();
  Bits& common = scratch_ = level.free;
  for (const int row : ownSets) {
    if (lostTo != kNone && has(row, lostTo)) continue;
    uint64_t threats = 0;
    for (int word = 0; word < words_; ++word) {
      threats |= rows_[row + word] & level.free[word];
      common[word] &= rows_[row + word];
    }
    work_.charge(1 + words_ / 8);
    if (threats == 0) return level.owned.resize(begin);
    level.owned.push_back(row);
  }
  assert(level.owned.size() > begin);
  for (int word = 0; word < words_; ++word) level.free[word] &= ~common[word];
  level.ends.push_back(sizeOf(level.owned));
}

HittingSets::Step HittingSets::chooseBranch(Level& level) {
  if (level.unhit.empty()) return level.unmet.empty() ? Step::Found : Step::Searching;
  int fewest = INT32_MAX;
  for (const Rows* const rows : {&level.unmet, &level.unhit}) {
    work_.charge(sizeOf(*rows) * (2 + static_cast<int64_t>(words_)) / 6);
    for (const int row : *rows) {
      const int count = countFree(row, level.free);
      if (count == 0) return Step::Searching;
      if (count < fewest) level.branch = row;
      fewest = std::min(fewest, count);
    }
  }
  level.tried = kNone;
  ++depth_;
  return Step::Searching;
}

int HittingSets::countFree(int row, const Bits& free) const {
  int count = 0;
  for (int word = 0; word < words_; ++word) count += __builtin_popcountll(rows_[row + word] & free[word]);
  return count;
}

int HittingSets::takeFree(int row, Bits& free) const {
  for (int word = 0; word < words_; ++word) {
    const uint64_t bits = rows_[row + word] & free[word];
    if (bits == 0) continue;
    const int bit = __builtin_ctzll(bits);
    free[word] ^= uint64_t{1} << bit;
    return 64 * word + bit;
  }
  return kNone;
}

}  // namespace circlet

// Results on their way out, packed so that they cross to JavaScript as one typed array.
#pragma once

#include "logic/literal.h"
#include "work/work.h"

namespace circlet {

enum class Status : uint8_t { Running, Complete, Limit };

// Each result is three words, then its set, then its atoms:
//   2 * size + (1 if it is a further witness of the result before it), length of set, length of atoms.
// The set has ascending soft numbers, and the atoms are ascending indexes of Problem::atoms.
class Results {
 public:
  static constexpr int kHeaderWords = 3;

  Results(Work& work, int64_t limit, bool oneAtATime) : work_(work), limit_(limit), oneAtATime_(oneAtATime) {}

  // Await the result: the run must not get past its limit.
  [[nodiscard]] Work::Pause add(int size, bool furtherWitness, std::span<const int> set,
                                std::span<const int> atoms) {
    const size_t length = kHeaderWords + set.size() + atoms.size();
    if (used_ + length > words_.size()) words_.resize(2 * (used_ + length));
    int32_t* out = words_.data() + used_;
    *out++ = 2 * size + (furtherWitness ? 1 : 0);
    *out++ = sizeOf(set);
    *out++ = sizeOf(atoms);
    for (const int number : set) *out++ = number;
    for (const int atom : atoms) *out++ = atom;
    used_ += length;
    work_.charge(2 + static_cast<int64_t>(length / 4));
    ++count_;
    if (oneAtATime_ || full() || used_ >= kBatchWords) work_.endSlice();
    return work_.pause();
  }

  int64_t count() const { return count_; }
  bool full() const { return limit_ > 0 && count_ >= limit_; }

  // The results since the last call. Valid until the search goes on.
  std::span<const int32_t> take() { return {words_.data(), std::exchange(used_, 0)}; }

 private:
  static constexpr size_t kBatchWords = 1 << 17;

  Work& work_;
  int64_t limit_;
  bool oneAtATime_;
  int64_t count_ = 0;
  std::vector<int32_t> words_;
  size_t used_ = 0;
};

}  // namespace circlet

#include "conflicts/conflict_writer.h"

namespace circlet {

Work::Pause ConflictWriter::write(std::span<const int> numbers) {
  if (sizeOf(numbers) > maxSize_) {
    skippedLarger_ = true;
  } else if (onlyOne_) {
    if (!smallest_ || numbers.size() < smallest_->size()) smallest_.emplace(numbers.begin(), numbers.end());
  } else if (written_.empty() || written_.emplace(numbers.begin(), numbers.end()).second) {
    return results_.add(sizeOf(numbers), false, numbers, {});
  }
  return work_.pause();
}

Work::Pause ConflictWriter::finish() {
  return smallest_ ? results_.add(sizeOf(*smallest_), false, *smallest_, {}) : work_.pause();
}

}  // namespace circlet

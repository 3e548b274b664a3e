// A count with as many digits as it needs.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace circlet {

class BigCount {
 public:
  explicit BigCount(uint64_t value = 0) {
    for (; value != 0; value >>= kBits) limbs_.push_back(static_cast<uint32_t>(value));
  }

  BigCount& operator+=(const BigCount& other) {
    addMultiple(other, 1, 0);
    return *this;
  }

  BigCount operator*(const BigCount& other) const {
    BigCount product;
    for (size_t place = 0; place < limbs_.size(); ++place) product.addMultiple(other, limbs_[place], place);
    return product;
  }

  bool isZero() const { return limbs_.empty(); }

  // "0x1f", which JavaScript's BigInt reads.
  std::string hexadecimal() const {
    std::string text = "0x0";
    for (auto limb = limbs_.rbegin(); limb != limbs_.rend(); ++limb) {
      for (int shift = kBits - 4; shift >= 0; shift -= 4) text += "0123456789abcdef"[(*limb >> shift) & 15];
    }
    return text;
  }

 private:
  static constexpr int kBits = 32;

  void addMultiple(const BigCount& other, uint64_t factor, size_t place) {
    uint64_t carry = 0;
    for (size_t at = 0; factor != 0 && (at < other.limbs_.size() || carry != 0); ++at) {
      if (place + at >= limbs_.size()) limbs_.resize(place + at + 1);
      carry += limbs_[place + at] + (at < other.limbs_.size() ? factor * other.limbs_[at] : 0);
      limbs_[place + at] = static_cast<uint32_t>(carry);
      carry >>= kBits;
    }
  }

  std::vector<uint32_t> limbs_;  // the least significant first, and the last is not 0
};

}  // namespace circlet

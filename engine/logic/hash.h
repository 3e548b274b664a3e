#pragma once

#include <cstdint>

namespace circlet {

// Spreads a small number over 64 bits. The sum of these is the hash of a set, and is cheap to update.
constexpr uint64_t scramble(int32_t value) {
  uint64_t bits = (static_cast<uint64_t>(value) + 1) * 0x9e3779b97f4a7c15ULL;
  bits = (bits ^ (bits >> 31)) * 0xd6e8feb86659fd93ULL;
  return bits ^ (bits >> 29);
}

}  // namespace circlet

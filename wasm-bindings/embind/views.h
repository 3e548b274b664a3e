#pragma once

#include <emscripten/val.h>

#include <span>
#include <string>

namespace circlet {

inline emscripten::val viewOf(const std::string& bytes) {
  return emscripten::val(
      emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data())));
}

inline emscripten::val viewOf(std::span<const int32_t> words) {
  return emscripten::val(emscripten::typed_memory_view(words.size(), words.data()));
}

// No exception may cross Embind. The only ones that leave the engine, its own and MiniSat's, are for memory.
template <typename Action, typename Value>
Value unlessOutOfMemory(Action action, Value otherwise) {
  try {
    return action();
  } catch (...) {
    return otherwise;
  }
}

}  // namespace circlet

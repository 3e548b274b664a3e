#pragma once

#include <emscripten/val.h>

#include <span>
#include <string>

#include "sat/failures.h"

namespace circlet {

inline emscripten::val viewOf(const std::string& bytes) {
  return emscripten::val(
      emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data())));
}

inline emscripten::val viewOf(std::span<const int32_t> words) {
  return emscripten::val(emscripten::typed_memory_view(words.size(), words.data()));
}

// No C++ exception may cross Embind. One for memory gives `otherwise`, and any other becomes a JavaScript
// Error.
template <typename Action, typename Value>
Value unlessOutOfMemory(Action action, Value otherwise) {
  std::optional<std::string> fault;
  try {
    return action();
  } catch (...) {
    fault = faultBehindException();
  }
  if (fault) emscripten::val::global("Error").new_(*fault).throw_();
  return otherwise;
}

}  // namespace circlet

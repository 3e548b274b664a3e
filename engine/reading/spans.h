// How places in a text compare.
#pragma once

#include "logic/problem.h"

namespace circlet {

constexpr bool operator==(Position a, Position b) { return a.line == b.line && a.column == b.column; }
constexpr bool operator<(Position a, Position b) {
  return a.line != b.line ? a.line < b.line : a.column < b.column;
}

// A cursor at either end counts.
constexpr bool holds(Span span, Position place) { return !(place < span.begin) && !(span.end < place); }

}  // namespace circlet

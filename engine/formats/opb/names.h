// The names of OPB's variables. The competitions have only x1, x2 and so on, but tools write any name.
#pragma once

#include <map>
#include <optional>

#include "reading/cursor.h"
#include "reading/diagnostics.h"
#include "reading/symbols.h"

namespace circlet {

inline bool startsOpbName(char32_t c) { return isLetter(c) || c == '_'; }
inline bool startsOpbLiteral(char32_t c) { return c == '~' || startsOpbName(c); }
inline bool isOpbSign(char32_t c) { return c == '+' || isMinus(c); }

// Line ends and comments too.
void skipOpbBlanks(Cursor& cursor);

// The 7 of "x7".
std::optional<uint64_t> numberOfOpbName(std::string_view name);

// "p_{i-1}^2", "q[a]", "on(a,2)" or "gcc-12". Throws SyntaxError if a blank has cut it in two.
std::string_view takeOpbName(Cursor& cursor);

// "lib-zip" is lib less zip, since terms need no blanks between them. Few who write it mean that.
class DashedWords {
 public:
  // Call it for each name, with the cursors before and after it.
  void look(const Cursor& start, const Cursor& end);
  void warn(const Symbols& names, Diagnostics& diagnostics) const;

 private:
  std::map<std::string_view, std::vector<Span>> places_;
  size_t restAfterLatest_ = SIZE_MAX;
};

}  // namespace circlet

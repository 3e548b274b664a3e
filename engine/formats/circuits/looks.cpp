#include "formats/circuits/looks.h"

#include "reading/cursor.h"

namespace circlet {

bool looksLikeBench(std::string_view text) {
  bool hasInput = false;
  bool hasGate = false;
  // A title, or the fence of a code block, may have been copied with it.
  int strangers = 2;
  for (Cursor cursor(text); !cursor.atEnd(); cursor.advance()) {
    const std::string_view line = trimmed(cursor.skipToLineEnd());
    if (line.empty() || line[0] == '#') continue;
    if (line.starts_with("minimi") || line.starts_with("soft ") || line.starts_with("vary ")) return false;
    const std::string_view head = trimmed(line.substr(0, line.find('(')));
    const size_t equals = head.find('=');
    const std::string_view kind = equals == std::string_view::npos ? head : trimmed(head.substr(equals + 1));
    const auto is = [&](std::string_view word) {
      return head.size() < line.size() && equalIgnoringCase(kind, word);
    };
    bool isGate = false;
    for (const char* word : {"and", "nand", "or", "nor", "xor", "xnor", "not", "buf", "buff", "dff"})
      isGate = isGate || (equals != std::string_view::npos && is(word));
    hasInput = hasInput || is("input");
    hasGate = hasGate || isGate;
    if (!hasInput && !hasGate && !is("output") && --strangers < 0) return false;
  }
  return hasInput && hasGate;
}

bool looksLikeObservations(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(" \n") + 1);
  const size_t lastLine = text.rfind('\n');
  return lastLine != std::string_view::npos &&
         text.find_first_of(",;\t", lastLine) != std::string_view::npos &&
         text.find_first_not_of("01,;\t \"", lastLine + 1) == std::string_view::npos;
}

}  // namespace circlet

#include "reading/diagnostics.h"

#include <algorithm>
#include <tuple>

#include "reading/unicode.h"
#include "work/stable_sort.h"

namespace circlet {

void Diagnostics::sortByPosition() {
  stableSort(all_.begin(), all_.end(), [](const Diagnostic& a, const Diagnostic& b) {
    return std::tie(a.file, a.span.begin.line, a.span.begin.column) <
           std::tie(b.file, b.span.begin.line, b.span.begin.column);
  });
}

void Diagnostics::replaceAllByError(Span span, std::string message, std::vector<Fix> fixes) {
  std::erase_if(all_, [&](const Diagnostic& diagnostic) { return diagnostic.file == file_; });
  errorCount_ = 0;
  error(span, std::move(message), std::move(fixes));
}

std::string quote(std::string_view text) {
  constexpr int kLongest = 40;
  std::string result = "\"";
  for (int count = 0; !text.empty(); ++count) {
    if (count == kLongest) return result + "…\"";
    const CodePoint next = firstCodePoint(text);
    if (isControl(next.value)) {
      result += "\\u";
      for (int shift = 12; shift >= 0; shift -= 4) result += "0123456789ABCDEF"[next.value >> shift & 15];
    } else {
      appendUtf8(result, next.value);
    }
    text.remove_prefix(next.length);
  }
  return result + '"';
}

std::string counted(uint64_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace circlet

#include "formats/editing/removal.h"

#include <algorithm>
#include <cassert>

#include "formats/detect.h"
#include "formats/format_table.h"
#include "formats/word_scanner.h"

namespace circlet {
namespace {

size_t dimacsComment(std::string_view line) { return line.find_first_of("cC#%/"); }

bool isReadAs(Format format, const TextEdits& edits, std::string_view fileName) {
  Diagnostics ignored;
  return detectFormat(edits.made().text, fileName, ignored) == format;
}

class DimacsRemoval {
 public:
  DimacsRemoval(const Reading& reading, const std::vector<bool>& removed)
      : reading_(reading), edits_(reading.texts[0], dimacsComment) {
    const std::vector<Statement>& statements = reading.problem.statements;
    for (int index = 0; index < sizeOf(statements); ++index) {
      const Span span = statements[index].span;
      largestGroup_ = std::max<uint64_t>(largestGroup_, statements[index].number);
      clauseCount_ += removed[index] ? 0 : 1;
      // At the start of a line, a "%" would end the file.
      if (removed[index])
        edits_.removeStatement(span, edits_.textAfter(span.end).starts_with('%') ? "c " : "");
    }
    if (clauseCount_ == 1 && !rowOf(reading.format).hasComparisons)
      close(statements[std::find(removed.begin(), removed.end(), false) - removed.begin()].span);
  }

  EditedText made(std::string_view fileName) {
    WordScanner words(reading_.texts[0], {});
    if (words.peek().is("p")) {
      correctHeader(words);
    } else if (!isReadAs(reading_.format, edits_, fileName)) {
      edits_.insert({}, header());
    }
    return edits_.made();
  }

 private:
  bool is(Format format) const { return reading_.format == format; }

  // Where a header promises one clause, the end of its line does not stand for its 0.
  void close(Span clause) {
    Word last;
    for (WordScanner words(edits_.textAt(clause), {}); !words.peek().isEnd();) last = words.take();
    // An empty XOR line is "x0".
    if (last.text.starts_with('x') || last.text.starts_with('X'))
      last = WordScanner(last.text.substr(1), {}).peek();
    if (!last.isZero()) edits_.insert(clause.end, " 0");
  }

  // A header may promise more variables and groups than are used.
  void correctHeader(WordScanner& words) {
    words.take();
    words.take();
    const auto correct = [&](uint64_t count, bool mayBeMore) {
      if (!words.onSameLine()) return edits_.insert(words.lastEnd(), ' ' + std::to_string(count));
      const Word word = words.take();
      if (!mayBeMore || word.magnitude < count) edits_.replace(word.span, std::to_string(count));
    };
    correct(reading_.largestVariable, true);
    correct(clauseCount_, false);
    if (is(Format::Gcnf)) correct(largestGroup_, true);
  }

  // For a file that has lost what its format was told by. In WCNF, no hard clause is left then.
  std::string header() const {
    const std::string counts =
        ' ' + std::to_string(reading_.largestVariable) + ' ' + std::to_string(clauseCount_);
    const std::string groups = is(Format::Gcnf) ? ' ' + std::to_string(largestGroup_) : "";
    return "p " + std::string(rowOf(reading_.format).name) + counts + groups + '\n';
  }

  const Reading& reading_;
  TextEdits edits_;
  uint64_t clauseCount_ = 0;
  uint64_t largestGroup_ = 0;
};

}  // namespace

EditedText dimacsWithout(const Reading& reading, const std::vector<bool>& removed, std::string_view fileName,
                         const ReadOptions& /*options*/) {
  return DimacsRemoval(reading, removed).made(fileName);
}

EditedText withoutStatements(const Reading& reading, const std::vector<bool>& removed,
                             std::string_view fileName, const ReadOptions& options) {
  const auto without = rowOf(reading.format).without;
  assert(without != nullptr);
  return without(reading, removed, fileName, options);
}

}  // namespace circlet

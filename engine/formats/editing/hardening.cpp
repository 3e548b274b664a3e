#include "formats/editing/hardening.h"

#include <algorithm>
#include <cassert>

#include "formats/editing/refusal.h"
#include "formats/format_table.h"
#include "formats/word_scanner.h"

namespace circlet {
namespace {

constexpr const char* kOnlyPlainClauses = "GCNF and WCNF, which have hard clauses, hold only plain ones.";

// Text that is no statement, in the one form of comment that every tool knows.
void appendAsComments(std::string_view text, std::string& lines) {
  for (Cursor cursor(text); cursor.skipBlanksAndLineEnds(), !cursor.atEnd();) {
    const std::string_view line = trimmed(cursor.skipToLineEnd());
    if (line[0] == 'c' || line[0] == 'C') {
      lines.append("c").append(line.substr(1));
    } else {
      // A bare "c" before a skipped line, such as "1 0" after SATLIB's "%", would name a variable.
      lines.append(line[0] == '#' || line[0] == '/' ? "c " : "c skipped: ").append(line);
    }
    lines += '\n';
  }
}

class HardClauseWriter {
 public:
  HardClauseWriter(const Reading& reading, std::span<const int> hardened, Format format)
      : reading_(reading),
        problem_(reading.problem),
        hardened_(hardened),
        format_(format),
        places_(reading.texts[0], {}),
        rest_(reading.texts[0]),
        variables_(reading.largestVariable) {}

  EditedText write() {
    takeHeader();
    weigh();
    if (!problem_.statements.empty()) takeGapBefore(places_.textAt(problem_.statements[0].span));
    if (!headerless_) writeHeader();
    for (const Statement& statement : problem_.statements) writeClause(statement);
    appendAsComments(rest_, text_);
    TextEdits edits(reading_.texts[0], {});
    Cursor end(reading_.texts[0]);
    end.skipWhile([](char32_t /*c*/) { return true; });
    edits.replace({{}, end.position()}, std::move(text_));
    return edits.made();
  }

 private:
  bool isSoft(const Statement& statement) const {
    return statement.kind == Statement::Kind::Soft &&
           !std::binary_search(hardened_.begin(), hardened_.end(), statement.number);
  }

  // Passes over a piece of the old text, and keeps what comes before it as comments.
  void takeGapBefore(std::string_view piece) {
    assert(piece.data() >= rest_.data());
    const size_t gap = piece.data() - rest_.data();
    appendAsComments(rest_.substr(0, gap), text_);
    rest_.remove_prefix(gap);
  }
  void take(const Word& word) {
    takeGapBefore(word.text);
    rest_.remove_prefix(word.text.size());
  }

  void takeHeader() {
    WordScanner words(rest_, {});
    hadHeader_ = words.peek().is("p");
    for (int field = 0; hadHeader_ && (field == 0 || words.onSameLine()); ++field) {
      if (field == 2) variables_ = std::max(variables_, words.peek().magnitude);
      take(words.take());
    }
  }

  void weigh() {
    WeightSum total = 0;
    std::vector<int> numbers;
    for (const Statement& statement : problem_.statements) {
      largestGroup_ = std::max(largestGroup_, statement.number);
      if (!isSoft(statement)) continue;
      total += problem_.ofSoft.weightOf(statement.number);
      if (rowOf(reading_.format).hasGroups && format_ == Format::Wcnf) numbers.push_back(statement.number);
    }
    std::sort(numbers.begin(), numbers.end());
    if (std::adjacent_find(numbers.begin(), numbers.end()) != numbers.end())
      throw Refusal{"WCNF has no groups, and a soft group of this file has several clauses."};
    const WeightSum top = Decimal{total, problem_.decimalPlaces}.inPlaces(0) + 1;
    // A file in the WCNF of 2022 stays in it. That has no top, so it also serves where the weights add up to
    // too much.
    headerless_ =
        format_ == Format::Wcnf && rowOf(reading_.format).hasWeights && (!hadHeader_ || top > INT64_MAX);
    hardWeight_ = headerless_ ? "h" : Decimal{top}.text();
  }

  void writeHeader() {
    const bool groups = format_ == Format::Gcnf;
    text_ += (groups ? "p gcnf " : "p wcnf ") + std::to_string(variables_) + ' ' +
             std::to_string(problem_.statements.size()) + ' ' +
             (groups ? std::to_string(largestGroup_) : hardWeight_) + '\n';
  }

  std::string prefixOf(const Statement& statement) const {
    if (format_ == Format::Gcnf) return '{' + std::to_string(isSoft(statement) ? statement.number : 0) + '}';
    if (!isSoft(statement)) return hardWeight_;
    return Decimal{problem_.ofSoft.weightOf(statement.number), problem_.decimalPlaces}.text();
  }

  // The comments within it go above it.
  void writeClause(const Statement& statement) {
    WordScanner words(places_.textAt(statement.span), {});
    const int groupWords = rowOf(reading_.format).hasGroups ? 3 : 0;
    for (int head = rowOf(reading_.format).hasWeights ? 1 : groupWords; head > 0; --head) take(words.take());
    std::string clause = prefixOf(statement);
    while (!words.peek().isEnd()) {
      const Word word = words.take();
      take(word);
      if (!word.isInteger()) throw Refusal{kOnlyPlainClauses};
      if (!word.isZero()) clause.append(word.negative ? " -" : " ").append(std::to_string(word.magnitude));
    }
    text_.append(clause).append(" 0\n");
  }

  const Reading& reading_;
  const Problem& problem_;
  std::span<const int> hardened_;
  Format format_;
  TextEdits places_;
  std::string_view rest_;  // of the old text
  std::string text_;
  uint64_t variables_;
  int largestGroup_ = 0;
  bool hadHeader_ = false;
  bool headerless_ = false;
  std::string hardWeight_;
};

}  // namespace

EditedText withHardClauses(const Reading& reading, std::span<const int> hardened, Format format) {
  assert((format == Format::Gcnf || format == Format::Wcnf) &&
         std::is_sorted(hardened.begin(), hardened.end()));
  if (rowOf(reading.format).hardForms.empty()) throw Refusal{kOnlyPlainClauses};
  return HardClauseWriter(reading, hardened, format).write();
}

std::vector<Loss> lossesInFormat(const Reading& reading, Format format) {
  const Problem& problem = reading.problem;
  const bool weighted = problem.decimalPlaces > 0 || !problem.ofSoft.empty();
  return weighted && format == Format::Gcnf ? std::vector{Loss::Weights} : std::vector<Loss>();
}

}  // namespace circlet

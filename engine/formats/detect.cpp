#include "formats/detect.h"

#include <algorithm>

#include "formats/clause_weights.h"
#include "formats/format_table.h"
#include "formats/word_scanner.h"

namespace circlet {
namespace {

template <typename Fits>
std::optional<Format> formatWithHeader(Fits fits) {
  for (const FormatRow& row : allFormats()) {
    if (row.hasHeader && fits(row)) return row.format;
  }
  return std::nullopt;
}

// "cnf, gcnf and circ"
std::string headerNames() {
  std::string names;
  for (const FormatRow& row : allFormats()) {
    if (row.hasHeader) names.append(names.empty() ? "" : ", ").append(row.name);
  }
  return names.replace(names.rfind(','), 1, " and");
}

bool isNamedAs(const FormatRow& row, std::string_view fileName) {
  const size_t dot = fileName.rfind('.');
  if (dot == std::string_view::npos) return false;
  std::string_view extension = fileName.substr(dot + 1);
  const auto isIt = [&](std::string_view own) { return !own.empty() && equalIgnoringCase(own, extension); };
  if (isIt("gz") || isIt("xz") || isIt("bz2")) {
    fileName.remove_suffix(extension.size() + 1);
    extension = fileName.substr(fileName.rfind('.') + 1);
  }
  return std::any_of(row.extensions.begin(), row.extensions.end(), isIt);
}

// A name may say that clauses have both weights and comparisons, where their look shows only one of the two.
Format widenedByName(Format format, std::optional<Format> byExtension) {
  const bool showsOne = rowOf(format).hasWeights || rowOf(format).hasComparisons;
  return showsOne && byExtension && rowOf(*byExtension).hasWeights && rowOf(*byExtension).hasComparisons
             ? *byExtension
             : format;
}

bool isFraction(const Word& word) { return !word.isInteger() && ClauseWeights::looksLikeWeight(word); }

// Numbers alone may be CNF, or WCNF with no hard clause, where each clause begins with a weight.
Format headerlessFormat(WordScanner& words, std::optional<Format> byExtension, Diagnostics& diagnostics) {
  const Span first = words.peek().span;
  bool weighted = true;
  for (bool clauseStart = true; !words.peek().isEnd();) {
    const Word word = words.take();
    if (word.is("h")) return Format::Wcnf;
    if (word.is("{")) return Format::Gcnf;
    if (word.is("k")) return Format::Knf;
    if (word.is("<=") || word.is(">=") || word.is("≤") || word.is("≥")) return Format::CnfPlus;
    if (clauseStart && isFraction(word)) return Format::Wcnf;
    weighted &= !clauseStart || word.isNatural();
    clauseStart = word.isZero() && (!clauseStart || !words.onSameLine());
  }
  if (weighted && byExtension == Format::Wcnf) return Format::Wcnf;
  const bool doubtful = weighted && byExtension != Format::Cnf;
  diagnostics.warning(
      first, doubtful ? "there is no \"p cnf\" header; the file was read as CNF. If the first number of "
                        "each clause is a weight, name the file .wcnf"
                      : "there is no \"p cnf\" header; the file was read as CNF");
  return Format::Cnf;
}

// After a line's first number: "2 * a + b >= 2" and "1 <= count(…)" are no clauses.
bool continuesAsTheory(WordScanner words) {
  if (!words.onSameLine() || words.peek().isInteger()) return false;
  const Word second = words.take();
  if (second.is("<=") || second.is(">=") || second.is("≤") || second.is("≥")) {
    // "1 <= 2" is a whole constraint of CNF+.
    if (!words.take().isInteger()) return true;
    return words.onSameLine() && !words.peek().isInteger();
  }
  return second.is("mod") || second.is("in") || second.is("not") || second.text.starts_with("·") ||
         second.text.starts_with("≠") ||
         std::string_view("*+/=!<>").find(second.text[0]) != std::string_view::npos ||
         (second.is("-") && !words.peek().isZero());
}

}  // namespace

// No statement of the theory language begins with two words and no operator between them.
Format detectFormat(std::string_view text, std::string_view fileName, Diagnostics& diagnostics) {
  const std::optional<Format> byExtension =
      formatWithHeader([&](const FormatRow& row) { return isNamedAs(row, fileName); });
  for (const FormatRow& row : allFormats()) {
    if (row.isLookOf != nullptr && row.isLookOf(text)) return row.format;
  }
  for (const FormatRow& row : allFormats()) {
    if (row.fits != nullptr && isNamedAs(row, fileName) && row.fits(text, true)) return row.format;
  }
  WordScanner words(text, {});
  if (words.peek().isEnd()) return byExtension.value_or(Format::Theory);

  WordScanner ahead = words;
  const Word first = ahead.take();
  if (first.is("p") && ahead.onSameLine()) {
    const Word name = ahead.take();
    const std::optional<Format> format =
        formatWithHeader([&](const FormatRow& row) { return equalIgnoringCase(row.name, name.text); });
    // Model counters say "p wcnf" too, of plain clauses with weights on literals.
    if (format == Format::Wcnf && text.find("\nw ") != std::string_view::npos) return Format::Cnf;
    if (format) return *format;
    if (ahead.onSameLine() && ahead.peek().isNatural() && isLetter(firstCodePoint(name.text).value)) {
      diagnostics.error(name.span, "unknown format " + quote(name.text) + "; Circlet reads " + headerNames());
    }
    return Format::Theory;
  }
  const bool tagged = (first.is("h") || first.is("k") || first.is("{") || isFraction(first)) &&
                      ahead.onSameLine() && ahead.peek().isInteger();
  // In a theory, "cost(a," may go on with a number on the next line.
  const bool numeric = first.isInteger() && (byExtension || ahead.peek().isInteger() ||
                                             ahead.peek().isEnd() || first.span.begin.line == 1);
  if ((!tagged && !numeric) || (numeric && continuesAsTheory(ahead))) return Format::Theory;
  const Format format = widenedByName(headerlessFormat(words, byExtension, diagnostics), byExtension);
  if (format != Format::Cnf && format != Format::Wcnf) {
    diagnostics.warning(first.span,
                        "there is no \"p\" header; the format was taken from the look of the clauses");
  }
  return format;
}

std::optional<Format> otherFormatOf(std::string_view text, std::string_view fileName,
                                    const Reading& reading) {
  if (rowOf(reading.format).isLookOf != nullptr) return std::nullopt;
  for (const FormatRow& row : allFormats()) {
    if (row.fits != nullptr && row.fits(text, false)) return row.format;
  }
  // With errors either way, those of the format that it is named as will help more.
  if (reading.format != Format::Theory || !reading.diagnostics.failed()) return std::nullopt;
  for (const FormatRow& row : allFormats()) {
    if (row.fits != nullptr && isNamedAs(row, fileName)) return row.format;
  }
  return std::nullopt;
}

}  // namespace circlet

#include "formats/foreign.h"

#include <algorithm>
#include <optional>

#include "reading/cursor.h"

namespace circlet {
namespace {

constexpr size_t kLinesLookedAt = 200;

struct SampleLine {
  Span span;
  std::string_view text;
  std::vector<std::string_view> words;  // the first few

  bool startsWithAny(std::initializer_list<std::string_view> starts) const {
    return std::any_of(starts.begin(), starts.end(),
                       [&](std::string_view start) { return text.starts_with(start); });
  }
  bool wordIsAny(size_t index, std::initializer_list<std::string_view> wanted) const {
    return index < words.size() && std::any_of(wanted.begin(), wanted.end(), [&](std::string_view word) {
             return equalIgnoringCase(words[index], word);
           });
  }
};

// The first lines that are neither empty nor a comment in any of these formats.
std::vector<SampleLine> sampleOf(std::string_view text) {
  std::vector<SampleLine> lines;
  for (Cursor cursor(text); !cursor.atEnd() && lines.size() < kLinesLookedAt; cursor.advance()) {
    cursor.skipBlanks();
    const Cursor start = cursor;
    SampleLine line{{}, cursor.skipToLineEnd(), {}};
    line.span = cursor.spanSince(start);
    for (Cursor word(line.text); !word.atEnd() && line.words.size() < 5; word.skipBlanks())
      line.words.push_back(word.skipWhile([](char32_t c) { return !isBlank(c); }));
    if (!line.words.empty() && !line.startsWithAny({"%", "#", ";"}) && line.words[0] != "c")
      lines.push_back(line);
  }
  return lines;
}

bool isSifEdge(const SampleLine& line) {
  const bool tabbed = line.text.find('\t') != std::string_view::npos;
  const bool named = line.wordIsAny(
      1, {"1", "+1", "-1", "pp", "pd", "-|", "activates", "inhibits", "activation", "inhibition"});
  return line.words.size() >= 3 && isLetter(firstCodePoint(line.text).value) &&
         !line.words[0].ends_with(',') && line.words.back() != "0" &&
         (named || (tabbed && line.wordIsAny(1, {"->", "+", "-"})));
}

std::optional<std::string> descriptionOf(const SampleLine& line, const SampleLine& first,
                                         std::string_view text) {
  const bool dimacs = first.wordIsAny(0, {"p"});
  if (line.wordIsAny(0, {"p"}) && line.wordIsAny(1, {"inccnf", "icnf"}))
    return "incremental CNF (iCNF); for its clauses alone, remove the \"a\" lines and write \"p cnf\"";
  if (dimacs && first.wordIsAny(1, {"cnf"}) && line.wordIsAny(0, {"a", "e"}) && line.words.size() > 1 &&
      isDigit(line.words[1][0]))
    return "QDIMACS, a quantified formula; for its clauses alone, remove the \"a\" and \"e\" lines";
  if (line.startsWithAny(
          {"(set-logic ", "(set-info ", "(set-option ", "(declare-fun ", "(declare-const ", "(check-sat"}))
    return "SMT-LIB; have a solver such as Z3 write it as DIMACS CNF";
  if (line.startsWithAny({"fof(", "cnf(", "tff(", "thf(", "tcf(", "include('"}))
    return "TPTP; write it in the theory language, or as DIMACS CNF";
  if (line.text == "B+" && isDigit(first.text[0]))
    return "the smodels format; gringo 5 prints aspif, unless --output says otherwise";
  if (&line != &first) return std::nullopt;
  if (line.startsWithAny({"<?xml", "<sbml"})) {
    return text.find("<sbml") != std::string_view::npos
               ? "SBML; export the network as .bnet, for example with bioLQM"
               : "XML; export it as DIMACS CNF or .bnet";
  }
  if (line.wordIsAny(0, {"aag"}) && line.words.size() == 5)
    return "AIGER, a circuit; convert it to DIMACS CNF";
  return std::nullopt;
}

}  // namespace

bool nameForeignFormat(std::string_view text, Diagnostics& diagnostics) {
  const std::vector<SampleLine> lines = sampleOf(text);
  const auto refuse = [&](const SampleLine& line, const std::string& description) {
    diagnostics.replaceAllByError(line.span, "Circlet does not read this format: it is " + description);
    return true;
  };
  for (const SampleLine& line : lines) {
    if (const std::optional<std::string> description = descriptionOf(line, lines[0], text))
      return refuse(line, *description);
  }
  // A node without edges stands alone on its line.
  const auto fits = [](const SampleLine& line) { return line.words.size() == 1 || isSifEdge(line); };
  if (std::any_of(lines.begin(), lines.end(), isSifEdge) && std::all_of(lines.begin(), lines.end(), fits))
    return refuse(lines[0], "SIF, a graph without formulas; give each node its formula in a .bnet file");
  return false;
}

}  // namespace circlet

#include "formats/foreign.h"

#include <algorithm>
#include <optional>

#include "reading/cursor.h"

namespace circlet {
namespace {

constexpr size_t kLinesLookedAt = 200;

constexpr const char* kArgumentationAdvice =
    "ground it together with an encoding of its semantics, such as ASPARTIX's, and give Circlet the aspif";
constexpr const char* kGringoAdvice = "gringo 5 prints aspif, unless --output says otherwise";

struct Sighting {
  Span span;
  std::string description;
};

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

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
  if (line.wordIsAny(0, {"p"}) && line.wordIsAny(1, {"af", "aba"}) && line.words.size() == 3)
    return std::string("an argumentation framework (ICCMA); ") + kArgumentationAdvice;
  if (&line != &first) return std::nullopt;
  if (line.startsWithAny({"<"}) &&
      (contains(text, "<featureModel") || contains(text, "<extendedFeatureModel")))
    return "FeatureIDE's XML, a feature model; have FeatureIDE export it as DIMACS";
  if (line.startsWithAny({"<?xml", "<sbml"})) {
    return contains(text, "<sbml") ? "SBML; export the network as .bnet, for example with bioLQM"
                                   : "XML; export it as DIMACS CNF or .bnet";
  }
  if (line.wordIsAny(0, {"aag"}) && line.words.size() == 5)
    return "AIGER, a circuit; convert it to DIMACS CNF";
  return std::nullopt;
}

// Its rules are mere numbers, and only its end tells it from clauses.
std::optional<Sighting> smodelsIn(std::string_view text, const std::vector<SampleLine>& lines) {
  if (lines.empty() || !isDigit(lines[0].text[0]) || !contains(text, "B+")) return std::nullopt;
  for (Cursor cursor(text); !cursor.atEnd(); cursor.advance()) {
    cursor.skipBlanks();
    const Cursor start = cursor;
    if (cursor.skipToLineEnd().starts_with("B+"))
      return Sighting{cursor.spanSince(start), std::string("the smodels format; ") + kGringoAdvice};
  }
  return std::nullopt;
}

bool isReified(const SampleLine& line) {
  return line.startsWithAny({"atom_tuple(0)", "literal_tuple(0)", "weighted_literal_tuple(0)",
                             "theory_string(0,", "theory_number(0,", "tag(incremental)", "atom_tuple(0,0)",
                             "literal_tuple(0,0)"}) ||
         (line.startsWithAny({"external("}) &&
          (line.text.ends_with(",false).") || line.text.ends_with(",true).") ||
           line.text.ends_with(",free).")));
}

bool isArgumentOrAttack(const SampleLine& line) { return line.startsWithAny({"arg(", "att("}); }

// The tree of features is indented under that word.
bool beginsFeatureTree(const SampleLine& line, const SampleLine& next) {
  return line.words[0] == "features" && (line.words.size() == 1 || line.words[1].starts_with("//")) &&
         line.span.begin.column < next.span.begin.column && !next.startsWithAny({"&", "|", "-", "<"});
}

// The formats of which a file may happen to be a legal theory.
std::optional<Sighting> lookalikeIn(std::string_view text, const std::vector<SampleLine>& lines) {
  if (lines.empty()) return std::nullopt;
  if (isReified(lines[0])) return Sighting{lines[0].span, std::string("a reified program; ") + kGringoAdvice};
  if (std::all_of(lines.begin(), lines.end(), isArgumentOrAttack) && contains(text, "arg("))
    return Sighting{lines[0].span, std::string("an argumentation framework (.apx); ") + kArgumentationAdvice};
  const auto features = std::adjacent_find(lines.begin(), lines.end(), beginsFeatureTree);
  if (features != lines.end())
    return Sighting{features->span, "UVL, a feature model; have FeatureIDE or flamapy export it as DIMACS"};
  return std::nullopt;
}

std::optional<Sighting> sightingIn(std::string_view text) {
  const std::vector<SampleLine> lines = sampleOf(text);
  for (const SampleLine& line : lines) {
    if (const std::optional<std::string> description = descriptionOf(line, lines[0], text))
      return Sighting{line.span, *description};
  }
  if (std::optional<Sighting> smodels = smodelsIn(text, lines)) return smodels;
  // A node without edges stands alone on its line.
  const auto fits = [](const SampleLine& line) { return line.words.size() == 1 || isSifEdge(line); };
  if (std::any_of(lines.begin(), lines.end(), isSifEdge) && std::all_of(lines.begin(), lines.end(), fits))
    return Sighting{lines[0].span,
                    "SIF, a graph without formulas; give each node its formula in a .bnet file"};
  return lookalikeIn(text, lines);
}

}  // namespace

bool nameForeignFormat(std::string_view text, Diagnostics& diagnostics) {
  const std::optional<Sighting> sighting = sightingIn(text);
  if (sighting)
    diagnostics.replaceAllByError(sighting->span,
                                  "Circlet does not read this format: it is " + sighting->description);
  return sighting.has_value();
}

void warnOfForeignFormat(std::string_view text, Diagnostics& diagnostics) {
  if (const std::optional<Sighting> sighting = lookalikeIn(text, sampleOf(text))) {
    diagnostics.warning(sighting->span,
                        "the file was read as a theory, so the answer may mean nothing: it looks like " +
                            sighting->description);
  }
}

}  // namespace circlet

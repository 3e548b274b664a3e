#include "formats/aspif/aspif.h"

#include <algorithm>

#include "formats/aspif/both_ways.h"
#include "formats/aspif/members.h"
#include "formats/aspif/parser.h"
#include "formats/aspif/rule_text.h"
#include "reading/cursor.h"

namespace circlet {
namespace {

bool hasDirectiveOfClingo(std::string_view line) {
  const auto directives = {"#show",      "#minimize", "#maximize", "#const",
                           "#heuristic", "#external", "#program"};
  return std::any_of(directives.begin(), directives.end(),
                     [&](const char* word) { return line.starts_with(word); }) &&
         line.find_first_of(".{") != std::string_view::npos;
}

bool hasSignOfClingo(std::string_view line) {
  const size_t brace = line.find_first_not_of("0123456789 ");
  const bool isChoice = brace != std::string_view::npos && line[brace] == '{' && line.ends_with('.');
  return isChoice || line.find(":-") != std::string_view::npos || line.starts_with(":~");
}

bool hasErrorOnLine(const Reading& reading, int line) {
  const std::vector<Diagnostic>& all = reading.diagnostics.all();
  return std::any_of(all.begin(), all.end(), [&](const Diagnostic& one) {
    return one.severity == Severity::Error && one.span.begin.line == line;
  });
}

// As it can be pasted into a shell.
std::string programName(std::string_view fileName) {
  const bool isPlain = std::all_of(fileName.begin(), fileName.end(), [](char c) {
    return c > ' ' && (isLetter(c) || isDigit(c) || c == '.' || c == '/' || c == '_' || c == '-');
  });
  return isPlain && fileName.ends_with(".lp") && !fileName.starts_with('-') ? std::string(fileName)
                                                                            : "program.lp";
}

}  // namespace

bool looksLikeAspif(std::string_view text) {
  Cursor cursor(text);
  cursor.skipBlanksAndLineEnds();
  return cursor.skip("asp") && !cursor.skipWhile([](char32_t c) { return c == ' ' || c == '\t'; }).empty() &&
         isDigit(cursor.peek());
}

void readAspif(std::string_view text, const ReadOptions& options, Reading& reading) {
  Program program;
  reading.outline.program = parseAspif(text, program, reading.diagnostics);
  const Span header = reading.outline.program.header;
  if (reading.diagnostics.failed()) return;
  if (!options.minimize.empty()) {
    std::vector<Program::Pattern>& patterns = program.patterns.emplace();
    for (const std::string& list : options.minimize) {
      for (std::string& pattern : splitPatterns(list))
        patterns.push_back({std::move(pattern), Role::Minimize, header});
    }
  }
  reading.outline.program.followsOwnCosts = !program.patterns && !program.costs.empty();

  Problem& problem = reading.problem;
  problem.defaultWitnessLimit = 0;
  Definitions definitions(problem);
  const Completion completion = complete(program, definitions, problem);
  const RuleWriter writer(program);
  showTerms(program, definitions, problem);
  chooseMembers(program, definitions, problem, header, reading.diagnostics);
  if (reading.outline.program.followsOwnCosts) warnOfOpposedCosts(program, writer, reading.diagnostics);
  if (!program.patterns && program.costs.empty())
    warnOfOpposedHeuristics(program, writer, reading.diagnostics);
  if (options.describeInstances) reading.statementTexts = writer.statements(completion);
}

// To a theory, clingo's directives are comments. So one that is legal keeps its meaning, with a warning.
void askForGrounding(std::string_view text, std::string_view fileName, Reading& reading) {
  const bool failed = reading.diagnostics.failed();
  const bool isNamedSo = fileName.ends_with(".lp") || fileName.ends_with(".asp");
  if (!reading.outline.roleLines.empty() || reading.problem.resultKind != ResultKind::Model ||
      !(failed || isNamedSo))
    return;
  std::optional<Span> place;
  for (Cursor cursor(text); !cursor.atEnd() && !place; cursor.advance()) {
    cursor.skipBlanks();
    const Cursor start = cursor;
    std::string_view line = cursor.skipToLineEnd();
    line = line.substr(0, line.find('%'));
    line = line.substr(0, line.find_last_not_of(" \t") + 1);
    if (hasDirectiveOfClingo(line) ||
        (hasSignOfClingo(line) && hasErrorOnLine(reading, start.position().line)))
      place = cursor.spanSince(start);
  }
  if (!place && !(failed && isNamedSo)) return;
  const std::string advice = "ground it with: gringo " + programName(fileName) + " > program.aspif";
  if (failed) {
    // What could be read as a theory would only mislead.
    reading.problem = {};
    reading.outline = {};
    reading.instances.clear();
    reading.queryInstances.clear();
    reading.diagnostics.replaceAllByError(
        place.value_or(Span()),
        "this is an answer set program, and Circlet reads only ground ones; " + advice);
    return;
  }
  reading.diagnostics.warning(
      place.value_or(Span()),
      "the file was read as a theory, to which this line is a comment; if it is an answer set program, " +
          advice);
}

}  // namespace circlet

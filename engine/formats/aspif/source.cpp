#include "formats/aspif/source.h"

#include <algorithm>

#include "formats/aspif/aspif.h"
#include "formats/aspif/members.h"
#include "formats/aspif/parser.h"
#include "reading/cursor.h"

namespace circlet {
namespace {

bool hasDirectiveOfClingo(std::string_view line) {
  const auto directives = {"#show",     "#minimize", "#maximize", "#const",  "#heuristic",
                           "#external", "#program",  "#defined",  "#include"};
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

// The places in the aspif mean nothing in the source.
void forgetPlaces(Program& program) {
  for (Program::AtomFacts& atom : program.atoms) atom.firstMention = {};
  for (Program::Rule& rule : program.rules) rule.span = {};
  for (Program::Cost& cost : program.costs) cost.span = {};
  for (Program::Heuristic& heuristic : program.heuristics) heuristic.span = {};
}

void readRoleComments(std::string_view text, Program& program, Reading& reading) {
  for (Cursor cursor(text); !cursor.atEnd(); cursor.advance()) {
    const Cursor start = cursor;
    const bool isOwn = cursor.skip("% circlet: ");
    const bool minimises = isOwn && cursor.skip("minimize");
    const bool givesRole = minimises || (isOwn && cursor.skip("maximize"));
    const std::string_view rest = cursor.skipToLineEnd();
    const Span line = cursor.spanSince(start);
    if (isOwn && !givesRole)
      reading.diagnostics.error(line, "expected \"minimize\" or \"maximize\" after \"circlet:\"");
    if (!givesRole) continue;
    reading.outline.program.roleComments.push_back(line);
    addPatterns(rest, minimises ? Role::Minimize : Role::Maximize, line, program);
  }
}

}  // namespace

// To a theory, clingo's directives are comments, and "p ; q." is two facts.
bool isProgramInstead(std::string_view text, std::string_view fileName, Reading& reading) {
  const bool failed = reading.diagnostics.failed();
  const bool isNamedSo = fileName.ends_with(".lp") || fileName.ends_with(".asp");
  const bool isTheory = reading.format == Format::Theory;
  if (!reading.outline.roleLines.empty() || (isTheory && reading.problem.resultKind != ResultKind::Model) ||
      !(failed || isNamedSo))
    return false;
  std::optional<Span> place;
  for (Cursor cursor(text); !cursor.atEnd() && !place; cursor.advance()) {
    cursor.skipBlanks();
    const Cursor start = cursor;
    std::string_view line = cursor.skipToLineEnd();
    line = line.substr(0, line.find('%'));
    line = line.substr(0, line.find_last_not_of(" \t") + 1);
    // A numeric reader gives up at the first line that is no clause.
    const bool isAmiss = isTheory ? hasErrorOnLine(reading, start.position().line)
                                  : line.ends_with('.') && !line.starts_with("c ");
    if (hasDirectiveOfClingo(line) || (hasSignOfClingo(line) && isAmiss) ||
        (!failed && line.find(';') != std::string_view::npos))
      place = cursor.spanSince(start);
  }
  if (failed) return place || (isNamedSo && isTheory);
  if (place && isTheory) {
    reading.diagnostics.warning(*place,
                                "the file was read as a theory, to which \"#\" begins a comment and \";\" "
                                "ends a statement; it is a program once it has a rule with \":-\"",
                                {{"Read it as a program", {{{}, ":- #false.\n"}}}});
  }
  return false;
}

void readProgramSource(std::string_view text, const ReadOptions& options, Reading& reading) {
  reading.needsGrounding = options.grounded.empty();
  if (reading.needsGrounding)
    return reading.diagnostics.error({}, "this answer set program has not been ground");
  Program program;
  Diagnostics ofAspif;
  parseAspif(options.grounded, program, ofAspif);
  for (const Diagnostic& one : ofAspif.all())
    one.severity == Severity::Error ? reading.diagnostics.error({}, one.message)
                                    : reading.diagnostics.warning({}, one.message);
  forgetPlaces(program);
  readRoleComments(text, program, reading);
  if (options.ground) reading.groundText = options.grounded;
  if (!reading.diagnostics.failed()) makeProblemOf(program, options, reading);
}

}  // namespace circlet

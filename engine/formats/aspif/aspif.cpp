#include "formats/aspif/aspif.h"

#include "formats/aspif/both_ways.h"
#include "formats/aspif/members.h"
#include "formats/aspif/parser.h"
#include "formats/aspif/rule_text.h"
#include "reading/cursor.h"

namespace circlet {

bool looksLikeAspif(std::string_view text) {
  Cursor cursor(text);
  cursor.skipBlanksAndLineEnds();
  return cursor.skip("asp") && !cursor.skipWhile([](char32_t c) { return c == ' ' || c == '\t'; }).empty() &&
         isDigit(cursor.peek());
}

void readAspif(std::string_view text, const ReadOptions& options, Reading& reading) {
  Program program;
  reading.outline.program = parseAspif(text, program, reading.diagnostics);
  if (!reading.diagnostics.failed()) makeProblemOf(program, options, reading);
}

void makeProblemOf(Program& program, const ReadOptions& options, Reading& reading) {
  const Span header = reading.outline.program.header;
  if (!options.minimize.empty()) program.patterns.reset();
  for (const std::string& list : options.minimize) addPatterns(list, Role::Minimize, header, program);
  reading.outline.program.hasOwnMembers = !program.costs.empty() || !program.heuristics.empty();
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

}  // namespace circlet

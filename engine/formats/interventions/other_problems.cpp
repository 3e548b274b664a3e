#include "formats/interventions/other_problems.h"

#include <array>
#include <cassert>

#include "formats/detect.h"
#include "formats/foreign.h"
#include "formats/format_table.h"
#include "formats/read.h"

namespace circlet {
namespace {

// Empty if the text is none.
std::string_view problemIn(const std::string& text) {
  Diagnostics doubts;
  const Format detected = detectFormat(text, {}, doubts);
  // QDIMACS has the header of CNF.
  if (detected != Format::Theory && doubts.all().empty())
    return nameForeignFormat(text, doubts) ? "" : rowOf(detected).title;
  const Reading reading = readProblem(text, {}, {.largestExpansion = 0});
  if (reading.diagnostics.failed()) return "";
  const Problem& problem = reading.problem;
  const bool asksSomething = problem.resultKind == ResultKind::Correction || !problem.queries.empty() ||
                             !reading.outline.roleLines.empty() || reading.unexpanded;
  // The facts of a network or a scenario are a legal theory too, and so is a list of nodes.
  bool hasRule = false;
  for (const Constraint constraint : problem.constraints) hasRule |= constraint.lits.size() > 1;
  return asksSomething || hasRule ? rowOf(reading.format).title : "";
}

}  // namespace

void nameOtherProblems(Reading& reading) {
  assert(reading.texts.size() == 2 && reading.diagnostics.failed());
  const std::array problems{problemIn(reading.texts[0]), problemIn(reading.texts[1])};
  if (problems[0].empty() && problems[1].empty()) return;
  const int file = problems[0].empty() ? 1 : 0;
  const std::string what(problems[file]);
  std::string message = "this is " + what + ", and not a network or a scenario; it is a problem by itself";
  if (const std::string other(problems[1 - file]); !other.empty()) {
    message = "this is " + what + (other == what ? ", and so is the other" : ", and the other is " + other) +
              "; each is a problem by itself, and only a network and its scenarios are read together";
  }
  reading.diagnostics.setFile(file);
  reading.diagnostics.replaceAllByError({}, message);
}

}  // namespace circlet

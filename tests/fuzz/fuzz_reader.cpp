// Whatever the bytes, a reader must give valid text, places within that text, and a problem that can be
// searched.
#include <algorithm>
#include <cstdlib>
#include <map>

#include "abduction/explanation_run.h"
#include "diagnosis/diagnosis_run.h"
#include "formats/clause_text.h"
#include "formats/editing/removal.h"
#include "formats/format_table.h"
#include "formats/interventions/interventions.h"
#include "formats/read.h"
#include "formats/read_any.h"
#include "reading/unicode.h"
#include "run/enumeration.h"
#include "totals/by_diagram.h"

namespace {

using namespace circlet;

Reading read(const std::string& reader, const std::string& bytes) {
  static const std::map<std::string, std::string> kHeaders{{"any", ""},
                                                           {"theory", "true\n"},
                                                           {"cnf", "p cnf "},
                                                           {"gcnf", "p gcnf "},
                                                           {"wcnf", "p wcnf "},
                                                           {"knf", "p knf "},
                                                           {"cnfplus", "p cnf+ "},
                                                           {"ccnf", "p ccnf "},
                                                           {"circ", "p circ\n"},
                                                           {"opb", "*\n"},
                                                           {"aspif", "asp 1 0 0\n"},
                                                           {"wcnfplus", "p wcnf+ "},
                                                           {"wbo", "*\nsoft:"},
                                                           {"open_psa", "<opsa-mef>"},
                                                           {"galileo", "toplevel \"t\";\n"}};
  const std::string network = "a, b | !c\nb, a & c\n";
  const std::string scenario = "SG:a\n1\n";
  if (reader == "network_lp") return readInterventions("variable(a).\n" + bytes, scenario);
  if (reader == "bnet") return readInterventions("a, b\n" + bytes, scenario);
  if (reader == "any_network") return readInterventions(bytes, scenario);
  if (reader == "scenario_lp") return readInterventions(network, "scenario(1).\n" + bytes);
  if (reader == "scenario_csv") return readInterventions(network, bytes);
  if (reader == "bench") return readDiagnosis(bytes, "a,c\n1,0\n,1\n");
  if (reader == "observations") return readDiagnosis("INPUT(a)\nb = NOT(a)\nc = XOR(a, b)\n", bytes);
  Reading reading =
      readProblem(kHeaders.at(reader) + bytes, {},
                  {.largestExpansion = 20'000, .describeInstances = true, .ground = reader == "theory"});
  finishReading(reading);
  return reading;
}

void require(bool condition) {
  if (!condition) std::abort();
}

void requireUtf8(std::string_view text) {
  for (; !text.empty(); text.remove_prefix(firstCodePoint(text).length)) require(firstCodePoint(text).valid);
}

void requireReadsBack(const Reading& reading) {
  const Reading again = readProblem(reading.groundText, "ground.circ");
  require(!again.diagnostics.failed() && again.problem.roles == reading.problem.roles &&
          again.problem.constraints.size() == reading.problem.constraints.size() &&
          again.problem.labels == reading.problem.labels);
}

// Without every other statement, a file is still in its format, and has the rest.
void requireRemovalReadsBack(const Reading& reading) {
  std::vector<bool> removed(reading.problem.statements.size());
  for (size_t index = 1; index < removed.size(); index += 2) removed[index] = true;
  const Reading again = readProblem(withoutStatements(reading, removed, {}).text);
  require(!again.diagnostics.failed() && again.format == reading.format &&
          sizeOf(again.problem.statements) == std::count(removed.begin(), removed.end(), false));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const Reading reading = read(READER, std::string(data, data + size));
  for (const std::string& text : reading.texts) requireUtf8(text);
  for (const Diagnostic& diagnostic : reading.diagnostics.all()) {
    requireUtf8(diagnostic.message);
    const std::string& text = reading.texts.at(diagnostic.file);
    const Position at = diagnostic.span.begin;
    require(at.line >= 1 && at.column >= 1 &&
            (text.empty() || at.line <= std::count(text.begin(), text.end(), '\n') + 1));
  }
  for (const Atom& atom : reading.problem.atoms) requireUtf8(atom.name);
  requireUtf8(reading.statementTexts);
  if (reading.namedByComments) requireUtf8(clausesByName(reading));
  if (!reading.groundText.empty() && !reading.diagnostics.failed() && !reading.unexpanded)
    requireReadsBack(reading);
  if (!reading.diagnostics.failed() && reading.format != Format::Theory &&
      rowOf(reading.format).without != nullptr)
    requireRemovalReadsBack(reading);
  if (!reading.diagnostics.failed() && reading.problem.resultKind == ResultKind::Explanation)
    ExplanationRun(reading.problem, {.resultLimit = 20}).advance(20'000);
  if (!reading.diagnostics.failed() && reading.format == Format::Circuit)
    DiagnosisRun(reading.circuit, {.resultLimit = 20}).advance(20'000);
  if (!reading.diagnostics.failed()) Enumeration(reading.problem, {.resultLimit = 20}).advance(20'000);
  if (reading.tree) {
    Work work;
    work.grant(200'000);
    totalOfTree(*reading.tree, {}, 100'000, work).advance();
  }
  return 0;
}

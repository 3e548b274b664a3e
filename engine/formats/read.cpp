#include "formats/read.h"

#include <algorithm>

#include "formats/aspif/aspif.h"
#include "formats/aspif/source.h"
#include "formats/circuits/looks.h"
#include "formats/detect.h"
#include "formats/foreign.h"
#include "formats/format_table.h"
#include "formats/interventions/interventions.h"
#include "reading/decode.h"

namespace circlet {
namespace {

void readAsDetected(std::string_view text, const ReadOptions& options, Reading& reading) {
  if (reading.format != Format::Theory && reading.format != Format::Program &&
      (options.ground || !options.lets.empty())) {
    return reading.diagnostics.error(
        {}, "only a theory or a program has variables to set or to expand, and this file is neither");
  }
  if (rowOf(reading.format).syntax != "tree" && (!options.top.empty() || options.missionTime))
    return reading.diagnostics.error(
        {}, "only a fault tree has a top gate or a mission time, and this file is none");
  reading.needsFullEngine = rowOf(reading.format).needsFullEngine;
  if (!reading.needsFullEngine) rowOf(reading.format).read(text, options, reading);
}

void readAgainAs(Format format, const ReadOptions& options, const Diagnostics& decoding, Reading& reading) {
  Reading other;
  other.format = format;
  other.diagnostics = decoding;
  other.texts = std::move(reading.texts);
  reading = std::move(other);
  readAsDetected(reading.texts[0], options, reading);
}

// Old OPB with no comment may begin as a theory does, or be one to the end. `decoding` is what was said of
// the bytes.
void considerOtherFormat(std::string_view fileName, const ReadOptions& options, const Diagnostics& decoding,
                         Reading& reading) {
  const std::optional<Format> format = otherFormatOf(reading.texts[0], fileName, reading);
  if (!format) return;
  // Several constraints on a line have always been OPB.
  if (reading.diagnostics.failed() || reading.sharesLines)
    return readAgainAs(*format, options, decoding, reading);
  const FormatRow& row = rowOf(*format);
  const std::string title(row.title);
  TextEdits edits(reading.texts[0], {});
  row.addComment(reading, title, edits);
  reading.diagnostics.note({},
                           "this was read as " + std::string(rowOf(reading.format).title) + "; if it is " +
                               title + ", name it ." + std::string(row.extensions[0]) +
                               " or begin it with a comment of that format",
                           {{"Read it as " + title, edits.made().edits}});
}

// The facts of a network are a legal theory too, and a file that is named as one stays one.
void askForOtherHalf(std::string_view text, std::string_view fileName, Reading& reading) {
  const bool legal = !reading.diagnostics.failed();
  const bool hasFacts =
      text.find("clause") != std::string_view::npos || text.find("scenario") != std::string_view::npos;
  if (legal && (!hasFacts || !reading.outline.roleLines.empty())) return;
  const std::optional<Half> half = halfOfInterventions(text, fileName);
  if (!half) return;
  const std::string message = half == Half::Network
                                  ? "this is a signalling network; its strategies need a scenario file too"
                                  : "this is a scenario file; its strategies need the network too";
  if (legal && fileName.ends_with(".circ")) {
    reading.diagnostics.warning({}, message);
    return;
  }
  reading.missing = half == Half::Network ? Half::Scenario : Half::Network;
  reading.diagnostics.replaceAllByError({}, message);
}

// With terms, or several on a line, the facts of other formats are a legal theory too.
bool isMereListOfFacts(const Reading& reading) {
  const auto hasTerm = [](const Atom& atom) { return atom.name.find('(') != atom.name.rfind('('); };
  const std::vector<Atom>& atoms = reading.problem.atoms;
  return reading.format == Format::Theory && reading.outline.roleLines.empty() &&
         reading.problem.resultKind == ResultKind::Model &&
         (reading.sharesLines || std::any_of(atoms.begin(), atoms.end(), hasTerm));
}

}  // namespace

Reading readProblem(std::string bytes, std::string_view fileName, const ReadOptions& options) {
  Reading reading;
  const std::string& text = reading.texts.emplace_back(decodeText(std::move(bytes), reading.diagnostics));
  if (reading.diagnostics.failed()) return reading;
  const Diagnostics decoding = reading.diagnostics;
  if (!options.grounded.empty()) {
    readAgainAs(Format::Program, options, decoding, reading);
    return reading;
  }
  reading.format = detectFormat(text, fileName, reading.diagnostics);
  if (!reading.diagnostics.failed()) readAsDetected(text, options, reading);
  if (reading.needsFullEngine) return reading;
  considerOtherFormat(fileName, options, decoding, reading);

  if ((reading.diagnostics.failed() || isMereListOfFacts(reading)) &&
      nameForeignFormat(text, reading.diagnostics))
    return reading;
  // Whoever wrote a role line or a soft formula meant a theory.
  if (reading.format == Format::Theory && !reading.diagnostics.failed() &&
      reading.outline.roleLines.empty() && reading.problem.resultKind == ResultKind::Model)
    warnOfForeignFormat(text, reading.diagnostics);
  if (reading.format == Format::Theory) askForOtherHalf(text, fileName, reading);
  if (!reading.missing && reading.diagnostics.failed() && looksLikeObservations(text)) {
    reading.missing = Half::Circuit;
    reading.diagnostics.replaceAllByError(
        {}, "this looks like a table of observations; its diagnoses need the circuit too");
  }
  if (reading.format != Format::Aspif && !reading.missing && isProgramInstead(text, fileName, reading))
    readAgainAs(Format::Program, options, decoding, reading);
  const bool isProgram = rowOf(reading.format).isProgram;
  if (!isProgram && !options.minimize.empty() && !reading.diagnostics.failed())
    reading.diagnostics.error({}, "patterns to minimise are for answer set programs, and this file is none");
  if (!isProgram && reading.problem.statements.empty() && !reading.diagnostics.failed() &&
      reading.outline.names.empty()) {
    reading.diagnostics.warning({}, "the file has no formula or clause");
  }
  reading.diagnostics.sortByPosition();
  return reading;
}

}  // namespace circlet

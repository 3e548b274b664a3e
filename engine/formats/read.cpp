#include "formats/read.h"

#include "formats/circumscriptino.h"
#include "formats/decode.h"
#include "formats/detect.h"
#include "formats/dimacs.h"
#include "formats/theory/theory.h"

namespace circlet {

Reading readProblem(std::string bytes, std::string_view fileName) {
  Reading reading;
  const std::string& text = reading.texts.emplace_back(decodeText(std::move(bytes), reading.diagnostics));
  if (reading.diagnostics.failed()) return reading;
  reading.format = detectFormat(text, fileName, reading.diagnostics);
  if (reading.diagnostics.failed()) return reading;

  if (reading.format == Format::Theory) {
    readTheory(text, reading);
  } else if (reading.format == Format::Circumscriptino || reading.format == Format::Circumscriptino2017) {
    readCircumscriptino(text, reading);
  } else {
    readDimacs(text, reading);
  }
  if (reading.problem.statements.empty() && !reading.diagnostics.failed()) {
    reading.diagnostics.warning({}, "the file has no formula or clause");
  }
  reading.diagnostics.sortByPosition();
  return reading;
}

}  // namespace circlet

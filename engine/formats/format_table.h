// A row for each format: how it is recognised, read and rewritten, and what its parts are called. Code
// outside a format's own reader asks the row, and does not test for the format.
#pragma once

#include <array>
#include <span>

#include "formats/editing/text_edits.h"
#include "reading/read_options.h"
#include "reading/reading.h"

namespace circlet {

struct FormatRow {
  Format format;
  std::string_view name;   // in the API, and after "p" if it has such a header
  std::string_view title;  // "a GCNF file"
  // The first is for new files. They only break a tie between formats without a header.
  std::array<std::string_view, 2> extensions;
  // How an editor colours it: "theory", "dimacs", "program", "clingo", "network", "circuit" or "tree".
  std::string_view syntax = "dimacs";

  // Either it has a header such as "p cnf", or this tells it by its look, or it is what is left.
  bool hasHeader = false;
  bool (*isLookOf)(std::string_view text) = nullptr;
  // Whether a text without that look is in it all the same. It is then read so if the file's name says so, or
  // if it has errors as what it seemed to be.
  bool (*fits)(std::string_view text, bool isNamedSo) = nullptr;
  // Null for a format of two files.
  void (*read)(std::string_view text, const ReadOptions& options, Reading& reading) = nullptr;

  // The file without some statements. Null if Circlet does not write the format.
  EditedText (*without)(const Reading& reading, const std::vector<bool>& removed, std::string_view fileName,
                        const ReadOptions& options) = nullptr;
  // Adds a line of comment at the top. Null if it cannot.
  void (*addComment)(const Reading& reading, std::string_view comment, TextEdits& edits) = nullptr;
  // The formats that can hold it with some clauses made hard, the best first.
  std::span<const Format> hardForms = {};
  // Those that an edit can give its atoms.
  std::span<const Role> roles = {};

  std::string_view statementNoun = "clause";
  std::string_view atomNoun = "variable";
  std::string_view modelNoun = "a model";
  // Its soft statements come in groups, whose numbers are written in the file.
  bool hasGroups = false;
  // Of a DIMACS format: each clause begins with a weight; it may end in "<= 2" in place of its 0.
  bool hasWeights = false;
  bool hasComparisons = false;
  // Its atoms are terms, such as on(a,2).
  bool hasTerms = false;
  // Its statements are constraints, so that a set of them can conflict. Rules and networks are not.
  bool hasConflicts = true;
  // Its models are answer sets.
  bool isProgram = false;
  // Its statements have a place in the text. A grounder does not say where a rule came from.
  bool hasLines = true;
  // Its reader is not in the engine that a page loads first: see read_any.h.
  bool needsFullEngine = false;
};

std::span<const FormatRow> allFormats();

const FormatRow& rowOf(Format format);

}  // namespace circlet

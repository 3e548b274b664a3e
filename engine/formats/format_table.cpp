#include "formats/format_table.h"

#include <algorithm>
#include <cassert>

#include "formats/aspif/aspif.h"
#include "formats/aspif/source.h"
#include "formats/circuits/looks.h"
#include "formats/circumscriptino.h"
#include "formats/dimacs.h"
#include "formats/editing/commenting.h"
#include "formats/editing/opb_removal.h"
#include "formats/editing/removal.h"
#include "formats/editing/theory_removal.h"
#include "formats/opb/looks.h"
#include "formats/opb/opb.h"
#include "formats/trees/looks.h"
#include "language/theory.h"

namespace circlet {
namespace {

template <void (*kRead)(std::string_view, Reading&)>
void withoutOptions(std::string_view text, const ReadOptions& /*options*/, Reading& reading) {
  kRead(text, reading);
}

EditedText theoryWithoutStatements(const Reading& reading, const std::vector<bool>& removed,
                                   std::string_view /*fileName*/, const ReadOptions& options) {
  return theoryWithout(reading, removed, options);
}

constexpr std::array kAllRoles{Role::Minimize, Role::Maximize, Role::Vary, Role::Fix, Role::Hidden};
constexpr std::array kRolesOfTerms{Role::Minimize, Role::Maximize, Role::Vary};
constexpr std::array kGroupsOrWeights{Format::Gcnf, Format::Wcnf};

// Adds what all DIMACS formats have in common.
constexpr FormatRow dimacs(FormatRow row) {
  row.hasHeader = true;
  row.read = withoutOptions<readDimacs>;
  row.without = dimacsWithout;
  row.addComment = addDimacsComment;
  if (row.hardForms.empty()) row.hardForms = std::span(kGroupsOrWeights).subspan(row.hasWeights ? 1 : 0, 1);
  return row;
}

constexpr FormatRow circumscriptino(Format format, std::string_view name) {
  return {.format = format,
          .name = name,
          .title = "a circumscriptino file",
          .extensions = {"cnf"},
          .hasHeader = true,
          .read = withoutOptions<readCircumscriptino>,
          .addComment = addDimacsComment};
}

// Looks are tried in this order.
constexpr std::array kRows{
    FormatRow{.format = Format::Theory,
              .name = "theory",
              .title = "a theory",
              .extensions = {"circ"},
              .syntax = "theory",
              .read = readTheory,
              .without = theoryWithoutStatements,
              .addComment = addTheoryComment,
              .roles = kAllRoles,
              .statementNoun = "formula",
              .atomNoun = "atom",
              .hasTerms = true},
    dimacs({.format = Format::Cnf,
            .name = "cnf",
            .title = "a DIMACS CNF file",
            .extensions = {"cnf", "dimacs"},
            .hardForms = kGroupsOrWeights}),
    dimacs({.format = Format::Gcnf,
            .name = "gcnf",
            .title = "a GCNF file",
            .extensions = {"gcnf"},
            .hasGroups = true}),
    dimacs({.format = Format::Wcnf,
            .name = "wcnf",
            .title = "a WCNF file",
            .extensions = {"wcnf"},
            .hasWeights = true}),
    dimacs({.format = Format::Knf, .name = "knf", .title = "a KNF file", .extensions = {"knf"}}),
    dimacs({.format = Format::CnfPlus,
            .name = "cnf+",
            .title = "a CNF+ file",
            .extensions = {"cnfp"},
            .hasComparisons = true}),
    dimacs({.format = Format::WcnfPlus,
            .name = "wcnf+",
            .title = "a WCNF+ file",
            .extensions = {"wcnfp"},
            .hasWeights = true,
            .hasComparisons = true}),
    circumscriptino(Format::Circumscriptino2017, "ccnf"),
    circumscriptino(Format::Circumscriptino, "circ"),
    FormatRow{.format = Format::Aspif,
              .name = "aspif",
              .title = "a ground program",
              .extensions = {"aspif"},
              .syntax = "program",
              .isLookOf = looksLikeAspif,
              .read = readAspif,
              .roles = kRolesOfTerms,
              .statementNoun = "rule",
              .atomNoun = "shown term",
              .modelNoun = "an answer set",
              .hasTerms = true,
              .hasConflicts = false,
              .isProgram = true},
    FormatRow{.format = Format::Program,
              .name = "program",
              .title = "an answer set program",
              .extensions = {"lp", "asp"},
              .syntax = "clingo",
              .read = readProgramSource,
              .roles = kRolesOfTerms,
              .statementNoun = "rule",
              .atomNoun = "shown term",
              .modelNoun = "an answer set",
              .hasTerms = true,
              .hasConflicts = false,
              .isProgram = true,
              .hasLines = false},
    FormatRow{.format = Format::OpenPsa,
              .name = "open-psa",
              .title = "an Open-PSA fault tree",
              .extensions = {"xml"},
              .syntax = "tree",
              .isLookOf = looksLikeOpenPsa,
              .statementNoun = "gate",
              .atomNoun = "event",
              .needsFullEngine = true},
    FormatRow{.format = Format::Galileo,
              .name = "galileo",
              .title = "a Galileo fault tree",
              .extensions = {"dft"},
              .syntax = "tree",
              .isLookOf = looksLikeGalileo,
              .statementNoun = "gate",
              .atomNoun = "event",
              .needsFullEngine = true},
    FormatRow{.format = Format::Circuit,
              .name = "circuit",
              .title = "a circuit",
              .extensions = {"bench"},
              .syntax = "circuit",
              .isLookOf = looksLikeBench,
              .statementNoun = "gate",
              .atomNoun = "wire",
              .needsFullEngine = true},
    FormatRow{.format = Format::Wbo,
              .name = "wbo",
              .title = "a WBO file",
              .extensions = {"wbo"},
              .isLookOf = looksLikeWbo,
              .fits = fitsWbo,
              .read = withoutOptions<readWbo>,
              .without = wboWithout,
              .addComment = addOpbComment,
              .statementNoun = "constraint"},
    FormatRow{.format = Format::Opb,
              .name = "opb",
              .title = "an OPB file",
              .extensions = {"opb", "pb"},
              .isLookOf = looksLikeOpb,
              .fits = fitsOpb,
              .read = withoutOptions<readOpb>,
              .without = opbWithout,
              .addComment = addOpbComment,
              .statementNoun = "constraint"},
    FormatRow{.format = Format::Interventions,
              .name = "interventions",
              .title = "a network",
              .extensions = {"bnet"},
              .syntax = "network",
              .atomNoun = "clamp",
              .hasConflicts = false}};

}  // namespace

std::span<const FormatRow> allFormats() { return kRows; }

const FormatRow& rowOf(Format format) {
  const auto* const row = std::find_if(kRows.data(), kRows.data() + kRows.size(),
                                       [&](const FormatRow& other) { return other.format == format; });
  assert(row != kRows.data() + kRows.size());
  return *row;
}

}  // namespace circlet

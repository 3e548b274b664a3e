// What a reader gives back.
#pragma once

#include <optional>

#include "formats/diagnostics.h"

namespace circlet {

enum class Format : uint8_t {
  Theory,
  Cnf,
  Gcnf,
  Wcnf,
  Knf,
  CnfPlus,
  Circumscriptino2017,
  Circumscriptino,
  Interventions
};

// Where atoms and roles stand in the text of a theory, for an editor.
struct Outline {
  struct Occurrence {
    int atom;
    Span span;
  };

  struct RoleEntry {
    std::string text;  // an atom, "ab*" or "*"
    Span span;
    std::vector<int> atoms;
  };

  struct RoleLine {
    Role role;
    Span span;
    Span keyword;
    std::vector<RoleEntry> entries;
  };

  std::vector<Occurrence> occurrences;
  std::vector<RoleLine> roleLines;
};

// An XOR line or a guarded count as it was written, which its constraints no longer show.
struct EncodedStatement {
  int statement;
  Lits lits;
  bool parity;
  Weight bound;
  Lit guard;
};

// The two files of an intervention problem.
enum class Half : uint8_t { Network, Scenario };

struct Reading {
  Format format = Format::Theory;
  Problem problem;  // not to be solved if the diagnostics have an error
  Diagnostics diagnostics;
  std::optional<Half> missing;  // if the file is the other half, which is an error
  Outline outline;
  std::vector<EncodedStatement> encoded;
  bool namedByComments = false;    // a numeric file gave names to its variables
  std::vector<std::string> texts;  // of the files, decoded
};

}  // namespace circlet

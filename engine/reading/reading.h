// What a reader gives back.
#pragma once

#include <optional>

#include "gates/circuit.h"
#include "gates/fault_tree.h"
#include "networks/network.h"
#include "reading/diagnostics.h"

namespace circlet {

enum class Format : uint8_t {
  Theory,
  Cnf,
  Gcnf,
  Wcnf,
  Knf,
  CnfPlus,
  WcnfPlus,
  Circumscriptino2017,
  Circumscriptino,
  Interventions,
  Opb,
  Wbo,
  Aspif,
  Program,
  Circuit,
  OpenPsa,
  Galileo
};

// Where atoms and roles stand in the text of a theory, for an editor.
struct Outline {
  struct Occurrence {
    int atom;  // the first, if it has variables
    Span span;
    int instances;  // 0 if it is written out
    int atomCount;  // how many of mentionedAtoms are its own
  };

  struct RoleEntry {
    std::string text;  // an atom, "ab*" or "*"
    Span span;
    std::vector<int> atoms;
    Weight weight = 1;
  };

  struct RoleLine {
    Role role;
    Span span;
    Span keyword;
    std::vector<RoleEntry> entries;
    std::optional<Span> weight = {};  // with its brackets
  };

  struct PriorityEntry {
    std::string text;  // an atom, a label, "ab*" or "*"
    Span span;
    int level;
    bool isRepeated = false;  // by binders, so that its span is that of all its instances
  };

  struct PriorityLine {
    Span span;
    Span keyword;
    std::vector<PriorityEntry> entries;
  };

  // A bound variable, or what "let" names.
  struct Name {
    enum class Kind : uint8_t { Variable, Value, Set };

    Kind kind;
    std::string name;
    std::string meaning;      // the value, the members, or those that it ranges over; empty if they vary
    std::vector<Span> spans;  // its definition, and then its uses
    // Of a variable.
    std::optional<Span> binder = {};  // "j in i..n"
    std::optional<Span> scope = {};
  };

  // A statement of a theory, once however often it is repeated.
  struct Written {
    enum class Kind : uint8_t { Hard, Soft, Query, RoleLine, Priority, Let, Observation };

    Kind kind;
    Span span;
  };

  // Of a ground program.
  struct ProgramLines {
    Span header;
    std::vector<Span> roleComments;
    bool hasOwnMembers = false;    // by #minimize or #heuristic
    bool followsOwnCosts = false;  // it has #minimize statements, and no pattern goes before them
  };

  std::vector<Name> names;
  // The names that are values: the members of sets as they are written, and then the other individuals.
  std::vector<std::string> valueOrder;
  std::vector<Occurrence> occurrences;
  std::vector<RoleLine> roleLines;
  std::optional<PriorityLine> priorityLine;
  ProgramLines program;
  // By statement of the problem: where its formula begins, after any keyword, weight and label. Empty in a
  // format whose statements have none of these.
  std::vector<Position> formulaStarts;

  // The rest is there only with ReadOptions::describeInstances.
  // The distinct atoms of each occurrence with variables, one occurrence after the other.
  std::vector<int> mentionedAtoms;
  std::vector<Written> written;
  std::string words;  // a line for each of those, with a space between words, and no closing stop
  std::vector<Span> comments;
};

// An XOR line or a guarded count as it was written, which its constraints no longer show.
struct EncodedStatement {
  int statement;
  Lits lits;
  bool parity;
  Weight bound;
  Lit guard;
};

struct SoftInstance {
  int number;
  int line;
  std::string binding;  // "x = opus"
};

// Both are empty for a query that is not repeated.
struct QueryInstance {
  std::string binding;
  std::string formula;
};

// The two files of an intervention problem, or of a diagnosis.
enum class Half : uint8_t { Network, Scenario, Circuit, Observations };

struct Reading {
  Format format = Format::Theory;
  Problem problem;  // not to be solved if the diagnostics have an error
  Diagnostics diagnostics;
  std::optional<Half> missing;  // if the file is the other half, which is an error
  Outline outline;
  // What an intervention problem was made from.
  Network network;
  Experiment experiment;
  // If it is large, `problem` lacks its constraints.
  Circuit circuit;
  int circuitFile = 0;
  std::optional<FaultTree> tree;
  std::optional<int> firstAbsence;  // the statements from this on are those of makeAbsencesSoft()
  std::vector<EncodedStatement> encoded;
  std::vector<SoftInstance> softInstances;
  std::vector<QueryInstance> queryInstances;  // by query
  int64_t expansionSize = 0;                  // the atom occurrences under quantifiers
  bool needsGrounding = false;   // it is a program, and must be read again with ReadOptions::grounded
  bool needsFullEngine = false;  // its reader is one of those in formats/read_any.h
  bool sharesLines = false;      // a line of a theory has several statements
  bool unexpanded = false;       // they were too many for ReadOptions::largestExpansion
  // A line for each statement, if the theory has quantifiers: its binding, what comes before its formula, and
  // that formula, cut short, with tabs between. The line is empty for a statement without them.
  std::string instances;
  std::string statementTexts;  // of a ground program, a circuit or a fault tree, a line for each
  std::string groundText;
  uint32_t largestVariable = 0;    // of a DIMACS file
  bool namedByComments = false;    // a numeric file gave names to its variables
  std::vector<std::string> texts;  // of the files, decoded
};

}  // namespace circlet
